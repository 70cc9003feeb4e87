package org.hedgeway.benders.internal.integer;

import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.ScenarioFeatures;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.dual.Forms;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.decomposition.internal.recourse.Randomness;
import org.hedgeway.engine.LinearModel;

/**
 * What the solvers with scenario MIPs have in common: a stabilised root, and a tree with cuts at
 * its integer points only.
 *
 * @param program the one to hand to the loop
 * @param lps what solves the scenarios' LPs
 */
record Setup(StochasticProgram program, BendersPlan plan, OracleChoice lps) {
  /** Who solves a scenario's MIP. */
  enum Mips {
    AUTO,
    ENGINE
  }

  static final Option<Mips> MIPS =
      Option.choice(
          "benders.scenario-mips",
          Mips.AUTO,
          "What solves a scenario's MIP: our own tree, and the engine only if that takes long, or always the engine.");

  /** Up to 64 scenarios each have their own cost column. */
  private static final int GROUP_DEPTH = 6;

  private static final int WIDEST_DENSE_MASTER = 3000;
  private static final int CANDIDATES = 8;
  private static final double STABILISATION = 0.5;

  static boolean triesTree(Settings settings) {
    return settings.get(MIPS) == Mips.AUTO;
  }

  /** The setup for the strong form of the scenarios' LPs, or for the weak one. */
  static Setup of(StochasticProgram given, SolveContext context, boolean strong) {
    LinearModel first = given.firstStage();
    // A family's safe design and oracle speak of LPs, which do not price integer recourse.
    StochasticProgram program =
        given.hasIntegerRecourse()
            ? new StochasticProgram(given.name(), first, given.labels(), given.tree())
            : given;
    boolean family = strong && program.structure(RecourseOracle.Factory.class).isPresent();
    boolean means = family;
    if (!family) {
      Randomness randomness = new Randomness(program.tree(), context.stop());
      means = randomness.hasFixedRecourse();
      if (program.structure(ScenarioFeatures.class).isEmpty()) {
        program = program.with(randomness.features());
      }
    }
    return new Setup(
        program,
        new BendersPlan(
            means,
            false,
            first.columns() + first.rows() <= WIDEST_DENSE_MASTER,
            GROUP_DEPTH,
            GROUP_DEPTH,
            STABILISATION,
            0,
            0,
            CANDIDATES),
        family ? OracleChoice.Standard.FAMILY : strong ? OracleChoice.Standard.CHAIN : Forms.WEAK);
  }
}
