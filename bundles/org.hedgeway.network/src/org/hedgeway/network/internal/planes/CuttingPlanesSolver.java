package org.hedgeway.network.internal.planes;

import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.LpStatus;

/** Chouman's cutting-plane method: a bound, with no search. */
public final class CuttingPlanesSolver extends OneScenarioSolver {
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
    return Stream.concat(Stream.of(LoopOptions.VARIANT, ROUND_UP), LoopOptions.LOOP.stream())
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
    try (Root root = new Root(program, context)) {
      LpStatus status = root.run();
      if (status == LpStatus.FAILED) {
        context.monitor().note("An LP failed numerically, so the cutting planes ended early.");
      }
      if (status == LpStatus.OPTIMAL && (root.isIntegral() || context.settings().get(ROUND_UP))) {
        String counter = root.isIntegral() ? "integralDesigns" : "roundedDesigns";
        context.monitor().count(counter, root.offerRoundedUp() ? 1 : 0);
      }
      return status == LpStatus.INFEASIBLE ? Outcome.INFEASIBLE : Outcome.FINISHED;
    }
  }
}
