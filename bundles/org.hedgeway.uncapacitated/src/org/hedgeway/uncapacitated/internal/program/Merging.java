package org.hedgeway.uncapacitated.internal.program;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.Aggregation;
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
    double[] costs = Arrays.copyOf(service(period), data.width());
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
    int[] client = data.region().links().client();
    double[] least = service(data.periods().get(group.members()[0]));
    double[] most = least.clone();
    for (int s : group.members()) {
      double[] costs = service(data.periods().get(s));
      Arrays.setAll(least, l -> Math.min(least[l], costs[l]));
      Arrays.setAll(most, l -> Math.max(most[l], costs[l]));
    }
    double[] ranges = new double[data.region().clients().size()];
    for (int l = 0; l < client.length; l++) {
      ranges[client[l]] = Math.max(ranges[client[l]], most[l] - least[l]);
    }
    return Arrays.stream(ranges).sum();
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

  /** The product of unit cost and demand is averaged, not the unit cost. */
  private Period mean(Group group) {
    double[] demand = group.mean(s -> data.periods().get(s).demand());
    double[] unitCost = group.mean(s -> service(data.periods().get(s)));
    int[] client = data.region().links().client();
    Arrays.setAll(unitCost, l -> demand[client[l]] > 0 ? unitCost[l] / demand[client[l]] : 0);
    double[] lateCost = group.mean(s -> data.periods().get(s).lateCost());
    return new Period(group.node().probability(), lateCost, unitCost, demand);
  }

  private double[] service(Period period) {
    int[] client = data.region().links().client();
    double[] costs = new double[client.length];
    Arrays.setAll(costs, l -> period.unitCost()[l] * period.demand()[client[l]]);
    return costs;
  }
}
