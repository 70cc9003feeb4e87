package org.hedgeway.decomposition.internal.dual;

import java.io.Serializable;

/**
 * The parts of Benders dual decomposition that a method uses.
 *
 * @param poolRepeats how often a copy must turn up before it is priced; 0 for never
 */
public record DualPlan(Root root, Copies copies, Steps steps, int poolRepeats)
    implements Serializable {

  /** What raises the root's bound. Each of the first three runs those before it first. */
  public enum Cuts {
    CLASSICAL,
    STRENGTHENED,
    LAGRANGIAN,
    /** No cutting planes, but one Lagrangian dual over all scenarios. */
    JOINT_DUAL
  }

  /**
   * The work before the tree.
   *
   * @param waitAndSee whether the Lagrangian phase opens with the cuts whose slopes are -f
   * @param gap the root is left at this relative gap
   * @param rounds the most rounds of a phase
   * @param seconds after which no round is begun
   */
  public record Root(Cuts cuts, boolean waitAndSee, double gap, int rounds, double seconds)
      implements Serializable {}

  /**
   * How a scenario's MIP is set up and solved.
   *
   * @param strong whether the bounds {@code x <= b z} hold for copies that are not integer too
   * @param partial whether only the copies of fractional columns are integer
   * @param fixing whether the copies of monotone columns at their upper bound are fixed there
   * @param liftFeasibility whether feasibility cuts are lifted as optimality cuts are
   * @param gap the relative gap at which the MIP stops
   * @param tree whether the shared tree is tried before the engine
   */
  public record Copies(
      boolean strong,
      boolean partial,
      boolean fixing,
      boolean liftFeasibility,
      double gap,
      boolean tree)
      implements Serializable {}

  /** How the multipliers move. */
  public enum Update {
    PROXIMAL,
    SUBGRADIENT
  }

  /**
   * The search for multipliers.
   *
   * @param most the most steps for one cut
   * @param delta the proximal weight of step t is delta / (t + 1); 0 fits it to the costs instead
   * @param tolerance the search ends when it can gain no more than this share
   */
  public record Steps(Update update, int most, double delta, double tolerance)
      implements Serializable {}
}
