package org.hedgeway.network.internal.flow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.internal.program.NetworkData;

/**
 * A quick solution of the mean scenario's strong relaxation, by the volume algorithm (Barahona and
 * Anbil) on the Lagrangian dual of flow conservation:
 *
 * <pre>max over pi of  sum_k d_k (pi_Dk - pi_Ok) + sum_a min { (f_a - g_a(pi)) y_a : y_a allowed }
 * </pre>
 *
 * with g as in {@link Potentials}. An iteration is one knapsack for each arc and no LP. The best
 * potentials give a Benders cut that alone carries their bound, and the average of the y is near
 * the relaxation's optimum. On large networks that saves dozens of the dearest rounds.
 */
final class VolumeAscent {
  private static final int MOST_ITERATIONS = 1500;

  /** The ascent ends when this many iterations gain less than the tolerance. */
  private static final int WINDOW = 50;

  private static final double TOLERANCE = 5e-4;

  /** The weight of the newest solution in the averages. */
  private static final double BLEND = 0.04;

  /** The step shrinks after this many iterations without a better bound. */
  private static final int PATIENCE = 12;

  private final PlainNetwork network;
  private final Potentials potentials;
  private final double[] demand;

  // By node and commodity. An excess is the demand at a node less the flow that arrives there.
  private final double[][] best;
  private final double[][] excess;
  private final double[][] meanExcess;

  // By arc.
  private final double[] design;
  private final double[] meanDesign;

  VolumeAscent(PlainNetwork network) {
    this.network = network;
    potentials = new Potentials(network);
    demand = network.meanDemand(IntStream.range(0, network.demand.length).toArray());
    best = new double[network.graph.nodes()][demand.length];
    excess = new double[best.length][demand.length];
    meanExcess = new double[best.length][demand.length];
    design = new double[network.graph.arcs()];
    meanDesign = new double[design.length];
  }

  /** Climbs, and states the cuts of the best potentials for these clusters. */
  RecourseOracle.Start run(List<RecourseOracle.Cluster> clusters, Stop stop) {
    startAtShortestPaths();
    double bound = evaluate();
    average(1);
    copy(potentials.byNode(), best);
    double pace = 0.1;
    double reference = bound;
    for (int iteration = 1, idle = 0;
        iteration <= MOST_ITERATIONS && !stop.requested();
        iteration++) {
      if (!move(pace * 0.1 * Math.abs(bound))) {
        break;
      }
      double value = evaluate();
      boolean aligned = average(BLEND) >= 0;
      if (value > bound) {
        bound = value;
        copy(potentials.byNode(), best);
        pace = Math.min(2, aligned ? 1.1 * pace : pace);
        idle = 0;
      } else if (++idle % PATIENCE == 0) {
        pace *= 0.66;
      }
      if (iteration % WINDOW == 0) {
        if (iteration > 2 * WINDOW && bound - reference <= TOLERANCE * Math.abs(bound)) {

          break;
        }
        reference = bound;
      }
    }
    copy(best, potentials.byNode());
    return new RecourseOracle.Start(
        meanDesign,
        clusters.stream()
            .map(cluster -> potentials.minorant(network.meanDemand(cluster.scenarios()), true))
            .toList());
  }

  /** The potentials of the weak relaxation, in which a unit pays its share of the fixed cost. */
  private void startAtShortestPaths() {
    double total = Arrays.stream(demand).sum();
    double[] allowed = new double[design.length];
    double[] prices = new double[design.length];
    for (int a = 0; a < design.length; a++) {
      NetworkData.Link arc = network.data.arcs().get(a);
      double room = Math.min(network.capacity[a], total);
      allowed[a] = arc.state() != NetworkData.State.FORBIDDEN && room > 0 ? 1 : 0;
      prices[a] =
          allowed[a] == 1 && arc.state() == NetworkData.State.CANDIDATE
              ? Math.max(0, arc.fixedCost()) / room
              : 0;
    }
    OpenGraph open = new OpenGraph(network.graph, allowed);
    Routes routes = new Routes(network);
    double[] central = new double[best.length];
    for (int k = 0; k < demand.length; k++) {
      if (routes.send(open, k, prices, true)) {
        routes.last().centralPotentials(central);
        potentials.set(k, central);
      }
    }
  }

  /** Solves the Lagrangian problem at the current potentials, and returns its value. */
  private double evaluate() {
    double value = 0;
    for (double[] row : excess) {
      Arrays.fill(row, 0);
    }
    for (int k = 0; k < demand.length; k++) {
      double length = potentials.length(k);
      value += demand[k] * length;
      double sent = length < network.penalty[k] ? demand[k] : 0;
      excess[network.destination[k]][k] = sent;
      excess[network.origin[k]][k] = -sent;
    }
    for (int a = 0; a < design.length; a++) {
      NetworkData.Link arc = network.data.arcs().get(a);
      boolean existing = arc.state() == NetworkData.State.EXISTING;
      double net = (existing ? 0 : arc.fixedCost()) - potentials.gain(a, demand, true);
      design[a] = existing || net < 0 && arc.state() == NetworkData.State.CANDIDATE ? 1 : 0;
      if (design[a] == 1) {
        value += net;
        potentials.ship(a, demand, excess);
      }
    }
    return value;
  }

  /** Blends the last solution into the averages. Returns the product of the two directions. */
  private double average(double weight) {
    double product = 0;
    for (int i = 0; i < best.length; i++) {
      for (int k = 0; k < demand.length; k++) {
        product += excess[i][k] * meanExcess[i][k];
        meanExcess[i][k] += weight * (excess[i][k] - meanExcess[i][k]);
      }
    }
    for (int a = 0; a < design.length; a++) {
      meanDesign[a] += weight * (design[a] - meanDesign[a]);
    }
    return product;
  }

  /** Steps from the best potentials along the mean excess, as far as promises this gain. */
  private boolean move(double gain) {
    double squared = 0;
    for (double[] row : meanExcess) {
      for (double entry : row) {
        squared += entry * entry;
      }
    }
    double step = gain / squared;
    for (int i = 0; i < best.length; i++) {
      double[] target = potentials.byNode()[i];
      for (int k = 0; k < demand.length; k++) {
        target[k] = best[i][k] + step * meanExcess[i][k];
      }
    }
    return step > 0 && Double.isFinite(step);
  }

  private static void copy(double[][] from, double[][] to) {
    for (int i = 0; i < from.length; i++) {
      System.arraycopy(from[i], 0, to[i], 0, from[i].length);
    }
  }
}
