package org.hedgeway.multiplant.internal.cuts;

import java.util.Optional;
import java.util.function.IntFunction;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.engine.Stop;
import org.hedgeway.multiplant.internal.program.PlantData;

/** Structure: the flows and duals of a problem with no later plants, for the check to verify. */
public record PlantWitness(Rankings rankings) implements RecourseWitness {
  @Override
  public IntFunction<Optional<Certificate>> at(double[] design) {
    PlantData data = rankings.data();
    Built built =
        Plants.of(data, data.cases().getFirst(), false, Double.POSITIVE_INFINITY).at(design);
    Service service =
        data.relaxed()
            ? new Pathways(rankings, built, false, null, (_, _) -> {})
            : new Transports(rankings, false);
    return scenario ->
        service
            .flows(scenario, built, Stop.NEVER)
            .map(flows -> new Certificate(flows.amounts(), flows.duals()));
  }
}
