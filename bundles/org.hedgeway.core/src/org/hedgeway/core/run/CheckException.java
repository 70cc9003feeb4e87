package org.hedgeway.core.run;

/** The independent check contradicts a solver, or cannot be completed: a fault of the software. */
public final class CheckException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CheckException(String message) {
    super(message);
  }
}
