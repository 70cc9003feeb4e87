package org.hedgeway.cli.internal.bench;

/** A run that gave no result. The benchmark goes on, and fails at its end. */
final class RunFailure extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean crashed;

  RunFailure(String reason) {
    this(reason, false);
  }

  RunFailure(String reason, boolean crashed) {
    super(reason);
    this.crashed = crashed;
  }

  /** Whether its process died in native code. */
  boolean crashed() {
    return crashed;
  }
}
