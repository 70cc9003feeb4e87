package org.hedgeway.network.internal.single;

import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;

/** The multicommodity flow problem (MCNF) of a design, in an LP of its own. */
public final class FixedDesign implements AutoCloseable {
  /**
   * A design's price.
   *
   * @param cost infinite if the design is infeasible, NaN if the LP was stopped or failed
   * @param used the design without the arcs that carry no flow and cost money
   * @param usedCost the cost of that one
   */
  public record Price(double cost, double[] used, double usedCost) {
    /** What the design is known to cost at least. */
    public double bound() {
      return Double.isNaN(cost) ? Double.NEGATIVE_INFINITY : cost;
    }
  }

  private final LinearModel first;
  private final Block block;
  private final double probability;
  private final SolveContext context;
  private final LpSolver lp;

  public FixedDesign(StochasticProgram program, SolveContext context) {
    this.context = context;
    first = program.firstStage();
    block = program.tree().block(0);
    probability = program.tree().probability(0);
    lp = context.engine().lp(block.model());
  }

  public Price price(double[] design) {
    LinearModel model = block.at(design);
    VariableBounds links = block.strengthening();
    double[] upper = model.upper().clone();
    for (int i = 0; i < links.size(); i++) {
      upper[links.columns()[i]] = design[links.controls()[i]] == 0 ? 0 : upper[links.columns()[i]];
    }
    lp.setBounds(model.lower(), upper);
    lp.setRowBounds(model.rowLower(), model.rowUpper());
    LpStatus status = lp.solve(context.stop());
    if (status != LpStatus.OPTIMAL) {
      double cost = status == LpStatus.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NaN;
      return new Price(cost, design, cost);
    }
    double[] flows = lp.primal();
    double[] used = new double[design.length];
    for (int a = 0; a < used.length; a++) {
      used[a] = first.costs()[a] < 0 ? design[a] : first.lower()[a];
    }
    for (int i = 0; i < links.size(); i++) {
      if (flows[links.columns()[i]] > 0) {
        used[links.controls()[i]] = design[links.controls()[i]];
      }
    }
    double routing = probability * lp.objective();
    return new Price(first.cost(design) + routing, used, first.cost(used) + routing);
  }

  @Override
  public void close() {
    lp.close();
  }
}
