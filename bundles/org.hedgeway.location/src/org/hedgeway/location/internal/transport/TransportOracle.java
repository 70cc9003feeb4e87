package org.hedgeway.location.internal.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Stop;
import org.hedgeway.location.internal.program.LocationData;

/** The recourse oracle of facility location. It starts each cluster from its own last prices. */
final class TransportOracle implements RecourseOracle {
  /** The most prices that are remembered: 32 MB. */
  private static final int REMEMBERED = 4_000_000;

  private final LocationData data;
  private final Stop stop;
  private final Transport transport;
  private final SiteCuts cuts;
  private final double[] cheapest;
  private final Map<Integer, LocationData.Case> means = new HashMap<>();
  private final Map<Integer, double[]> sitePrices = new HashMap<>();
  private double[] lastPrices;
  private double[] point = new double[0];

  TransportOracle(LocationData data, Stop stop) {
    this.data = data;
    this.stop = stop;
    transport = new Transport(data);
    cuts = new SiteCuts(data);
    cheapest = data.cheapest();
    lastPrices = new double[data.sites().size()];
  }

  @Override
  public void moveTo(double[] next) {
    point = next;
    transport.moveTo(next);
  }

  @Override
  public Answer solve(Cluster cluster, List<Cluster> parts, int pivotLimit) {
    LocationData.Case scenario = mean(cluster);
    lastPrices = sitePrices.getOrDefault(cluster.id(), lastPrices).clone();
    // A path moves one customer, where a pivot on a site's price would move many.
    long paths = (long) pivotLimit * data.customers().size();
    State state = transport.solve(scenario, lastPrices, paths, stop);
    if (state == State.INFEASIBLE) {
      return infeasible(cluster);
    }
    if (state == State.FAILED) {
      lastPrices = new double[lastPrices.length];
      sitePrices.remove(cluster.id());
      return Answer.empty(State.FAILED, spent());
    }
    if ((long) sitePrices.size() * lastPrices.length < REMEMBERED
        || sitePrices.containsKey(cluster.id())) {
      sitePrices.put(cluster.id(), lastPrices);
    }
    double[] prices = transport.customerPrices(cheapest);
    Arrays.setAll(prices, j -> Math.min(prices[j], data.customers().get(j).shortfallCost()));
    List<Minorant> minorants =
        parts.stream().map(part -> cuts.optimality(mean(part), prices)).toList();
    transport.work += 2L * parts.size() * data.links().size();
    return new Answer(
        state,
        state == State.OPTIMAL ? transport.cost() : Double.NaN,
        minorants,
        List.of(),
        -1,
        spent());
  }

  private Answer infeasible(Cluster cluster) {
    boolean[] starved = transport.starved();
    int culprit = cuts.culprit(cluster.scenarios(), starved, point);
    List<Cut> found = new ArrayList<>();
    cuts.feasibility(data.cases().get(culprit), starved).ifPresent(found::add);
    if (found.isEmpty() || found.getFirst().violation(point) <= 0) {
      cuts.feasibility(mean(cluster), starved).ifPresent(found::add);
    }
    transport.work += 2L * data.links().size();
    return new Answer(State.INFEASIBLE, Double.NaN, List.of(), found, culprit, spent());
  }

  private LocationData.Case mean(Cluster cluster) {
    return cluster.scenarios().length == 1
        ? data.mean(cluster.scenarios())
        : means.computeIfAbsent(cluster.id(), _ -> data.mean(cluster.scenarios()));
  }

  private long spent() {
    long work = transport.work;
    transport.work = 0;
    return work;
  }
}
