package org.hedgeway.ui.tests.driver;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Runs code in the UI thread and awaits conditions. Tests themselves run in another thread. */
public final class Ui {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private Ui() {}

  public static Display display() {
    return Launch.workbench().getDisplay();
  }

  public static <T> T get(Callable<T> question) {
    if (display().getThread() == Thread.currentThread()) {
      return call(question);
    }
    FutureTask<T> task = new FutureTask<>(question);
    display().asyncExec(task);
    return call(() -> task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS));
  }

  /** Waits for the action and for the notifications that it causes. It must not open a dialog. */
  public static void run(Runnable action) {
    get(Executors.callable(action));
    settle();
  }

  /** Waits until the action has ended or has opened a dialog. */
  public static void post(Runnable action) {
    display().asyncExec(action);
    settle();
  }

  /** Lets the UI thread work off what is queued, and what that queues in turn. */
  public static void settle() {
    for (int round = 0; round < 3; round++) {
      get(() -> null);
    }
  }

  /** Asks in the UI thread until the answer is neither null nor false, and returns it. */
  public static <T> T await(String what, Callable<T> question) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() < deadline) {
      T answer = get(question);
      if (answer != null && !Boolean.FALSE.equals(answer)) {
        return answer;
      }
      java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
    }
    List<String> shells =
        get(() ->
            Stream.of(display().getShells()).filter(Shell::isVisible).map(Shell::getText).toList());
    throw new AssertionError("Waited in vain for " + what + ". Open windows: " + shells);
  }

  static <T> T call(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      Throwable cause = e instanceof ExecutionException ? e.getCause() : e;
      if (cause instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw new AssertionError(cause.toString(), cause);
    }
  }
}
