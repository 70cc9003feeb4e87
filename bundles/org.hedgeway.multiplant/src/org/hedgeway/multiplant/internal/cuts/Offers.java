package org.hedgeway.multiplant.internal.cuts;

import org.hedgeway.location.internal.program.LocationData;
import org.hedgeway.multiplant.internal.program.PlantData;

/**
 * The links of each client, from the cheapest to the dearest. Those of client j are at the places
 * from {@code start[j]} up to {@code start[j + 1]}.
 */
public record Offers(int[] start, int[] link, int[] site, double[] cost) {
  static Offers of(PlantData data, double[] unitCost) {
    int size = unitCost.length;
    int clients = data.clients().size();
    Offers offers =
        new Offers(new int[clients + 1], new int[size], new int[size], new double[size]);
    int[][] ranked = LocationData.Routes.byCost(data.links().client(), clients, unitCost);
    int p = 0;
    for (int j = 0; j < clients; j++) {
      for (int l : ranked[j]) {
        offers.link[p] = l;
        offers.site[p] = data.links().site()[l];
        offers.cost[p++] = unitCost[l];
      }
      offers.start[j + 1] = p;
    }
    return offers;
  }
}
