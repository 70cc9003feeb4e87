package org.hedgeway.benders.internal.integer;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.Extension;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.dual.BendersDual;
import org.hedgeway.decomposition.internal.dual.DualPlan;
import org.hedgeway.decomposition.internal.dual.DualPlan.Cuts;
import org.hedgeway.decomposition.internal.integer.IntegerLShaped;

/** Benders dual decomposition, with its published variants and baselines. */
public final class BendersDualSolver implements Solver {
  /** The methods that Rahmaniani's thesis compares. */
  enum Preset {
    BD(Cuts.CLASSICAL, false),
    BDD1(Cuts.STRENGTHENED, false),
    BDD2(Cuts.STRENGTHENED, true),
    BDD3(Cuts.LAGRANGIAN, false),
    BDD4(Cuts.LAGRANGIAN, true),
    LDD(Cuts.JOINT_DUAL, false);

    private final Cuts cuts;
    private final boolean partial;

    Preset(Cuts cuts, boolean partial) {
      this.cuts = cuts;
      this.partial = partial;
    }
  }

  private static final Option<Preset> PRESET =
      Option.choice(
          "bdd.preset",
          Preset.BDD4,
          "The root's cuts: classical (bd), also strengthened (bdd1), also Lagrangian (bdd3); bdd2 and bdd4 are bdd1 and bdd3 with partial integrality; ldd is the Lagrangian dual baseline.");
  private static final Option<Boolean> ROOT_ONLY =
      Option.flag("bdd.root-only", false, "Whether to end with the root's bound and design.");
  private static final Option<Boolean> STRONG =
      Option.flag(
          "bdd.strong",
          true,
          "Whether the scenarios' LPs have the rows that tighten them, such as a limit for each commodity on each arc.");
  private static final Option<Boolean> WAIT_AND_SEE =
      Option.flag(
          "bdd.wait-and-see",
          true,
          "Whether the Lagrangian cuts begin with one from each scenario's own best design. The published method has none.");
  private static final Option<Boolean> FIXING =
      Option.flag(
          "bdd.fixing",
          false,
          "Whether to fix the copy of a column that is at its upper bound, where raising it can do no harm.");
  private static final Option<Boolean> LIFT_FEASIBILITY =
      Option.flag(
          "bdd.lift-feasibility",
          false,
          "Whether feasibility cuts are strengthened or Lagrangian too.");
  private static final Option<Double> MIP_GAP =
      Option.number(
          "bdd.mip-gap",
          0.005,
          0,
          1,
          "The relative gap at which a cut's MIP stops. The cut takes its proven bound.");
  private static final Option<DualPlan.Update> UPDATE =
      Option.choice("bdd.update", DualPlan.Update.PROXIMAL, "How the multipliers move.");
  private static final Option<Integer> STEPS =
      Option.integer("bdd.steps", 10, 1, 1000, "The most multiplier steps for a Lagrangian cut.");
  private static final Option<Double> DELTA =
      Option.number(
          "bdd.delta",
          0,
          0,
          1e9,
          "The proximal weight of step t is this over t + 1; the published value is 0.01. 0 fits the weight to the costs.");
  private static final Option<Double> LEAST_LIFT =
      Option.number(
          "bdd.least-lift",
          0.001,
          0,
          1,
          "The multipliers rest once they promise to lift the cut by less than this share.");
  private static final Option<Integer> POOL_REPEATS =
      Option.integer(
          "bdd.pool-repeats",
          3,
          0,
          1000,
          "How often the scenarios must choose a copy before it is priced as a design. 0 turns the heuristic off.");
  private static final Option<Double> ROOT_GAP =
      Option.number("bdd.root-gap", 0.01, 0, 1, "The relative gap at which the root is left.");
  private static final Option<Integer> ROOT_ROUNDS =
      Option.integer(
          "bdd.root-rounds",
          200,
          1,
          1_000_000,
          "The most rounds of strengthened cuts, of Lagrangian cuts, and of the baseline.");
  private static final Option<Double> ROOT_SECONDS =
      Option.number(
          "bdd.root-seconds",
          0,
          0,
          1e9,
          "The seconds of such rounds after which no more begin, or 0 for no limit. A run that meets it is not repeatable.");

  @Override
  public String id() {
    return "benders-dual";
  }

  @Override
  public String description() {
    return "Benders dual decomposition: cuts lifted by MIPs over each scenario's own copy of the first stage.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        PRESET,
        ROOT_ONLY,
        STRONG,
        WAIT_AND_SEE,
        FIXING,
        LIFT_FEASIBILITY,
        MIP_GAP,
        UPDATE,
        STEPS,
        DELTA,
        LEAST_LIFT,
        POOL_REPEATS,
        ROOT_GAP,
        ROOT_ROUNDS,
        ROOT_SECONDS,
        Setup.MIPS);
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public boolean exact(Settings settings) {
    return !settings.get(ROOT_ONLY);
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.twoStage(Capabilities.Feature.INTEGER_RECOURSE);
  }

  @Override
  public Optional<String> refusal(StochasticProgram program) {
    return capabilities()
        .refusal(program)
        .or(() ->
            IntegerLShaped.notBinary(program)
                .filter(_ -> program.hasIntegerRecourse())
                .map(clause -> "its recourse is integer and " + clause));
  }

  @Override
  public boolean uses(Extension part) {
    return !(part instanceof Heuristic || part instanceof CutSeparator);
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    Settings settings = context.settings();
    Preset preset = settings.get(PRESET);
    double seconds = settings.get(ROOT_SECONDS);
    DualPlan dual =
        new DualPlan(
            new DualPlan.Root(
                preset.cuts,
                settings.get(WAIT_AND_SEE),
                settings.get(ROOT_GAP),
                settings.get(ROOT_ROUNDS),
                seconds > 0 ? seconds : Double.POSITIVE_INFINITY),
            new DualPlan.Copies(
                settings.get(STRONG),
                preset.partial,
                settings.get(FIXING),
                settings.get(LIFT_FEASIBILITY),
                settings.get(MIP_GAP),
                Setup.triesTree(settings)),
            new DualPlan.Steps(
                settings.get(UPDATE),
                settings.get(STEPS),
                settings.get(DELTA),
                settings.get(LEAST_LIFT)),
            settings.get(POOL_REPEATS));
    Setup setup = Setup.of(program, context, settings.get(STRONG));
    return Benders.solve(
        setup.program(),
        context,
        new BendersDual(context, setup.plan(), setup.lps(), dual, settings.get(ROOT_ONLY)));
  }
}
