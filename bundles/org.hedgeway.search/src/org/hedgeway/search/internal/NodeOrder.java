package org.hedgeway.search.internal;

/** Which open node the tree takes next. */
public enum NodeOrder {
  /** The least bound, with dives while the bound stays low. */
  BEST_BOUND,
  /** The first child of the last node that has one left. */
  DEPTH_FIRST
}
