package org.hedgeway.benders.internal.local;

/** The published variants. */
enum Preset {
  ALL_1(1),
  ALL_2(2),
  ALL_3(4),
  ONE_1(1),
  ONE_2(2),
  ONE_3(4),
  /** No local branching. */
  BASELINE(0),
  /** Local branching inside the LP phase only. */
  LOGISTICS(0),
  /** The baseline, with the shorter LP phase of {@link #LOGISTICS}. */
  LOGISTICS_BASELINE(0);

  /** The length of a phase after an integer master, in the ratios of the paper's Time-LB. */
  final int length;

  Preset(int length) {
    this.length = length;
  }

  boolean branchesInIntegerPhase() {
    return length > 0;
  }

  boolean keepsOneCut() {
    return this == ONE_1 || this == ONE_2 || this == ONE_3;
  }
}
