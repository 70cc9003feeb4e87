package org.hedgeway.engine;

import java.util.function.BooleanSupplier;

/** The one way in which work is told to end early: by the clock or by the user. Thread-safe. */
public interface Stop {
  /** Never asks for a stop. */
  Stop NEVER = after(Double.POSITIVE_INFINITY);

  /** Seconds until the stop: infinite with no limit, zero or less once it is due. */
  double secondsLeft();

  /** Whether work should end now. Cheap enough to ask every few microseconds. */
  default boolean requested() {
    return secondsLeft() <= 0;
  }

  /** Stops when either this or the other does. */
  default Stop or(Stop other) {
    return () -> Math.min(secondsLeft(), other.secondsLeft());
  }

  /** Stops this many seconds from now. */
  static Stop after(double seconds) {
    long start = System.nanoTime();
    return () -> seconds - (System.nanoTime() - start) * 1e-9;
  }

  /** Stops while the condition holds. */
  static Stop when(BooleanSupplier cancelled) {
    return () -> cancelled.getAsBoolean() ? 0 : Double.POSITIVE_INFINITY;
  }
}
