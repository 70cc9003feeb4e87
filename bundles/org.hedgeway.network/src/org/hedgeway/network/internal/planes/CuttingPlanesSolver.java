package org.hedgeway.network.internal.planes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.network.internal.flow.PlainNetwork;
import org.hedgeway.network.internal.paths.PathRelaxation;
import org.hedgeway.network.internal.single.CuttingLp;
import org.hedgeway.network.internal.single.Designs;
import org.hedgeway.network.internal.single.Incumbent;
import org.hedgeway.network.internal.single.OneScenarioSolver;

/** Chouman's cutting-plane method: a bound, with no search. */
public final class CuttingPlanesSolver extends OneScenarioSolver {
  /** What solves the LPs. */
  enum Lp {
    /** Our own simplex on paths where it applies, else the engine. */
    AUTO,
    ENGINE
  }

  /** An arc that the relaxation opens by less than this is closed. */
  private static final double CLOSED = 1e-9;

  private static final Option<Lp> LP =
      Option.choice(
          "cutting-planes.lp",
          Lp.AUTO,
          "What solves the LPs of the four variants: path generation where the network is plain, or always the engine on arcs.");
  private static final Option<Boolean> ROUND_UP =
      Option.flag(
          "cutting-planes.round-up",
          true,
          "Whether a fractional optimum is rounded up to a design at the end.");

  @Override
  public String id() {
    return "cutting-planes";
  }

  @Override
  public String description() {
    return "Bounds the cost of a network with one scenario by Chouman's cutting planes.";
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(LoopOptions.VARIANT, LP, ROUND_UP), LoopOptions.LOOP.stream())
        .toList();
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public void validate(Settings settings) {
    LoopOptions.validateVariant(settings);
  }

  @Override
  public List<String> preferredEngines() {
    return List.of("highs");
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    Settings settings = context.settings();
    if (settings.get(LP) == Lp.AUTO
        && settings.get(LoopOptions.VARIANT).cuts()
        && LoopOptions.allowsStrongInequalities(settings)
        && program.structure(PlainNetwork.class).isPresent()) {
      int mostCuts = settings.get(LoopOptions.MOST_CUTS);
      CuttingLp paths = new PathRelaxation(program, context, mostCuts);
      LpStatus status = Root.strengthen(program, context, paths);
      if (status != LpStatus.FAILED) {
        return conclude(program, context, paths, status);
      }
      context.monitor().note("An LP on paths failed numerically, so the engine took over.");
    }
    try (ArcLp lp = Root.inEngine(program, context)) {
      return conclude(program, context, lp, Root.strengthen(program, context, lp));
    }
  }

  /** Reports what the last LP says beyond its bound. */
  private static Outcome conclude(
      StochasticProgram program, SolveContext context, CuttingLp lp, LpStatus status) {
    if (status == LpStatus.FAILED) {
      context.monitor().note("An LP failed numerically, so the cutting planes ended early.");
    }
    if (status != LpStatus.OPTIMAL) {
      return status == LpStatus.INFEASIBLE ? Outcome.INFEASIBLE : Outcome.FINISHED;
    }
    int arcs = program.firstStage().columns();
    boolean integral = CuttingLoop.isIntegral(lp.point(), arcs);
    if (integral || context.settings().get(ROUND_UP)) {
      Incumbent incumbent = new Incumbent(context);
      try (Designs designs = new Designs(program, context, incumbent)) {
        designs.judge(Arrays.stream(lp.point(), 0, arcs).map(y -> y > CLOSED ? 1 : 0).toArray());
      }
      String counter = integral ? "integralDesigns" : "roundedDesigns";
      context.monitor().count(counter, incumbent.design().isPresent() ? 1 : 0);
    }
    return Outcome.FINISHED;
  }
}
