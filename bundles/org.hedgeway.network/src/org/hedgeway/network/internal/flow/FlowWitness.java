package org.hedgeway.network.internal.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseWitness.Certificate;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.internal.program.NetworkLayout;

/**
 * Offers the check the flows and duals of one design, in the columns and rows of {@link
 * NetworkLayout}. The dual of a balance row is minus the node's potential, and that of a capacity
 * row minus the arc's price. A closed arc has no capacity, so its price can be as high as is needed
 * to make it unattractive.
 */
final class FlowWitness implements IntFunction<Optional<Certificate>> {
  private final PlainNetwork network;
  private final NetworkLayout layout;
  private final OpenGraph open;
  private final FlowSimplex simplex;
  private final FlowBasis basis;
  private final Routes routes;

  FlowWitness(PlainNetwork network, double[] design) {
    this.network = network;
    layout = new NetworkLayout(network.data);
    open = new OpenGraph(network.graph, design);
    simplex = new FlowSimplex(network, Stop.NEVER);
    basis = simplex.newBasis();
    basis.reset(open);
    routes = new Routes(network);
  }

  @Override
  public Optional<Certificate> apply(int scenario) {
    double[] demand = network.demand[scenario];
    RecourseOracle.State state = simplex.solve(basis, open, demand, Integer.MAX_VALUE);
    if (state == RecourseOracle.State.OPTIMAL) {
      return Optional.of(new Certificate(flows(), duals(simplex.prices(), true, demand)));
    }
    if (state == RecourseOracle.State.INFEASIBLE) {
      return Optional.of(new Certificate(null, duals(simplex.ray(), false, demand)));
    }
    basis.reset(open);
    return Optional.empty();
  }

  private double[] flows() {
    double[] columns = new double[layout.columns()];
    double[] shortfall = new double[network.data.commodities().size()];
    for (int k = 0; k < network.commodities(); k++) {
      for (int q = 0; q < open.edges; q++) {
        columns[layout.flow(network.original[k], open.direction[q])] =
            simplex.flow(k, open.direction[q]);
      }
      shortfall[network.original[k]] = simplex.flow(k, layout.directions());
    }
    layout.slacks().forEach(slack -> columns[slack.column()] = shortfall[slack.commodity()]);
    return columns;
  }

  private double[] duals(double[] prices, boolean withCosts, double[] demand) {
    FlowGraph graph = network.graph;
    double[] duals = new double[layout.rows()];
    double[] highest = prices.clone();
    for (int k = 0; k < network.commodities(); k++) {
      if (demand[k] == 0) {
        continue;
      }
      double[] potential = routes.last().potential;
      if (!routes.send(open, k, prices, withCosts)) {
        BitSet reached = routes.last().reached();
        Arrays.setAll(potential, i -> reached.get(i) ? 0 : 1);
      }
      for (int i = 0; i < potential.length; i++) {
        duals[layout.balanceRow(network.original[k], i)] = -potential[i];
      }
      for (int e = 0; e < graph.directions(); e++) {
        double profit =
            potential[graph.head()[e]]
                - potential[graph.tail()[e]]
                - (withCosts ? network.cost[k][e] : 0);
        if (profit > highest[graph.arc()[e]]) {
          highest[graph.arc()[e]] = profit;
        }
      }
    }
    for (int a = 0; a < highest.length; a++) {
      duals[layout.capacityRow(a)] = -highest[a];
    }
    return duals;
  }
}
