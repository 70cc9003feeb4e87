package org.hedgeway.uncapacitated.internal.program;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.Aggregation;
import org.hedgeway.core.internal.structure.ServiceCosts;
import org.hedgeway.core.program.StochasticProgram;

/**
 * Aggregation of a two-stage problem. Late costs are averaged like the costs of service. A
 * scenario's demands act only through those costs, so here the merged problem also gives a bound.
 *
 * @param compiler formulates merged data as the original was
 */
public record Merging(
    UncapacitatedData data, Function<UncapacitatedData, StochasticProgram> compiler)
    implements Aggregation {

  /** The costs are those of each link's whole demand, then the late costs that are finite. */
  @Override
  public Numbers numbers(int scenario) {
    Period period = data.periods().get(scenario);
    double[] late = period.lateCost();
    double[] costs = Arrays.copyOf(service().whole(scenario), data.width());
    double[] possible = new double[late.length];
    for (int i = 0; i < late.length; i++) {
      possible[i] = Double.isFinite(late[i]) ? 1 : 0;
      costs[costs.length - late.length + i] = Double.isFinite(late[i]) ? late[i] : 0;
    }
    return new Numbers(possible, period.demand(), costs);
  }

  @Override
  public StochasticProgram merged(List<Group> groups) {
    // A mean demand is no whole number, and rounding it up would change the mean cost.
    UncapacitatedData.Region region = data.region();
    return compiler.apply(
        new UncapacitatedData(
            new UncapacitatedData.Region(
                region.name(), region.sites(), region.clients(), region.links(), false),
            groups.stream().map(Group::node).toList(),
            groups.stream().map(this::mean).toList(),
            new int[groups.size()][0]));
  }

  /** With no capacities the duals w are 0, which leaves each client's widest range of costs. */
  @Override
  public double serviceError(Group group) {
    return service().error(group, _ -> 0);
  }

  /**
   * If each cost of a member is at least r_s times the mean's, so is its recourse cost. A group
   * then costs at least the mean of the r_s times its mean's cost, and no fixed cost is negative. A
   * mean has demand only where a member has, so it is infeasible only if a member is.
   */
  @Override
  public OptionalDouble leastShare(List<Group> groups) {
    double least = 1;
    for (Group group : groups) {
      double[] mean = group.mean(s -> numbers(s).costs());
      double loss = 0;
      for (int m = 0; m < group.members().length; m++) {
        Numbers own = numbers(group.members()[m]);
        double share = 1;
        for (int k = 0; k < mean.length; k++) {
          share = mean[k] > 0 ? Math.min(share, own.costs()[k] / mean[k]) : share;
        }
        loss += group.weights()[m] * (1 - (lacksDemand(own.demands(), group) ? 0 : share));
      }
      least = Math.min(least, 1 - loss);
    }
    return OptionalDouble.of(Math.max(0, least));
  }

  /** Whether a member is spared a client of the mean, who may force a site open at no unit cost. */
  private boolean lacksDemand(double[] demand, Group group) {
    return IntStream.range(0, demand.length)
        .filter(j -> demand[j] == 0)
        .anyMatch(j ->
            Arrays.stream(group.members()).anyMatch(s -> data.periods().get(s).demand()[j] > 0));
  }

  private Period mean(Group group) {
    return new Period(
        group.node().probability(),
        group.mean(s -> data.periods().get(s).lateCost()),
        service().meanUnitCosts(group),
        group.mean(service().demands()));
  }

  private ServiceCosts service() {
    List<Period> periods = data.periods();
    return new ServiceCosts(
        data.region().links().client(),
        s -> periods.get(s).demand(),
        s -> periods.get(s).unitCost());
  }
}
