package org.hedgeway.network.internal.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.internal.flow.WeakFlowOracle;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkData.Case;
import org.hedgeway.network.internal.program.NetworkData.Link;

/**
 * The multicommodity flow LP in which every arc is open, and its fixed cost is spread over its
 * capacity: {@code min sum (c_ak + f_a / u_a) x_ak}. Solving it takes a plain network.
 */
final class LinearisedNetwork {
  private final NetworkData network;

  /** By arc: its capacity, or the greatest total demand if that is less. */
  private final double[] usable;

  /** By arc: 0 if it is forbidden, else 1. */
  private final double[] allOpen;

  LinearisedNetwork(NetworkData network) {
    this.network = network;
    double total =
        network.scenarios().stream()
            .mapToDouble(s ->
                IntStream.range(0, network.commodities().size())
                    .mapToDouble(k -> network.supply(s, k))
                    .sum())
            .max()
            .orElse(0);
    usable =
        Arrays.stream(network.scenarios().getFirst().capacities())
            .map(capacity -> Math.min(capacity, total))
            .toArray();
    allOpen =
        network.arcs().stream()
            .mapToDouble(arc -> arc.state() == NetworkData.State.FORBIDDEN ? 0 : 1)
            .toArray();
  }

  /** By arc: {@code f_a / u_a} where the fixed cost is positive and still to be paid, else 0. */
  double[] surcharges() {
    return IntStream.range(0, usable.length)
        .mapToDouble(a -> usable[a] > 0 ? Math.max(0, fixedCost(a)) / usable[a] : 0)
        .toArray();
  }

  Optional<double[]> pathBounds() {
    WeakFlowOracle oracle = new WeakFlowOracle(network, Stop.NEVER);
    oracle.moveTo(allOpen);
    return oracle.pathCosts();
  }

  /**
   * The lower bounding function. The LP's value at the demands of s is below {@code f y + Q_s(y)},
   * and its duals at the least demands are feasible at any others.
   */
  Optional<double[]> totalBounds(Stop stop) {
    int scenarios = network.scenarios().size();
    List<Cluster> parts = IntStream.range(0, scenarios).mapToObj(LinearisedNetwork::only).toList();
    RecourseOracle.Answer answer =
        withExtreme(Math::min, stop).solve(only(scenarios), parts, Integer.MAX_VALUE);
    if (answer.state() != RecourseOracle.State.OPTIMAL) {
      return Optional.empty();
    }
    double income =
        IntStream.range(0, usable.length).mapToDouble(a -> Math.min(0, fixedCost(a))).sum();
    return Optional.of(
        answer.minorants().stream()
            .mapToDouble(cut ->
                income
                    + cut.constant()
                    + IntStream.range(0, usable.length)
                        .mapToDouble(a -> cut.slopes()[a] * allOpen[a])
                        .sum())
            .toArray());
  }

  Optional<double[]> peakUse(Stop stop) {
    return withExtreme(Math::max, stop)
        .loads(network.scenarios().size())
        .map(loads ->
            IntStream.range(0, loads.length)
                .mapToDouble(a -> loads[a] > 0 ? Math.min(1, loads[a] / usable[a]) : 0)
                .toArray());
  }

  /** The LP's oracle, with one more scenario that has each commodity's extreme demand. */
  private WeakFlowOracle withExtreme(DoubleBinaryOperator extreme, Stop stop) {
    double[] surcharges = surcharges();
    Case first = network.scenarios().getFirst();
    double[] costs =
        IntStream.range(0, usable.length)
            .mapToDouble(a -> first.unitCosts()[a] + surcharges[a])
            .toArray();
    double[] demands = first.demands().clone();
    List<Case> cases = new ArrayList<>();
    for (Case s : network.scenarios()) {
      Arrays.setAll(demands, k -> extreme.applyAsDouble(demands[k], s.demands()[k]));
      cases.add(new Case(s.name(), 0, s.demands(), s.balances(), s.capacities(), costs));
    }
    cases.add(new Case("", 0, demands, first.balances(), first.capacities(), costs));
    List<Link> arcs =
        IntStream.range(0, usable.length)
            .mapToObj(a -> dearer(network.arcs().get(a), surcharges[a]))
            .toList();
    WeakFlowOracle oracle =
        new WeakFlowOracle(
            new NetworkData(network.name(), network.nodes(), arcs, network.commodities(), cases),
            stop);
    oracle.moveTo(allOpen);
    return oracle;
  }

  private static Link dearer(Link arc, double surcharge) {
    double[] costs = Arrays.stream(arc.commodityCosts()).map(cost -> cost + surcharge).toArray();
    return new Link(
        arc.name(), arc.tail(), arc.head(), 0, arc.state(), arc.twoWay(), costs, new double[0]);
  }

  private double fixedCost(int arc) {
    Link link = network.arcs().get(arc);
    return link.state() == NetworkData.State.CANDIDATE ? link.fixedCost() : 0;
  }

  private static Cluster only(int scenario) {
    return new Cluster(~scenario, new int[] {scenario});
  }
}
