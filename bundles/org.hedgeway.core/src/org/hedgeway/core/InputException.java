package org.hedgeway.core;

import java.nio.file.Path;

/** Bad input or usage. The message is for the user: it names the place, the fault and a remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String fault;
  private final String remedy;

  /**
   * A fault that is in no file.
   *
   * @param fault what is wrong, with no full stop
   * @param remedy what to do about it, as a sentence
   */
  public InputException(String fault, String remedy) {
    super(fault + ". " + remedy);
    this.fault = fault;
    this.remedy = remedy;
  }

  /** A fault of a whole file. */
  public InputException(Path file, String fault, String remedy) {
    this(file + ": " + fault, remedy);
  }

  /** A fault on one line of a file, counted from 1. */
  public InputException(Path file, long line, String fault, String remedy) {
    this(file + ", line " + line + ": " + fault, remedy);
  }

  /** The place and what is wrong there, with no full stop. */
  public String fault() {
    return fault;
  }

  /** What to do about it, as a sentence. */
  public String remedy() {
    return remedy;
  }
}
