package org.hedgeway.network.internal.heuristic;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.network.internal.program.NetworkData;

/**
 * The state of {@link DropAndSwap} in one solve. Moves are judged by the host's quick estimate;
 * only the design at the end of a descent meets all scenarios.
 */
final class ArcSearch implements Heuristic.Session {
  /** How often a descent is repaired after its end has failed in some scenario. */
  private static final int REPAIRS = 8;

  private static final double USED = 1e-6;

  /** An arc that the relaxation opens less is added only if the design is infeasible without it. */
  private static final double ROUNDED_UP = 0.1;

  private final List<NetworkData.Link> arcs;

  /** The candidate arcs that some relaxation has used. */
  private final BitSet seen = new BitSet();

  /** The cost of the last incumbent whose neighbours were tried. */
  private double polished = Double.POSITIVE_INFINITY;

  ArcSearch(NetworkData network) {
    arcs = network.arcs();
  }

  @Override
  public void search(double[] relaxation, Heuristic.Host host) {
    double[] design = new double[arcs.size()];
    for (int a = 0; a < design.length; a++) {
      design[a] = relaxation[a] > ROUNDED_UP ? 1 : 0;
      if (relaxation[a] > USED && isCandidate(a)) {
        seen.set(a);
      }
    }
    // Dear arcs that the relaxation hardly uses go first.
    int[] order =
        IntStream.range(0, design.length)
            .filter(this::isCandidate)
            .boxed()
            .sorted(
                Comparator.comparingDouble(a ->
                    -arcs.get(a).fixedCost() * (1.05 - relaxation[a]) / (relaxation[a] + 0.05)))
            .mapToInt(Integer::intValue)
            .toArray();
    descend(design, order, host);
    while (host.incumbentCost() < polished && !host.exhausted()) {
      polished = host.incumbentCost();
      swap(host.incumbent().orElseThrow().clone(), order, host);
    }
  }

  /** Drops arcs in order. If the result fails in some scenario, repairs it and drops again. */
  private void descend(double[] design, int[] order, Heuristic.Host host) {
    double[] start = design.clone();
    for (int attempt = 0; attempt <= REPAIRS; attempt++) {
      double cost = reopen(design, start, order, host);
      if (cost == Double.POSITIVE_INFINITY) {
        cost = reopen(design, host.incumbent().orElse(start), order, host);
      }
      cost = drop(design, cost, order, host);

      if (!Double.isFinite(cost)
          || cost >= host.incumbentCost()
          || host.submit(design) != Double.POSITIVE_INFINITY) {
        return;
      }
    }
  }

  /**
   * Opens arcs of another design in reverse order, in doubling batches, until it seems feasible.
   */
  private static double reopen(double[] design, double[] spare, int[] order, Heuristic.Host host) {
    double cost = host.estimate(design, Double.POSITIVE_INFINITY);
    int next = order.length - 1;
    for (int batch = 1; cost == Double.POSITIVE_INFINITY && next >= 0; batch *= 2) {
      int opened = 0;
      for (; next >= 0 && opened < batch; next--) {
        if (design[order[next]] < spare[order[next]]) {
          design[order[next]] = 1;
          opened++;
        }
      }
      cost = opened > 0 ? host.estimate(design, Double.POSITIVE_INFINITY) : cost;
    }
    return cost;
  }

  private double drop(double[] design, double start, int[] order, Heuristic.Host host) {
    double cost = start;
    for (int p = 0; p < order.length && Double.isFinite(cost) && !host.exhausted(); p++) {
      if (design[order[p]] == 1) {
        cost = keepIfBetter(design, cost, -1, order[p], host);
      }
    }
    return cost;
  }

  /** Adds each arc seen, alone or in exchange for an arc with the same tail or head. */
  private void swap(double[] design, int[] order, Heuristic.Host host) {
    double cost = host.estimate(design, Double.POSITIVE_INFINITY);
    for (int p = order.length - 1; p >= 0 && Double.isFinite(cost) && !host.exhausted(); p--) {
      int added = order[p];
      if (design[added] == 1 || !seen.get(added)) {
        continue;
      }
      double[] trial = design.clone();
      double better = keepIfBetter(trial, cost, added, -1, host);
      for (int q = 0; q < order.length && better == cost; q++) {
        if (design[order[q]] == 1 && adjacent(added, order[q])) {
          better = keepIfBetter(trial, cost, added, order[q], host);
        }
      }
      if (better < cost) {
        better = drop(trial, better, order, host);
        double before = host.incumbentCost();
        if (host.submit(trial) < before) {
          System.arraycopy(trial, 0, design, 0, design.length);
          cost = better;
        }
      }
    }
  }

  /** Opens one arc and closes another, either of which may be -1, if that lowers the estimate. */
  private static double keepIfBetter(
      double[] design, double cost, int opened, int closed, Heuristic.Host host) {
    flip(design, opened, closed);
    double estimate = host.estimate(design, cost);
    if (estimate < cost && Double.isFinite(estimate)) {
      return estimate;
    }
    flip(design, closed, opened);
    return cost;
  }

  private static void flip(double[] design, int opened, int closed) {
    if (opened >= 0) {
      design[opened] = 1;
    }
    if (closed >= 0) {
      design[closed] = 0;
    }
  }

  private boolean adjacent(int a, int b) {
    return arcs.get(a).tail() == arcs.get(b).tail() || arcs.get(a).head() == arcs.get(b).head();
  }

  private boolean isCandidate(int arc) {
    return arcs.get(arc).state() == NetworkData.State.CANDIDATE;
  }
}
