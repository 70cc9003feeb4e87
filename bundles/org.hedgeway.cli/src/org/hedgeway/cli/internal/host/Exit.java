package org.hedgeway.cli.internal.host;

/** The exit codes, and the end of the process. */
public final class Exit {
  public static final int OK = 0;
  public static final int FAULT = 1;
  public static final int BAD_INPUT = 2;
  public static final int INTERRUPTED = 130;

  private Exit() {}

  /**
   * Ends the process. An ordinary exit destroys the static data of the native engines, which would
   * crash or block a thread that was abandoned inside one. So if any still runs, it is skipped.
   */
  public static void with(int code) {
    Thread self = Thread.currentThread();
    ThreadGroup ours = self.getThreadGroup();
    Thread[] threads = new Thread[2 * ours.activeCount()];
    for (int i = ours.enumerate(threads) - 1; i >= 0; i--) {
      if (threads[i] != self && threads[i].getState() == Thread.State.RUNNABLE) {
        now(code);
      }
    }
    System.exit(code);
  }

  /** Ends the process at once, whatever its threads are doing. */
  static void now(int code) {
    Libc.exitNow(code);
    Runtime.getRuntime().halt(code);
  }
}
