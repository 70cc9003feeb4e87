package org.hedgeway.network.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/** All rows that the master may get: capacities, strong inequalities, and a bounded set of cuts. */
final class RowPool {
  private static final double VIOLATION = 5e-8;

  /** A cut comes back from the pool only if it is missed by this much. */
  private static final double CUT_VIOLATION = 1e-4;

  private static final long MOST_ENTRIES = 3_000_000;

  private final int mostCuts;
  private final PathNetwork network;
  private final Master master;

  // By arc.
  private final Row[] capacities;
  private final double[] load;

  /** By direction: the other one of its arc, or itself. */
  private final int[] reverse;

  // By flow. A strong row is made on demand, and kept under the arc's own direction.
  private final @Nullable Row[] strong;
  private final double[] shares;

  /** The flows whose shares are not 0. */
  private int[] used = new int[256];

  private int usedCount;
  private long work;
  private long entries;
  private long dropped;
  private long strongRows;
  private final List<Row> cuts = new ArrayList<>();

  RowPool(PathNetwork network, Master master, int mostCuts) {
    this.mostCuts = mostCuts;
    this.network = network;
    this.master = master;
    capacities = new Row[network.arcs()];
    Arrays.setAll(capacities, Row::capacity);
    load = new double[network.arcs()];
    reverse = new int[network.graph.directions()];
    for (int e = 0; e < reverse.length; e++) {
      reverse[e] = network.graph.arc()[e];
      reverse[network.graph.arc()[e]] = e;
    }
    shares = new double[network.commodities() * reverse.length];
    strong = new @Nullable Row[shares.length];
  }

  /** By flow: the share of its commodity at the last optimum. */
  double[] shares() {
    return shares;
  }

  /** Keeps a cut, and adds it to the master if the last optimum violates it. */
  boolean offer(Row cut, double[] point) {
    if (cuts.size() >= mostCuts || entries > MOST_ENTRIES) {
      forget(Math.ceilDiv(cuts.size(), 2), _ -> true);
    }
    cuts.add(cut);
    entries += cut.entries();
    return cut.violation(point, shares) > VIOLATION && master.add(cut);
  }

  /** Adds the capacity rows of a new path, through which it pays for arcs that are not in use. */
  void addRowsOf(Path path) {
    for (int e : path.directions) {
      int a = network.graph.arc()[e];
      if (Double.isFinite(network.capacity[a])) {
        master.add(capacities[a]);
      }
    }
  }

  /** Reads the master's optimum, adds the rows that it violates, and returns their number. */
  int addViolated(double[] point) {
    read();
    int added = 0;
    for (int a = 0; a < load.length; a++) {
      if (load[a] > 0 && load[a] / network.capacity[a] > point[a] + VIOLATION) {
        added += master.add(capacities[a]) ? 1 : 0;
      }
    }
    for (int p = 0; p < usedCount; p++) {
      int k = used[p] / reverse.length;
      int e = used[p] % reverse.length;
      int a = network.graph.arc()[e];
      double share = shares[used[p]] + (reverse[e] == e ? 0 : shares[network.flow(k, reverse[e])]);
      if (share > point[a] + VIOLATION) {
        added += master.add(strong(k, a)) ? 1 : 0;
      }
    }
    return added;
  }

  /** Adds the kept cuts that the last optimum violates, and returns their number. */
  int addViolatedCuts(double[] point) {
    int added = 0;
    work += entries;
    for (Row cut : cuts) {
      if (!cut.inLp && cut.violation(point, shares) > CUT_VIOLATION) {
        added += master.add(cut) ? 1 : 0;
      }
    }
    return added;
  }

  void forgetIdleFlowCuts() {
    forget(cuts.size(), cut -> cut.flows.length > 0);
  }

  long dropped() {
    return dropped;
  }

  /** How many strong inequalities have ever been needed. */
  long strongRows() {
    return strongRows;
  }

  /** Forgets the chosen ones among the oldest cuts, unless they are in use. */
  private void forget(int oldest, Predicate<Row> chosen) {
    int before = cuts.size();
    cuts.subList(0, oldest).removeIf(chosen.and(cut -> !cut.inLp));
    dropped += before - cuts.size();
    entries = cuts.stream().mapToLong(Row::entries).sum();
  }

  long work() {
    return work;
  }

  private void read() {
    for (int p = 0; p < usedCount; p++) {
      shares[used[p]] = 0;
    }
    usedCount = 0;
    Arrays.fill(load, 0);
    for (Path path : master.paths) {
      double share = master.simplex.value(path);
      if (share > 1e-11) {
        for (int e : path.directions) {
          carry(network.flow(path.commodity, e), share);
          load[network.graph.arc()[e]] += share * network.demand[path.commodity];
        }
      }
    }
  }

  private void carry(int flow, double share) {
    if (shares[flow] == 0) {
      used = usedCount == used.length ? Arrays.copyOf(used, 2 * usedCount) : used;
      used[usedCount++] = flow;
    }
    shares[flow] += share;
  }

  private Row strong(int commodity, int arc) {
    int flow = network.flow(commodity, arc);
    Row row = strong[flow];
    if (row == null) {
      row =
          reverse[arc] == arc
              ? Row.strong(arc, flow)
              : Row.strong(arc, flow, network.flow(commodity, reverse[arc]));
      strong[flow] = row;
      strongRows++;
    }
    return row;
  }
}
