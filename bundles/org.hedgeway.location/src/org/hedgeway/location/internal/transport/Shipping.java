package org.hedgeway.location.internal.transport;

import java.util.Collections;
import java.util.List;
import org.hedgeway.core.structure.RecourseOracle.State;
import org.hedgeway.engine.Stop;
import org.hedgeway.location.internal.program.LocationData;

/**
 * The {@link Transport} for other families, in which all demand must be met. It is used by one
 * thread at a time, and what it tells is about its last solve.
 */
public final class Shipping {
  private final Transport transport;
  private final double[] cheapest;
  private final int links;

  public Shipping(LocationData.Routes routes) {
    LocationData data =
        new LocationData(
            "",
            Collections.nCopies(routes.ofSite().length, new LocationData.Facility("", 0, 0, 1)),
            Collections.nCopies(
                routes.ofCustomer().length, new LocationData.Client("", Double.POSITIVE_INFINITY)),
            routes,
            List.of(),
            List.of());
    transport = new Transport(data);
    cheapest = data.cheapest();
    links = routes.size();
  }

  /**
   * Serves a case from sites that are open to some level, from 0 to 1. A site then has that share
   * of its capacity, and serves at most that share of each demand.
   *
   * @param sitePrices to start from; those of the open sites are replaced by the last ones
   */
  public State solve(LocationData.Case scenario, double[] level, double[] sitePrices, Stop stop) {
    if (transport.graph.level != level) {
      transport.moveTo(level);
    }
    return transport.solve(scenario, sitePrices, Long.MAX_VALUE, stop);
  }

  public double cost() {
    return transport.cost();
  }

  /** Each customer's least optimal price. */
  public double[] prices() {
    return transport.customerPrices(cheapest);
  }

  /** After an infeasible solve: customers who together want more than can reach them. */
  public boolean[] starved() {
    return transport.starved();
  }

  /** The amount on each link. */
  public double[] flows() {
    double[] flows = new double[links];
    for (int a = 0; a < transport.graph.arcs; a++) {
      if (transport.graph.link[a] >= 0) {
        flows[transport.graph.link[a]] = transport.flow[a];
      }
    }
    return flows;
  }

  /** The arithmetic since the last call, in rough operations. */
  public long spent() {
    long work = transport.work;
    transport.work = 0;
    return work;
  }
}
