package org.hedgeway.multiplant.internal.benders;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Stop;
import org.hedgeway.multiplant.internal.cuts.Built;
import org.hedgeway.multiplant.internal.cuts.Service;

/** Answers the shared loop, which asks for single parts only, from a {@link Service}. */
final class PlantOracle implements RecourseOracle {
  /**
   * Structure: the oracles of a restated program.
   *
   * @param memory hears every cut
   */
  record Source(Restatement problem, Supplier<Service> services, CutMemory memory)
      implements RecourseOracle.Factory {
    @Override
    public RecourseOracle open(Stop stop) {
      return new PlantOracle(this, stop);
    }

    @Override
    public double leastCost() {
      return Arrays.stream(problem.floors).min().orElseThrow();
    }
  }

  private final Source source;
  private final Service service;
  private final Stop stop;
  private Built built;

  private PlantOracle(Source source, Stop stop) {
    this.source = source;
    this.stop = stop;
    service = source.services.get();
    built = source.problem.plants.at(new double[source.problem.plants.columns()]);
  }

  @Override
  public void moveTo(double[] point) {
    built = source.problem.plants.at(point);
  }

  @Override
  public Answer solve(Cluster cluster, List<Cluster> parts, int pivotLimit) {
    if (cluster.scenarios().length != 1) {
      throw new IllegalArgumentException("Costs vary, so no mean stands for its scenarios");
    }
    int part = cluster.scenarios()[0];
    Answer answer = service.solve(source.problem.parts.get(part), built, !parts.isEmpty(), stop);
    for (Minorant minorant : answer.minorants()) {
      source.memory.learn(part, minorant);
    }
    return answer.state() == State.INFEASIBLE
        ? new Answer(
            State.INFEASIBLE, Double.NaN, List.of(), answer.feasibilityCuts(), part, answer.work())
        : answer;
  }

  @Override
  public void close() {
    service.close();
  }
}
