package org.hedgeway.core.internal;

import org.hedgeway.engine.Stop;

/** A stop that comes some seconds after another one was first seen to be due. */
final class Grace implements Stop {
  private final Stop cause;
  private final double seconds;
  private volatile Stop deadline = Stop.NEVER;

  Grace(Stop cause, double seconds) {
    this.cause = cause;
    this.seconds = seconds;
  }

  @Override
  public double secondsLeft() {
    if (deadline == Stop.NEVER) {
      double left = cause.secondsLeft();
      if (left > 0) {
        return left + seconds;
      }
      deadline = Stop.after(seconds);
    }
    return deadline.secondsLeft();
  }
}
