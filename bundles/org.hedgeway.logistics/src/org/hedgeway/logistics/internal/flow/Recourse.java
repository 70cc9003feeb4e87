package org.hedgeway.logistics.internal.flow;

import java.util.Optional;
import java.util.function.IntFunction;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.engine.Stop;
import org.hedgeway.logistics.internal.program.LogisticsData;

/** The structure that solves a network's scenarios. Only demands vary, so means are valid. */
public final class Recourse implements RecourseOracle.Factory, RecourseWitness {
  private final LogisticsData data;
  private final double leastCost;

  public Recourse(LogisticsData data) {
    this.data = data;
    double[] prices = data.cheapest();
    double least = Double.POSITIVE_INFINITY;
    for (double[] demand : data.cases()) {
      double cost = 0;
      for (int i = 0; i < demand.length; i++) {
        double price = Math.min(prices[i], data.nodes().get(i).shortfallCost());
        cost += Double.isFinite(price) ? price * demand[i] : 0;
      }
      least = Math.min(least, cost);
    }
    leastCost = least;
  }

  @Override
  public RecourseOracle open(Stop stop) {
    return new FlowOracle(data, stop);
  }

  @Override
  public double leastCost() {
    return leastCost;
  }

  @Override
  public IntFunction<Optional<Certificate>> at(double[] design) {
    return new FlowWitness(data, design);
  }
}
