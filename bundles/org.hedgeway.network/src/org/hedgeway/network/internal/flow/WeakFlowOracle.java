package org.hedgeway.network.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.internal.program.NetworkData;

/**
 * The oracle for the weak form of a {@link PlainNetwork}. That LP at y is the strong one with every
 * arc of y's support fully open, and the capacities u y. With potentials pi from shortest paths at
 * the simplex's prices, the cut is the textbook's:
 *
 * <pre>
 * Q(y) &gt;= sum_k d_k pi_Dk - sum_a u_a alpha_a y_a,   alpha_a = max_k (pi_head,k - pi_tail,k - c_ak)+
 * </pre>
 *
 * As in the program's blocks, no capacity counts for more than the scenario's total demand.
 */
public final class WeakFlowOracle implements RecourseOracle {
  /** Beyond this memory, further clusters share one basis. */
  private static final long MOST_BASIS_BYTES = 160L << 20;

  /** The relative error of a value, and the least shortage of capacity that counts. */
  private static final double TOLERANCE = 1e-7;

  /** By commodity and by arc: the rise of the potential, and alpha. */
  private record Duals(double[] lengths, double[] prices) {}

  /** A private copy, whose capacities are overwritten for each solve. */
  private final PlainNetwork network;

  private final double[] capacity;
  private final FlowSimplex simplex;
  private final Routes routes;
  private final Map<Integer, FlowBasis> bases = new HashMap<>();
  private long basisBytes;
  private double[] point;
  private double[] widened;
  private boolean integral;
  private OpenGraph open;
  private int blocked;

  /** The duals where no capacity binds, or the ray where a commodity has no path. */
  private Duals alone = new Duals(new double[0], new double[0]);

  /** An oracle for a network that is plain. */
  public WeakFlowOracle(NetworkData data, Stop stop) {
    List<NetworkData.Case> cases = new ArrayList<>(data.scenarios());
    NetworkData.Case first = cases.getFirst();
    capacity = first.capacities();
    cases.set(
        0,
        new NetworkData.Case(
            first.name(),
            first.probability(),
            first.demands(),
            first.balances(),
            capacity.clone(),
            first.unitCosts()));
    network =
        PlainNetwork.of(
                new NetworkData(data.name(), data.nodes(), data.arcs(), data.commodities(), cases))
            .orElseThrow();
    simplex = new FlowSimplex(network, stop);
    routes = new Routes(network);
    point = new double[capacity.length];
    widened = point;
    open = new OpenGraph(network.graph, point);
  }

  @Override
  public void moveTo(double[] newPoint) {
    point = newPoint;
    OpenGraph partly = new OpenGraph(network.graph, point);
    widened = partly.arcOpening;
    integral = partly.integral;
    open = new OpenGraph(network.graph, Arrays.stream(widened).map(Math::signum).toArray());
    blocked = routes.find(open, false);
    alone = duals(new double[point.length], blocked < 0);
  }

  @Override
  public Answer solve(Cluster cluster, List<Cluster> parts, int pivotLimit) {
    if (blocked >= 0) {
      int dearest = network.dearestScenario(alone.lengths());
      return infeasible(alone, network.demand[dearest], dearest);
    }
    double[] demand = demand(cluster);
    limitCapacities(demand);
    if (routes.fit(open, demand)) {
      return optimal(routes.cost(demand), alone, demand, parts);
    }
    FlowBasis basis = basis(cluster.id());
    State state = simplex.solve(basis, open, demand, Integer.MAX_VALUE);
    if (state == State.OPTIMAL) {
      return optimal(simplex.cost(open), duals(simplex.prices(), true), demand, parts);
    }
    if (state == State.INFEASIBLE) {
      return infeasible(duals(simplex.ray(), false), demand, cluster.scenarios()[0]);
    }
    basis.reset(open);
    return Answer.empty(state, work());
  }

  /** By scenario: the cost of the shortest paths at the point. Empty if one is missing. */
  public Optional<double[]> pathCosts() {
    return blocked >= 0
        ? Optional.empty()
        : Optional.of(Arrays.stream(network.demand).mapToDouble(routes::cost).toArray());
  }

