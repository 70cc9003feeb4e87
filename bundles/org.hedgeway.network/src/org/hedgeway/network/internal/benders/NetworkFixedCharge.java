package org.hedgeway.network.internal.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.internal.flow.PlainNetwork;
import org.hedgeway.network.internal.flow.WeakFlowOracle;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkData.Case;
import org.hedgeway.network.internal.program.NetworkData.Good;
import org.hedgeway.network.internal.program.NetworkData.Link;
import org.hedgeway.network.internal.program.NetworkLayout;

/**
 * A network as a fixed-charge problem. Nothing is computed until it is asked for.
 *
 * @param compiler makes the program of a changed network
 */
public record NetworkFixedCharge(
    NetworkData network, Function<NetworkData, StochasticProgram> compiler) implements FixedCharge {

  /** Makes the oracles of the weak form. */
  private record WeakOracles(NetworkData network) implements RecourseOracle.Factory {
    @Override
    public RecourseOracle open(Stop stop) {
      return new WeakFlowOracle(network, stop);
    }

    @Override
    public double leastCost() {
      return 0;
    }
  }

  /** Commodities merge if they have the same ends and costs, and no capacities of their own. */
  @Override
  public Optional<Merger> merger() {
    Map<List<Double>, List<Integer>> kinds = new LinkedHashMap<>();
    for (int k = 0; k < network.commodities().size(); k++) {
      kinds.computeIfAbsent(kind(k), _ -> new ArrayList<>()).add(k);
    }
    List<List<Integer>> classes = List.copyOf(kinds.values());
    int[] kept = classes.stream().mapToInt(List::getFirst).toArray();
    if (kept.length == network.commodities().size()) {
      return Optional.empty();
    }
    List<Link> arcs =
        network.arcs().stream()
            .map(a ->
                new Link(
                    a.name(),
                    a.tail(),
                    a.head(),
                    a.fixedCost(),
                    a.state(),
                    a.twoWay(),
                    select(a.commodityCosts(), kept),
                    select(a.commodityCapacities(), kept)))
            .toList();
    List<Case> cases =
        network.scenarios().stream()
            .map(s ->
                new Case(
                    s.name(),
                    s.probability(),
                    classes.stream()
                        .mapToDouble(same -> same.stream().mapToDouble(k -> s.demands()[k]).sum())
                        .toArray(),
                    Arrays.stream(kept).mapToObj(k -> s.balances()[k]).toArray(double[][]::new),
                    s.capacities(),
                    s.unitCosts()))
            .toList();
    List<Good> goods = Arrays.stream(kept).mapToObj(network.commodities()::get).toList();
    return Optional.of(
        new Merger(
            compiler.apply(new NetworkData(network.name(), network.nodes(), arcs, goods, cases)),
            network.commodities().size() - kept.length));
  }

  private List<Double> kind(int commodity) {
    Good good = network.commodities().get(commodity);
    if (good.hasBalances()
        || network.arcs().stream().anyMatch(arc -> Double.isFinite(arc.capacity(commodity)))) {
      return List.of((double) commodity);
    }
    List<Double> kind =
        new ArrayList<>(
            List.of((double) good.origin(), (double) good.destination(), good.shortfallCost()));
    for (Link arc : network.arcs()) {
      if (arc.commodityCosts().length > 0) {
        kind.add(arc.commodityCosts()[commodity]);
      }
    }
    return kind;
  }

  private static double[] select(double[] byCommodity, int[] kept) {
    return byCommodity.length == 0
        ? byCommodity
        : Arrays.stream(kept).mapToDouble(k -> byCommodity[k]).toArray();
  }

  @Override
  public Optional<RecourseOracle.Factory> weakOracle() {
    return isPlain() ? Optional.of(new WeakOracles(network)) : Optional.empty();
  }

  /** A dummy arc costs as much as a path through all nodes could, fixed costs included. */
  @Override
  public Optional<StochasticProgram> withDummyArcs() {
    if (network.commodities().stream().noneMatch(NetworkFixedCharge::mustArrive)) {
      return Optional.empty();
    }
    double[] surcharges = new LinearisedNetwork(network).surcharges();
    double dearest = Double.MIN_NORMAL;
    for (int a = 0; a < surcharges.length; a++) {
      double general = network.scenarios().getFirst().unitCosts()[a];
      for (int k = 0; k < network.commodities().size(); k++) {
        dearest = Math.max(dearest, network.arcs().get(a).unitCost(k, general) + surcharges[a]);
      }
    }
    double penalty = network.nodes().size() * dearest;
    List<Good> goods =
        network.commodities().stream()
            .map(k -> mustArrive(k) ? new Good(k.name(), k.origin(), k.destination(), penalty) : k)
            .toList();
    return Optional.of(
        compiler.apply(
            new NetworkData(
                network.name(), network.nodes(), network.arcs(), goods, network.scenarios())));
  }

  /** A commodity's balances sum to 0 unless it may fall short, so one of its rows is redundant. */
  @Override
  public int[] redundantRows() {
    NetworkLayout layout = new NetworkLayout(network);
    List<Good> goods = network.commodities();
    return IntStream.range(0, goods.size())
        .filter(k -> mustArrive(goods.get(k)))
        .map(k -> layout.balanceRow(k, Math.max(0, goods.get(k).origin())))
        .toArray();
  }

  @Override
  public int[] loops() {
    return new ConnectivityRows(network).loops();
  }

  @Override
  public Optional<double[]> pathBounds() {
    return isPlain() ? new LinearisedNetwork(network).pathBounds() : Optional.empty();
  }

  @Override
  public Optional<double[]> totalBounds(Stop stop) {
    return isPlain() ? new LinearisedNetwork(network).totalBounds(stop) : Optional.empty();
  }

  @Override
  public Optional<double[]> peakUse(Stop stop) {
    return isPlain() ? new LinearisedNetwork(network).peakUse(stop) : Optional.empty();
  }

  @Override
  public List<Cut> cardinalityRows() {
    return new ConnectivityRows(network).cardinality();
  }

  @Override
  public List<Cut> cutsetRows() {
    return new ConnectivityRows(network).cutsets();
  }

  @Override
  public List<Cut> transitRows() {
    return new ConnectivityRows(network).transit();
  }

  @Override
  public List<Cut> balanceRows() {
    return new ConnectivityRows(network).balance();
  }

  private boolean isPlain() {
    return PlainNetwork.of(network).isPresent();
  }

  static boolean mustArrive(Good good) {
    return good.shortfallCost() == Double.POSITIVE_INFINITY;
  }
}
