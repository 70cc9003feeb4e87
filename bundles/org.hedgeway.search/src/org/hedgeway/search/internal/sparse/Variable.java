package org.hedgeway.search.internal.sparse;

import java.io.Serializable;

/**
 * A column, or the activity of a row, with what the simplex keeps of it from one LP to the next.
 */
public class Variable implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Its place in the LP that it was last put in: among the columns, or among the rows. */
  int index = -1;

  boolean basic;
  boolean atUpper;

  /** The squared length of its row of the inverse, for steepest-edge pricing. */
  double weight = 1;

  public final int index() {
    return index;
  }

  public final boolean isBasic() {
    return basic;
  }

  /** Its place in the basis as one number: its weight, or 0 if it is not basic. */
  public final float state() {
    return basic ? Math.max((float) weight, Float.MIN_NORMAL) : 0;
  }

  /** Goes back to a {@link #state}. */
  public final void restore(float state) {
    basic = state > 0;
    weight = basic ? state : 1;
  }

  /** Says where the next solve starts. Any choice will do: the simplex repairs a wrong basis. */
  public final void setBasic(boolean inBasis) {
    weight = basic ? weight : 1;
    basic = inBasis;
  }
}
