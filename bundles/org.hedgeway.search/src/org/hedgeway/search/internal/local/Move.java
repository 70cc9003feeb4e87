package org.hedgeway.search.internal.local;

/** When a descent makes the solution of a neighbourhood its next centre. */
public enum Move {
  /** Always, better or not: the aim is many different solutions (Rei). */
  ALWAYS,
  /** Only if it is cheaper than the centre (Fischetti and Lodi). */
  ON_IMPROVEMENT
}
