package org.hedgeway.multiplant.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hedgeway.core.internal.structure.Aggregation;
import org.hedgeway.core.internal.structure.ServiceCosts;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.multiplant.internal.program.PlantData.Case;

/**
 * Aggregation of scenarios that have the same later plants. With capacities, the merged optimum may
 * lie on either side of the true one, so it gives no bound.
 *
 * @param compiler formulates merged data as the original was
 */
public record PlantMerging(PlantData data, Function<PlantData, StochasticProgram> compiler)
    implements Aggregation {
  @Override
  public Numbers numbers(int scenario) {
    Case own = data.cases().get(scenario);
    double[] plants =
        DoubleStream.concat(Arrays.stream(own.laterCapacity()), Arrays.stream(own.laterCost()))
            .toArray();
    return new Numbers(plants, own.demand(), service().whole(scenario));
  }

  /**
   * A design that holds only the mean demands would fail where no plant can be added. There the
   * scenario with the most demand stays, with probability 0.
   */
  @Override
  public StochasticProgram merged(List<Group> groups) {
    List<ScenarioTree.Node> leaves = new ArrayList<>();
    List<Case> cases = new ArrayList<>();
    for (Group group : groups) {
      Case first = data.cases().get(group.members()[0]);
      leaves.add(group.node());
      cases.add(
          new Case(
              group.mean(service().demands()),
              service().meanUnitCosts(group),
              first.laterCapacity(),
              first.laterCost()));
    }
    Case peak = Collections.max(data.cases(), Comparator.comparingDouble(Case::totalDemand));
    if (!data.hasLaterPlants()
        && cases.stream().allMatch(c -> c.totalDemand() < peak.totalDemand())) {
      leaves.add(new ScenarioTree.Node("peak", ScenarioTree.ROOT, 0));
      cases.add(peak);
    }
    return compiler.apply(
        new PlantData(
            data.name(),
            data.relaxed(),
            data.sites(),
            data.clients(),
            data.links(),
            leaves,
            cases));
  }

  /**
   * In the relaxed model a client's duals are at most the spread of its unit costs, in a member or
   * in the mean. In the true model a site's dual is at most the widest spread of any client, or,
   * where links are missing, that much for each site on a chain to one with spare capacity.
   */
  @Override
  public double serviceError(Group group) {
    double[] spreads = new double[data.clients().size()];
    widen(spreads, service().meanUnitCosts(group));
    for (int s : group.members()) {
      widen(spreads, data.cases().get(s).unitCost());
    }
    int sites = data.sites().size();
    int chain = data.links().size() == sites * spreads.length ? 1 : sites;
    double shared = chain * Arrays.stream(spreads).max().orElse(0);
    return service().error(group, j -> data.relaxed() ? spreads[j] : shared);
  }

  private void widen(double[] spreads, double[] unitCosts) {
    int[] client = data.links().client();
    double[] least = new double[spreads.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int l = 0; l < client.length; l++) {
      least[client[l]] = Math.min(least[client[l]], unitCosts[l]);
    }
    for (int l = 0; l < client.length; l++) {
      spreads[client[l]] = Math.max(spreads[client[l]], unitCosts[l] - least[client[l]]);
    }
  }

  private ServiceCosts service() {
    List<Case> cases = data.cases();
    return new ServiceCosts(
        data.links().client(), s -> cases.get(s).demand(), s -> cases.get(s).unitCost());
  }
}
