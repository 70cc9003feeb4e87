package org.hedgeway.benders.internal.local;

import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Minorant;

/**
 * A first-stage point after a pass over every scenario.
 *
 * @param cost infinite if it is infeasible, negative infinity if the pass did not tell
 * @param minorants one for each scenario group, if the cost is finite; otherwise none
 */
record Priced(
    double[] point,
    double cost,
    List<Cut> feasibilityCuts,
    List<Cut> optimalityCuts,
    List<Minorant> minorants) {

  List<Cut> cuts() {
    return Stream.concat(feasibilityCuts.stream(), optimalityCuts.stream()).toList();
  }

  Priced withoutFeasibilityCuts() {
    return new Priced(point, cost, List.of(), optimalityCuts, minorants);
  }

  /** The recourse that its cuts claim at another point, constants included. */
  double depthAt(double[] other) {
    return minorants.stream().mapToDouble(minorant -> minorant.at(other)).sum();
  }
}
