package org.hedgeway.engine;

import java.io.Serializable;

/** A simplex basis as plain data: the place of each column and of each row's activity. */
public record Basis(byte[] columns, byte[] rows) implements Serializable {
  public static final byte AT_LOWER = 0;
  public static final byte BASIC = 1;
  public static final byte AT_UPPER = 2;

  /** Free and not basic. */
  public static final byte AT_ZERO = 3;
}
