package org.hedgeway.engine.highs.internal;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.Stop;
import org.hedgeway.engine.support.natives.NativeFunction;
import org.hedgeway.engine.support.natives.Scratch;

/** Connects one run of HiGHS to a stop and a listener. HiGHS calls back on the solving thread. */
final class HighsCallbacks {
  static final int SIMPLEX_INTERRUPT = 1;
  static final int IPM_INTERRUPT = 2;
  static final int MIP_IMPROVING_SOLUTION = 4;
  static final int MIP_INTERRUPT = 6;

  // Offsets in the struct HighsCallbackDataOut of HiGHS 1.12.
  private static final int OBJECTIVE = 40;
  private static final int NODES = 48;
  private static final int DUAL_BOUND = 72;
  private static final int SOLUTION = 88;
  private static final int SOLUTION_SIZE = 96;

  private static final NativeFunction SET_CALLBACK = Highs.function("setCallback");
  private static final NativeFunction START_CALLBACK = Highs.function("startCallback");
  private static final ThreadLocal<@Nullable HighsCallbacks> CURRENT = new ThreadLocal<>();

  private final Stop stop;
  private final MipListener listener;
  private final List<Runnable> deferred = new ArrayList<>();
  private @Nullable Throwable thrown;

  private HighsCallbacks(Stop stop, MipListener listener) {
    this.stop = stop;
    this.listener = listener;
  }

  /** Has the instance call back on these occasions from now on. */
  static void install(Highs highs, int... kinds) {
    SET_CALLBACK.call(highs.pointer(), Entry.ADDRESS, 0);
    for (int kind : kinds) {
      START_CALLBACK.call(highs.pointer(), kind);
    }
  }

  /**
   * Solves, and returns the model's status. What the stop or listener throws is thrown from here.
   */
  static int run(Highs highs, Stop stop, MipListener listener) {
    HighsCallbacks outer = CURRENT.get();
    HighsCallbacks run = new HighsCallbacks(stop, listener);
    CURRENT.set(run);
    try {
      int status = highs.run();
      Throwable failure = run.thrown;
      if (failure != null) {
        throw SET_CALLBACK.failure(failure);
      }
      return status;
    } finally {
      CURRENT.set(outer);
      run.deferred.forEach(HighsCallbacks::outsideSolves);
    }
  }

  /** Runs the action now or, from within a callback, once this thread has left HiGHS. */
  static void outsideSolves(Runnable action) {
    HighsCallbacks run = CURRENT.get();
    if (run == null) {
      action.run();
    } else {
      run.deferred.add(action);
    }
  }

  /** The C callback. Anything thrown out of it would end the process. */
  static int called(long kindWord, long message, long out, long in, long data) {
    HighsCallbacks run = CURRENT.get();
    int kind = (int) kindWord;
    if (run != null) {
      boolean interrupt = true;
      try {
        interrupt = run.thrown != null || run.hear(kind, out);
      } catch (Throwable e) {
        run.thrown = e;
      }
      // The flag outlives a run, so it is cleared as well as set.
      Scratch.writeInt(in, interrupt && kind != MIP_IMPROVING_SOLUTION ? 1 : 0);
    }
    return 0;
  }

  private boolean hear(int kind, long out) {
    if (kind == MIP_IMPROVING_SOLUTION) {
      double[] values = new double[Scratch.readInt(out + SOLUTION_SIZE)];
      Scratch.read(Scratch.readWord(out + SOLUTION), values);
      listener.solution(values, Scratch.readDouble(out + OBJECTIVE));
    } else if (kind == MIP_INTERRUPT) {
      listener.progress(Scratch.readDouble(out + DUAL_BOUND), Scratch.readWord(out + NODES));
    }
    return stop.requested();
  }

  private static final class Entry {
    static final long ADDRESS = NativeFunction.callback(lookup(), "called", 5);
  }

  private static MethodHandles.Lookup lookup() {
    return MethodHandles.lookup();
  }
}
