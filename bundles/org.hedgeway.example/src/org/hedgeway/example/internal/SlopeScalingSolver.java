package org.hedgeway.example.internal;

import java.util.List;
import org.hedgeway.core.Extension;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.engine.LpStatus;

/**
 * Finds a good design with small linear programs only, one scenario at a time. Each round spreads
 * the fixed cost of a decision over the use that the last round made of it, so that decisions that
 * are little used grow dear and drop out.
 */
public final class SlopeScalingSolver implements Solver {
  private static final Option<Integer> ROUNDS =
      Option.integer("slope-scaling.rounds", 12, 1, 1000, "How often the costs are spread again.");
  private static final Option<Double> MEMORY =
      Option.number(
          "slope-scaling.memory",
          0.3,
          0,
          0.99,
          "The share of the last round's cost that a decision keeps.");
  private static final Option<Boolean> DROP =
      Option.flag(
          "slope-scaling.drop",
          true,
          "Whether to end by trying the best design without each of its decisions in turn.");

  @Override
  public String id() {
    return "slope-scaling";
  }

  @Override
  public String description() {
    return "Finds a good design quickly, one scenario at a time, but does not prove it the best.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ROUNDS, MEMORY, DROP);
  }

  @Override
  public boolean uses(Extension part) {
    return false;
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.twoStage();
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    Designs designs = new Designs(program, context);
    program.structure(SafeDesign.class).ifPresent(safe -> designs.offer(safe.design()));
    double[] slopes = program.firstStage().costs();
    for (int round = 0; round < context.settings().get(ROUNDS); round++) {
      Relaxation relaxation = new Relaxation(program, slopes);
      LpStatus status = relaxation.solve(context);
      if (status == LpStatus.INFEASIBLE && round == 0) {
        return Outcome.INFEASIBLE;
      }
      if (status != LpStatus.OPTIMAL) {
        break;
      }
      if (round == 0) {
        // Only this round has the true costs, so only its value bounds the optimum.
        context.monitor().bound(relaxation.value());
      }
      context.monitor().count("rounds", 1);
      designs.offer(relaxation.roundedUp());
      slopes = relaxation.nextSlopes(context.settings().get(MEMORY));
    }
    if (context.settings().get(DROP)) {
      designs.dropWhatDoesNotPay();
    }
    return Outcome.FINISHED;
  }
}
