package org.hedgeway.location.internal.transport;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hedgeway.core.structure.RecourseWitness.Certificate;
import org.hedgeway.engine.Stop;
import org.hedgeway.location.internal.program.LocationData;
import org.hedgeway.location.internal.program.LocationProgram;

/** Offers the check the flows and duals of one design, in the layout of {@link LocationProgram}. */
final class TransportWitness implements IntFunction<Optional<Certificate>> {
  private final LocationData data;
  private final Transport transport;
  private final double[] cheapest;
  private final double[] sitePrices;

  TransportWitness(LocationData data, double[] design) {
    this.data = data;
    transport = new Transport(data);
    transport.moveTo(design);
    cheapest = data.cheapest();
    sitePrices = new double[design.length];
  }

  @Override
  public Optional<Certificate> apply(int scenario) {
    return switch (transport.solve(
        data.cases().get(scenario), sitePrices, Long.MAX_VALUE, Stop.NEVER)) {
      case OPTIMAL ->
          Optional.of(new Certificate(flows(), duals(transport.customerPrices(cheapest), 1)));
      case INFEASIBLE -> {
        boolean[] starved = transport.starved();
        double[] ray = new double[starved.length];
        Arrays.setAll(ray, j -> starved[j] ? 1 : 0);
        yield Optional.of(new Certificate(null, duals(ray, 0)));
      }
      case UNFINISHED, FAILED -> Optional.empty();
    };
  }

  private double[] flows() {
    OpenLinks graph = transport.graph;
    int firstShortfall = graph.first[graph.outside];
    int shortfalls = graph.arcs - 1 - firstShortfall;
    double[] columns = new double[data.links().size() + shortfalls];
    for (int a = 0; a < firstShortfall; a++) {
      if (graph.link[a] >= 0) {
        columns[graph.link[a]] = transport.flow[a];
      }
    }
    System.arraycopy(transport.flow, firstShortfall, columns, data.links().size(), shortfalls);
    return columns;
  }

  /** Each site, closed ones too, gets the least price at which it tempts no customer. */
  private double[] duals(double[] prices, double costFactor) {
    double[] duals = Arrays.copyOf(prices, prices.length + sitePrices.length);
    LocationData.Routes links = data.links();
    for (int l = 0; l < links.size(); l++) {
      int row = prices.length + links.site()[l];
      duals[row] = Math.min(duals[row], costFactor * links.cost()[l] - prices[links.customer()[l]]);
    }
    return duals;
  }
}