  /** By arc: a scenario's optimal flow at the point. Empty if it has none. */
  public Optional<double[]> loads(int scenario) {
    double[] demand = network.demand[scenario];
    limitCapacities(demand);
    FlowBasis basis = simplex.newBasis();
    basis.reset(open);
    if (simplex.solve(basis, open, demand, Integer.MAX_VALUE) != State.OPTIMAL) {
      return Optional.empty();
    }
    double[] loads = new double[capacity.length];
    for (int k = 0; k < demand.length; k++) {
      for (int q = 0; q < open.edges; q++) {
        loads[open.arc[q]] += simplex.flow(k, open.direction[q]);
      }
    }
    return Optional.of(loads);
  }

  private Answer optimal(double value, Duals duals, double[] demand, List<Cluster> parts) {
    if (integral && !(Math.abs(value - minorant(duals, demand).at(point)) <= TOLERANCE * value)) {
      return Answer.empty(State.FAILED, work());
    }
    List<Minorant> cuts = parts.stream().map(part -> minorant(duals, demand(part))).toList();
    return new Answer(State.OPTIMAL, value, cuts, List.of(), -1, work());
  }

  private Answer infeasible(Duals ray, double[] demand, int culprit) {
    Minorant zero = minorant(ray, demand);
    if (!(zero.at(point) > TOLERANCE * zero.constant())) {
      return Answer.empty(State.FAILED, work());
    }
    double[] row = Arrays.stream(zero.slopes()).map(slope -> -slope / zero.constant()).toArray();
    return new Answer(
        State.INFEASIBLE, Double.NaN, List.of(), List.of(Cut.dense(row, 1)), culprit, work());
  }

  private Duals duals(double[] prices, boolean withCosts) {
    FlowGraph graph = network.graph;
    Duals duals = new Duals(new double[network.commodities()], new double[prices.length]);
    double[] potential = new double[graph.nodes()];
    for (int k = 0; k < network.commodities(); k++) {
      if (routes.send(open, k, prices, withCosts)) {
        System.arraycopy(routes.last().potential, 0, potential, 0, potential.length);
      } else {
        BitSet reached = routes.last().reached();
        Arrays.setAll(potential, i -> reached.get(i) ? 0 : 1);
      }
      duals.lengths()[k] = potential[network.destination[k]];
      for (int e = 0; e < graph.directions(); e++) {
        double rise = potential[graph.head()[e]] - potential[graph.tail()[e]];
        double profit = withCosts ? rise - network.cost[k][e] : rise;
        if (profit > duals.prices()[graph.arc()[e]]) {
          duals.prices()[graph.arc()[e]] = profit;
        }
      }
    }
    return duals;
  }

  private Minorant minorant(Duals duals, double[] demand) {
    double constant = 0;
    double total = 0;
    for (int k = 0; k < demand.length; k++) {
      constant += demand[k] * duals.lengths()[k];
      total += demand[k];
    }
    double[] slopes = new double[capacity.length];
    for (int a = 0; a < slopes.length; a++) {
      slopes[a] = -duals.prices()[a] * Math.min(capacity[a], total);
    }
    return new Minorant(constant, slopes);
  }

  private void limitCapacities(double[] demand) {
    double total = Arrays.stream(demand).sum();
    for (int a = 0; a < capacity.length; a++) {
      // A fully open arc keeps its own capacity, which no rounding of the total can make bind.
      network.capacity[a] =
          widened[a] == 1 ? capacity[a] : Math.min(capacity[a], total) * widened[a];
    }
  }

  private double[] demand(Cluster cluster) {
    int[] scenarios = cluster.scenarios();
    return scenarios.length == 1 ? network.demand[scenarios[0]] : network.meanDemand(scenarios);
  }

  private FlowBasis basis(int id) {
    return bases.computeIfAbsent(
        bases.containsKey(id) || basisBytes < MOST_BASIS_BYTES ? id : 0,
        _ -> {
          FlowBasis basis = simplex.newBasis();
          basis.reset(open);
          basisBytes += basis.bytes() + 12L * capacity.length * network.graph.nodes();
          return basis;
        });
  }

  private long work() {
    return simplex.takeWork() + routes.last().takeWork() + 500;
  }
}
