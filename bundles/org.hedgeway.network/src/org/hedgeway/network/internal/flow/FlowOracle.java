package org.hedgeway.network.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Stop;

/**
 * The recourse oracle of a {@link PlainNetwork}. Commodities are routed alone first; only if the
 * routes do not fit together does the simplex run, from the cluster's own last basis. Of its answer
 * only the prices of capacity go into the cuts, which are valid whatever those are.
 */
final class FlowOracle implements RecourseOracle {
  /** Beyond this memory, further clusters share one basis. */
  private static final long MOST_BASIS_BYTES = 160L << 20;

  /** A shortage of capacity below this share is left for the engine to judge. */
  private static final double LEAST_SHORTAGE = 1e-7;

  /** How far the primal and the dual value of a design may differ, relative to the larger. */
  private static final double DUALITY_TOLERANCE = 1e-7;

  private final PlainNetwork network;
  private final FlowSimplex simplex;
  private final Routes routes;
  private final Potentials potentials;
  private final Map<Integer, double[]> means = new HashMap<>();
  private final Map<Integer, FlowBasis> bases = new HashMap<>();
  private @Nullable FlowBasis lastUsed;
  private long basisBytes;

  private double[] point;
  private OpenGraph open;
  private boolean routed;
  private boolean hasPotentials;
  private int blocked;
  private long work;

  FlowOracle(PlainNetwork network, Stop stop) {
    this.network = network;
    simplex = new FlowSimplex(network, stop);
    routes = new Routes(network);
    potentials = new Potentials(network);
    point = new double[network.graph.arcs()];
    open = new OpenGraph(network.graph, point);
  }

  @Override
  public void moveTo(double[] newPoint) {
    if (!Arrays.equals(point, newPoint)) {
      point = newPoint;
      open = new OpenGraph(network.graph, point);
      routed = false;
    }
  }

  @Override
  public Answer solve(Cluster cluster, List<Cluster> parts, int pivotLimit) {
    if (!routed || blocked < 0 && !parts.isEmpty() && !hasPotentials) {
      hasPotentials = !parts.isEmpty();
      blocked = routes.find(open, hasPotentials);
      routed = true;
    }
    if (blocked >= 0) {
      double[] prices = new double[network.commodities()];
      prices[blocked] = 1;
      Cut cut = network.graph.connectivityCut(routes.last().reached());
      return new Answer(
          State.INFEASIBLE,
          Double.NaN,
          List.of(),
          List.of(cut),
          network.dearestScenario(prices),
          takeWork());
    }
    double[] demand = demand(cluster);
    if (routes.fit(open, demand)) {
      return finish(State.OPTIMAL, routes.cost(demand), new double[point.length], demand, parts);
    }
    FlowBasis basis = basis(cluster);
    Answer answer = runSimplex(basis, demand, parts, pivotLimit);
    if (answer.state() == State.FAILED) {
      basis.reset(open);
      answer = runSimplex(basis, demand, parts, pivotLimit);
    }
    if (answer.state() == State.FAILED) {
      basis.reset(open);
    }
    return answer;
  }

  private Answer runSimplex(FlowBasis basis, double[] demand, List<Cluster> parts, int pivotLimit) {
    long size = basis.bytes();
    State state = simplex.solve(basis, open, demand, pivotLimit);
    basisBytes += basis.bytes() - size;
    if (state == State.FAILED) {
      return Answer.empty(state, takeWork());
    }
    if (state != State.INFEASIBLE) {
      return finish(
          state,
          state == State.OPTIMAL ? simplex.cost(open) : Double.NaN,
          simplex.prices(),
          demand,
          parts);
    }
    routes.reprice(open, simplex.ray(), false, demand, potentials);
    List<Cut> cuts = feasibilityCuts(demand);
    if (cuts.isEmpty()) {
      return Answer.empty(State.FAILED, takeWork());
    }
    // The same potentials usually give a deeper cut for the scenario that they make dearest.
    int dearest = potentials.dearestScenario();
    List<Cut> deeper =
        network.demand[dearest] == demand ? List.of() : feasibilityCuts(network.demand[dearest]);
    work += (long) network.demand.length * demand.length;
    Answer rest = finish(state, Double.NaN, simplex.prices(), demand, parts);
    return new Answer(
        state,
        Double.NaN,
        rest.minorants(),
        deeper.isEmpty() ? cuts : deeper,
        dearest,
        rest.work());
  }

  /** States the optimality cuts, and at a design confirms the simplex's value by their bound. */
  private Answer finish(
      State state, double value, double[] prices, double[] demand, List<Cluster> parts) {
    List<Minorant> minorants = new ArrayList<>();
    if (!parts.isEmpty()) {
      double bound = routes.reprice(open, prices, true, demand, potentials);
      if (state == State.OPTIMAL
          && open.integral
          && !(Math.abs(value - bound) <= DUALITY_TOLERANCE * Math.max(value, bound))) {
        return Answer.empty(State.FAILED, takeWork());
      }
      parts.forEach(part -> minorants.add(minorant(demand(part), true)));
    }
    return new Answer(state, value, minorants, List.of(), -1, takeWork());
  }

  /**
   * {@code sum_a min(1, g_a / b) y_a >= 1}, if the point violates it. At a design, the open arcs
   * may be moved to the right side, so the closed ones have to make up the rest of b.
   */
  private List<Cut> feasibilityCuts(double[] demand) {
    Minorant ray = minorant(demand, false);
    double shortage = ray.constant();
    for (int a = 0; a < point.length; a++) {
      shortage += ray.slopes()[a] * point[a];
    }
    if (!(shortage > LEAST_SHORTAGE * ray.constant())) {
      return List.of();
    }
    double[] all = new double[point.length];
    double[] closed = new double[point.length];
    for (int a = 0; a < point.length; a++) {
      all[a] = Math.min(1, -ray.slopes()[a] / ray.constant());
      // The margin is for the rounding error of the shortage, which is a difference.
      closed[a] = point[a] > 0 ? 0 : Math.min(1, -ray.slopes()[a] / shortage * (1 + 1e-7));
    }
    return open.integral
        ? List.of(Cut.dense(all, 1), Cut.dense(closed, 1))
        : List.of(Cut.dense(all, 1));
  }

  private Minorant minorant(double[] demand, boolean withCosts) {
    work += 2L * demand.length * point.length;
    return potentials.minorant(demand, withCosts);
  }

  private double[] demand(Cluster cluster) {
    int[] scenarios = cluster.scenarios();
    return scenarios.length == 1
        ? network.demand[scenarios[0]]
        : means.computeIfAbsent(cluster.id(), _ -> network.meanDemand(scenarios));
  }

  /** The cluster's own basis. Its first one is a copy of the basis that was used last. */
  private FlowBasis basis(Cluster cluster) {
    FlowBasis neighbour = lastUsed;
    FlowBasis basis;
    if (bases.containsKey(cluster.id())) {
      basis = bases.get(cluster.id());
    } else if (neighbour != null && basisBytes > MOST_BASIS_BYTES) {
      basis = neighbour;
    } else {
      basis = simplex.newBasis();
      if (neighbour == null) {
        basis.reset(open);
      } else {
        basis.copyFrom(neighbour);
      }
      bases.put(cluster.id(), basis);
      basisBytes += basis.bytes();
    }
    lastUsed = basis;
    return basis;
  }

  private long takeWork() {
    long done = work + simplex.takeWork() + routes.last().takeWork() + 500;
    work = 0;
    return done;
  }
}
