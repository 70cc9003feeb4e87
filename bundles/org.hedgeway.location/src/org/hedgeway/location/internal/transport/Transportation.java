package org.hedgeway.location.internal.transport;

import java.util.Optional;
import java.util.function.IntFunction;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.engine.Stop;
import org.hedgeway.location.internal.program.LocationData;

/**
 * Structure: the oracle and the witness of a location problem. Only demands and capacities vary,
 * and the strong recourse is convex in both, so means may stand for scenarios.
 */
public record Transportation(LocationData data, double leastCost)
    implements RecourseOracle.Factory, RecourseWitness {

  public static Transportation of(LocationData data) {
    double[] cheapest = data.cheapest();
    double least = Double.POSITIVE_INFINITY;
    for (LocationData.Case scenario : data.cases()) {
      double cost = 0;
      for (int j = 0; j < cheapest.length; j++) {
        cost += cheapest[j] * scenario.demand()[j];
      }
      least = Math.min(least, cost);
    }
    return new Transportation(data, least);
  }

  @Override
  public RecourseOracle open(Stop stop) {
    return new TransportOracle(data, stop);
  }

  @Override
  public IntFunction<Optional<Certificate>> at(double[] design) {
    return new TransportWitness(data, design);
  }
}
