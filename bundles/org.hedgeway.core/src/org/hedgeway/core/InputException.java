package org.hedgeway.core;

import java.nio.file.Path;

/** Bad input or usage. The message is for the user: it names the place, the fault and a remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * A fault that is in no file.
   *
   * @param fault what is wrong, with no full stop
   * @param remedy what to do about it, as a sentence
   */
  public InputException(String fault, String remedy) {
    super(fault + ". " + remedy);
  }

  /** A fault of a whole file. */
  public InputException(Path file, String fault, String remedy) {
    this(file + ": " + fault, remedy);
  }

  /** A fault on one line of a file, counted from 1. */
  public InputException(Path file, long line, String fault, String remedy) {
    this(file + ", line " + line + ": " + fault, remedy);
  }
}
