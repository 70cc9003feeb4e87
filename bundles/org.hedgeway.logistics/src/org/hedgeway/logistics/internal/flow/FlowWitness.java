package org.hedgeway.logistics.internal.flow;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hedgeway.core.structure.RecourseWitness.Certificate;
import org.hedgeway.engine.Stop;
import org.hedgeway.logistics.internal.program.LogisticsData;
import org.hedgeway.logistics.internal.program.LogisticsData.Line;
import org.hedgeway.logistics.internal.program.LogisticsProgram;

/** Offers the check the flows and duals of one design, laid out as in {@link LogisticsProgram}. */
final class FlowWitness implements IntFunction<Optional<Certificate>> {
  private final LogisticsData data;
  private final FlowLp lp;
  private final int[] shortfalls;

  FlowWitness(LogisticsData data, double[] design) {
    this.data = data;
    shortfalls = LogisticsProgram.shortfalls(data);
    lp = new FlowLp(data);
    lp.moveTo(design);
  }

  @Override
  public Optional<Certificate> apply(int scenario) {
    return switch (lp.solve(data.cases()[scenario], Stop.NEVER)) {
      case OPTIMAL -> Optional.of(new Certificate(columns(), duals()));
      case INFEASIBLE -> Optional.of(new Certificate(null, duals()));
      case UNFINISHED, FAILED -> Optional.empty();
    };
  }

  private double[] columns() {
    double[] columns = Arrays.copyOf(lp.flow, lp.flow.length + shortfalls.length);
    for (int p = 0; p < shortfalls.length; p++) {
      columns[lp.flow.length + p] = lp.shortfall[shortfalls[p]];
    }
    return columns;
  }

  /** Each line, or its site if that is closed, gets the least price at which no flow gains. */
  private double[] duals() {
    Prices prices = lp.prices;
    int nodes = prices.nodes.length;
    double[] duals = Arrays.copyOf(prices.nodes, nodes + data.columns());
    for (int a = 0; a < data.lines().size(); a++) {
      Line line = data.lines().get(a);
      int site = line.site();
      double costs = line.inputCost(prices.nodes) + line.usage() * prices.sites[site];
      double gain = 0;
      for (int j = line.first(); j < line.end(); j++) {
        gain = Math.max(gain, prices.revenue(j) - costs);
      }
      if (lp.opening(site) > 0) {
        duals[nodes + site] = -prices.sites[site];
        duals[nodes + data.column(a)] = -gain;
      } else {
        duals[nodes + site] = Math.min(duals[nodes + site], -gain / line.usage());
      }
    }
    return duals;
  }
}
