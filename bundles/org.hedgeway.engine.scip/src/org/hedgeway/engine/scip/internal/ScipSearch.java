package org.hedgeway.engine.scip.internal;

import java.lang.invoke.MethodHandles;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.engine.EngineException;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.Stop;
import org.hedgeway.engine.support.StopWatcher;
import org.hedgeway.engine.support.natives.NativeFunction;
import org.hedgeway.engine.support.natives.Scratch;

/** One run of SCIP's branch-and-cut, with its default plugins. */
final class ScipSearch {
  // Bits of SCIP_EVENTTYPE and values of SCIP_STATUS, as of SCIP 10.
  private static final long NODE_SOLVED = 0x700000;
  private static final long DUAL_BOUND_IMPROVED = 0x1000000;
  private static final long BEST_SOLUTION_FOUND = 0x10000000;
  static final int OPTIMAL = 1;
  static final int INFEASIBLE = 2;
  static final int UNBOUNDED = 3;
  private static final int INFEASIBLE_OR_UNBOUNDED = 4;
  private static final int INTERRUPTED = 10;
  private static final int TIME_LIMIT = 23;
  static final int GAP_LIMIT = 25;

  private static final NativeFunction INCLUDE_HANDLER = Scip.function("includeEventhdlrBasic");
  private static final NativeFunction CATCH_EVENT = Scip.function("catchEvent");
  private static final NativeFunction EVENT_TYPE = Scip.function("eventGetType");
  private static final NativeFunction TRANSFORM = Scip.function("transformProb");
  static final NativeFunction SOLVE = Scip.function("solve");
  private static final NativeFunction INTERRUPT = Scip.function("interruptLP");
  static final NativeFunction STATUS = Scip.function("getStatus");
  static final NativeFunction DUAL_BOUND = Scip.function("getDualbound");
  static final NativeFunction NODES = Scip.function("getNTotalNodes");

  private static final ScopedValue<ScipSearch> CURRENT = ScopedValue.newInstance();
  private static final long ON_EVENT =
      NativeFunction.callback(MethodHandles.lookup(), "onEvent", 4);

  private final ScipProblem problem;
  private final long scip;
  private final LinearModel model;
  private final MipListener listener;
  private @Nullable Throwable thrown;

  private ScipSearch(ScipProblem problem, LinearModel model, MipListener listener) {
    this.problem = problem;
    this.model = model;
    this.listener = listener;
    scip = problem.pointer();
  }

  /** See {@link MipSearch#run}. SoPlex has no interior point method. */
  static MipResult solve(
      LinearModel model, MipSettings settings, boolean strict, Stop stop, MipListener listener) {
    try (ScipProblem problem = new ScipProblem()) {
      // SCIP divides by the smaller of the two values, so its gap is never below ours.
      problem.setReal("limits/gap", settings.gap());
      problem.setInt("randomization/randomseedshift", settings.seed() & Integer.MAX_VALUE);
      if (!settings.cuts()) {
        problem.setInt("separating/maxroundsroot", 0);
        problem.setInt("separating/maxrounds", 0);
      }
      if (strict) {
        // SCIP tightens this a thousandfold in trouble, and SoPlex complains aloud below 1e-10.
        problem.setReal("numerics/feastol", 1e-7);
      }
      if (!problem.load(model, stop)) {
        return new MipResult(
            MipResult.End.STOPPED, null, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);
      }
      return new ScipSearch(problem, model, listener).run(stop);
    }
  }

  /** The C event handler. Anything thrown out of it would end the process. */
  static int onEvent(long instance, long handler, long event, long data) {
    if (CURRENT.isBound()) {
      ScipSearch search = CURRENT.get();
      try {
        if (search.thrown == null) {
          search.hear(EVENT_TYPE.word(event));
        }
      } catch (Throwable e) {
        search.thrown = e;
        INTERRUPT.call(instance, 1);
      }
    }
    return Scip.OKAY;
  }

  private MipResult run(Stop stop) {
    try (Scratch c = new Scratch()) {
      long handler = c.room(1);
      Scip.must(INCLUDE_HANDLER, scip, handler, c.of("hedgeway"), c.of("progress"), ON_EVENT, 0);
      // From here on the LP exists, so that another thread may interrupt it.
      Scip.must(TRANSFORM, scip);
      long events = NODE_SOLVED | DUAL_BOUND_IMPROVED | BEST_SOLUTION_FOUND;
      Scip.must(CATCH_EVENT, scip, events, Scratch.readWord(handler), 0, 0);
    }
    problem.setReal("limits/time", Math.clamp(stop.secondsLeft(), 0, ScipProblem.INFINITY));
    int code;
    boolean interrupted;
    try (StopWatcher watcher = StopWatcher.start(stop, () -> INTERRUPT.call(scip, 1))) {
      code = ScopedValue.where(CURRENT, this).call(() -> SOLVE.call(scip));
      interrupted = watcher.fired();
    }
    Throwable failure = thrown;
    if (failure != null) {
      throw SOLVE.failure(failure);
    }
    if (interrupted && code != Scip.OKAY) {
      return result(MipResult.End.STOPPED, Double.NEGATIVE_INFINITY);
    }
    Scip.check(SOLVE, code);
    int status = STATUS.call(scip);
    MipResult.End end =
        switch (status) {
          case OPTIMAL, GAP_LIMIT -> MipResult.End.OPTIMAL;
          case INFEASIBLE -> MipResult.End.INFEASIBLE;
          case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> MipResult.End.UNBOUNDED;
          case INTERRUPTED, TIME_LIMIT -> MipResult.End.STOPPED;
          default -> throw new EngineException("SCIP failed, with the status " + status + ".");
        };
    return result(end, bound());
  }

  private MipResult result(MipResult.End end, double bound) {
    Optional<double[]> best = problem.bestSolution();
    return best.isPresent()
        ? new MipResult(end, best.get(), model.cost(best.get()), bound, NODES.word(scip))
        : new MipResult(end, null, Double.POSITIVE_INFINITY, bound, NODES.word(scip));
  }

  private void hear(long type) {
    if ((type & BEST_SOLUTION_FOUND) != 0) {
      problem.bestSolution().ifPresent(x -> listener.solution(x, model.cost(x)));
    } else {
      double bound = bound();
      // An infinite bound also comes up where the problem turns out to be unbounded.
      if (bound < Double.POSITIVE_INFINITY) {
        listener.progress(bound, NODES.word(scip));
      }
    }
  }

  private double bound() {
    double bound = DUAL_BOUND.real(scip);
    return Math.abs(bound) < ScipProblem.INFINITY ? bound : bound * Double.POSITIVE_INFINITY;
  }
}
