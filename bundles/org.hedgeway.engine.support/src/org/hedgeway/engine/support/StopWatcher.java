package org.hedgeway.engine.support;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.hedgeway.engine.Stop;

/**
 * Interrupts a library that cannot ask a {@link Stop} itself. One daemon thread polls for all
 * solves, and ends when there have been none for a while.
 */
public final class StopWatcher implements AutoCloseable {
  private static final long TICK_NANOSECONDS = 10_000_000;
  private static final int IDLE_TICKS = 100;

  /** Its lock guards all state, so that no interrupt comes after {@link #close}. */
  private static final Set<StopWatcher> ACTIVE = new HashSet<>();

  private static boolean polling;
  private static int idleTicks;

  private final Stop stop;
  private final Runnable interrupt;
  private boolean fired;

  private StopWatcher(Stop stop, Runnable interrupt) {
    this.stop = stop;
    this.interrupt = interrupt;
  }

  /**
   * Until it is closed, runs the interrupt on another thread, again and again once the stop is due.
   */
  public static StopWatcher start(Stop stop, Runnable interrupt) {
    StopWatcher watcher = new StopWatcher(stop, interrupt);
    if (stop != Stop.NEVER) {
      synchronized (ACTIVE) {
        ACTIVE.add(watcher);
        idleTicks = 0;
        if (!polling) {
          Thread.ofPlatform().daemon().name("hedgeway-stop-watcher").start(StopWatcher::poll);
          polling = true;
        }
      }
    }
    return watcher;
  }

  /** Whether the interrupt has run. */
  public boolean fired() {
    synchronized (ACTIVE) {
      return fired;
    }
  }

  @Override
  public void close() {
    synchronized (ACTIVE) {
      ACTIVE.remove(this);
    }
  }

  private static void poll() {
    while (true) {
      LockSupport.parkNanos(TICK_NANOSECONDS);
      synchronized (ACTIVE) {
        if (ACTIVE.isEmpty() && ++idleTicks > IDLE_TICKS) {
          polling = false;
          return;
        }
        for (StopWatcher watcher : ACTIVE) {
          if (watcher.fired || watcher.isDue()) {
            watcher.fired = true;
            watcher.interrupt.run();
          }
        }
      }
    }
  }

  private boolean isDue() {
    try {
      return stop.requested();
    } catch (RuntimeException e) {
      // A broken stop ends its own solve, not the thread that serves all others.
      return true;
    }
  }
}
