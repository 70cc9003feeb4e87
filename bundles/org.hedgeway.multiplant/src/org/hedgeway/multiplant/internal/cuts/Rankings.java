package org.hedgeway.multiplant.internal.cuts;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hedgeway.location.internal.program.LocationData;
import org.hedgeway.multiplant.internal.program.PlantData;
import org.hedgeway.multiplant.internal.program.PlantData.Case;

/**
 * The links of a problem in the order of their costs. They are sorted when first needed, and once
 * for all scenarios that share their costs. Thread-safe.
 */
public final class Rankings {
  private final PlantData data;
  // Arrays are equal only if they are the same.
  private final Map<double[], Offers> offers = new ConcurrentHashMap<>();
  private final Map<double[], LocationData.Routes> routes = new ConcurrentHashMap<>();

  public Rankings(PlantData data) {
    this.data = data;
  }

  public PlantData data() {
    return data;
  }

  Offers offers(Case scenario) {
    return offers.computeIfAbsent(scenario.unitCost(), costs -> Offers.of(data, costs));
  }

  LocationData.Routes routes(Case scenario) {
    PlantData.Links links = data.links();
    return routes.computeIfAbsent(
        scenario.unitCost(),
        costs ->
            new LocationData.Routes(
                links.names(),
                links.site(),
                links.client(),
                costs,
                LocationData.Routes.byCost(links.site(), data.sites().size(), costs),
                LocationData.Routes.byCost(links.client(), data.clients().size(), costs)));
  }

  /** By client, what it would cost if its cheapest site could serve it whole. */
  public double[] floors(Case scenario) {
    double[] least = new double[data.clients().size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    int[] client = data.links().client();
    double[] cost = scenario.unitCost();
    for (int l = 0; l < client.length; l++) {
      if (cost[l] < least[client[l]]) {
        least[client[l]] = cost[l];
      }
    }
    Arrays.setAll(least, j -> Double.isFinite(least[j]) ? least[j] * scenario.demand()[j] : 0);
    return least;
  }
}
