package org.hedgeway.benders.internal.duals;

/** How a subproblem chooses among its optimal duals. All but the first look at a core point y0. */
public enum Rule {
  /** Whichever the simplex ends with. */
  PLAIN,
  /** The highest cut at y0, by a second LP with a row that keeps the cut tight. */
  MAGNANTI_WONG,
  /** The same cut, by a second LP in which the duals that must be 0 are fixed. */
  VARIABLE_FIXING,
  /** One LP, for the cut at the point plus a small multiple of that at y0. */
  SHERALI_LUNDAY
}
