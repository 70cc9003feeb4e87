package org.hedgeway.dual.internal;

/**
 * A variant of dual decomposition. No choice in it is {@code AUTO}.
 *
 * @param steps the subgradient method's budget at the root
 * @param stepsPerLevel what each level of depth adds to it
 * @param interval the share of a continuous column's range below which it is not split
 * @param finish whether a box that is not split further goes to the engine as a whole
 */
record Plan(
    Form form,
    Multipliers multipliers,
    Skipping skipping,
    Order order,
    int steps,
    int stepsPerLevel,
    double interval,
    boolean finish,
    boolean rootOnly) {
  /** How the prices move. */
  enum Multipliers {
    BUNDLE,
    SUBGRADIENT
  }

  /** What is done at a node above the threshold of the dynamic search. */
  enum Skipping {
    AUTO,
    /** There is no threshold. */
    OFF,
    /** Nothing: it is branched on by the root's copies. */
    ON,
    /** The scenarios are solved once, at no prices. */
    FRESH
  }

  /** Which node comes next. */
  enum Order {
    AUTO,
    DEPTH_FIRST,
    BEST_BOUND
  }
}
