package org.hedgeway.cli.internal.bench;

/** A run that gave no result. The benchmark goes on, and fails at its end. */
final class RunFailure extends Exception {
  private static final long serialVersionUID = 1L;

  RunFailure(String reason) {
    super(reason);
  }
}
