package org.hedgeway.benders.internal;

import java.util.List;
import java.util.Optional;
import org.hedgeway.benders.internal.steps.Plans;
import org.hedgeway.core.internal.structure.Spread;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.Recommendation;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.core.structure.ScenarioFeatures;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.decomposition.internal.recourse.Randomness;
import org.hedgeway.engine.LinearModel;

/**
 * Our fastest Benders decomposition. Each part runs only where the program offers what it needs.
 */
public final class BendersSolver implements Solver {
  /** Who solves one side of the decomposition. */
  enum Lp {
    /** Our own code where it applies, else the engine. */
    AUTO,
    ENGINE
  }

  /** When a part is used. */
  enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  private static final Option<Lp> SUBPROBLEM =
      Option.choice(
          "benders.subproblem",
          Lp.AUTO,
          "What solves the scenarios: the problem's own oracle or else our simplex for similar LPs, or always the engine.");
  private static final Option<Lp> MASTER =
      Option.choice(
          "benders.master",
          Lp.AUTO,
          "What solves the master: a dense simplex unless the master is very wide, or always the engine.");
  private static final Option<Boolean> QUICK_START =
      Option.flag(
          "benders.quick-start",
          true,
          "Whether the root starts from the problem's own quick solution of the relaxation, where it has one.");
  private static final Option<Integer> GROUPS =
      Option.integer(
          "benders.groups",
          0,
          0,
          1024,
          "The scenario groups, each with a cost column in the master, rounded up to a power of two. 0 takes 16 to 64, as suits the problem.");
  private static final Option<Integer> CLUSTERS =
      Option.integer(
          "benders.clusters",
          64,
          16,
          1024,
          "The cluster means that stand in for the scenarios at fractional points, rounded up to a power of two.");
  private static final Option<When> MEAN_ONLY =
      Option.choice(
          "benders.mean-only",
          When.AUTO,
          "Whether fractional points see only the mean scenario, where means are valid. With auto, if the problem says that its scenarios differ little beside the gap.");
  private static final Option<Double> STABILISATION =
      Option.number(
          "benders.stabilisation",
          0.7,
          0,
          0.95,
          "The weight of the core point in the root's in-out separation. 0 turns it off, and with it the level method of a continuous first stage.");
  private static final Option<Double> NODE_SHARE =
      Option.number(
          "benders.node-share",
          0.125,
          0,
          1,
          "The share of the scenario groups that is solved, in rotation, at each fractional node.");
  private static final Option<Double> HEURISTIC_SHARE =
      Option.number(
          "benders.heuristic-share",
          0.1,
          0,
          1,
          "The heuristics' share of the work in the tree. 0 turns them off.");
  private static final Option<Boolean> LOCAL_BRANCHING =
      Option.flag(
          "benders.local-branching",
          false,
          "Whether the tree searches the Hamming balls around each new best design, if the first stage is binary.");
  private static final Option<Integer> CANDIDATES =
      Option.integer(
          "benders.candidates",
          8,
          1,
          1000,
          "The columns that strong branching tries at each node.");

  // With no more spread than this, and than so many gaps, the mean scenario's bound is near enough.
  private static final double NARROW = 0.05;
  private static final double GAPS = 100;

  // With fewer scenarios, or fewer columns and rows in all of them, the extensive form is as quick.
  private static final int FEW_SCENARIOS = 8;
  private static final int SMALL_FORM = 30_000;

  @Override
  public String id() {
    return "benders";
  }

  @Override
  public String description() {
    return "Branch-and-Benders-cut with stabilised cuts, scenario clusters and the problem's own structure.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        SUBPROBLEM,
        MASTER,
        QUICK_START,
        GROUPS,
        CLUSTERS,
        MEAN_ONLY,
        STABILISATION,
        NODE_SHARE,
        HEURISTIC_SHARE,
        LOCAL_BRANCHING,
        CANDIDATES);
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.twoStage(Capabilities.Feature.UNBOUNDED_FIRST_STAGE);
  }

  @Override
  public Optional<Recommendation> recommendation(StochasticProgram program) {
    int scenarios = program.tree().size();
    if (program.structure(RecourseOracle.Factory.class).isEmpty()) {
      return scenarios > 1 && (program.structure(SafeDesign.class).isPresent() || isLarge(program))
          ? Optional.of(
              new Recommendation(50, "the " + scenarios + " scenarios can be solved one by one"))
          : Optional.empty();
    }
    return Optional.of(
        new Recommendation(90, "this kind of problem has a fast solver for its scenarios"));
  }

  /** Whether the scenarios make up enough of the extensive form for decomposition to pay. */
  private static boolean isLarge(StochasticProgram program) {
    LinearModel first = program.firstStage();
    LinearModel second = program.tree().block(0).model();
    long size = (long) program.tree().size() * (second.columns() + second.rows());
    return program.tree().size() >= FEW_SCENARIOS
        && size >= Math.max(SMALL_FORM, 20L * (first.columns() + first.rows()));
  }

  @Override
  public List<String> preferredEngines() {
    return List.of("scip");
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    Settings settings = context.settings();
    boolean own = settings.get(SUBPROBLEM) == Lp.AUTO;
    boolean family = program.structure(RecourseOracle.Factory.class).isPresent();
    boolean means = own && family;
    StochasticProgram described = program;
    if (own && !family) {
      Randomness randomness = new Randomness(program.tree(), context.stop());
      means = randomness.hasFixedRecourse();
      if (program.structure(ScenarioFeatures.class).isEmpty()) {
        described = described.with(randomness.features());
      }
    }
    LinearModel first = program.firstStage();
    boolean dense = settings.get(MASTER) == Lp.AUTO && Plans.suitsDenseSimplex(first);
    boolean level = !family && !first.hasIntegers() && settings.get(STABILISATION) > 0;
    // The level method solves few masters, so more cuts from each pass are worth a wider one.
    int usual = level ? Math.clamp(program.tree().size() / 16, 16, 64) : means ? 16 : 64;
    boolean meanOnly =
        means
            && switch (settings.get(MEAN_ONLY)) {
              case AUTO ->
                  program
                      .structure(Spread.class)
                      .filter(spread -> spread.share() <= Math.min(NARROW, GAPS * context.gap()))
                      .isPresent();
              case ALWAYS -> !level;
              case NEVER -> false;
            };
    int groups = settings.get(GROUPS) > 0 ? settings.get(GROUPS) : meanOnly ? 1 : usual;
    BendersPlan plan =
        new BendersPlan(
            means,
            own && family && settings.get(QUICK_START),
            dense,
            Plans.depth(groups),
            meanOnly ? 0 : Plans.depth(settings.get(CLUSTERS)),
            settings.get(STABILISATION),
            settings.get(NODE_SHARE),
            settings.get(HEURISTIC_SHARE),
            settings.get(CANDIDATES));
    OracleChoice oracle =
        !own
            ? OracleChoice.Standard.ENGINE
            : family ? OracleChoice.Standard.FAMILY : OracleChoice.Standard.CHAIN;
    return Benders.solve(
        described, context, new GeneralMethod(plan, oracle, level, settings.get(LOCAL_BRANCHING)));
  }
}
