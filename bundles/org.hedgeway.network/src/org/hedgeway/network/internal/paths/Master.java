package org.hedgeway.network.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.NodeLp;
import org.hedgeway.search.internal.sparse.SparseSimplex;
import org.hedgeway.search.internal.sparse.Variable;

/**
 * The restricted master problem: all arcs, and the paths and rows that matter at the moment.
 *
 * <pre>min f y + sum_p c_p z_p   subject to   sum_{p of k} z_p = 1   and the {@link Row}s</pre>
 */
final class Master {
  /** A whole restricted master with its basis: of the arcs, commodities, paths, then rows. */
  record Snapshot(Path[] paths, Row[] rows, float[] weights) implements NodeLp.Start {
    @Override
    public long bytes() {
      // Most paths are shared with other nodes.
      return 12L * paths.length + 4L * rows.length + 4L * weights.length;
    }
  }

  /** The simplex needs a finite bound on a path's share. This one is never reached. */
  private static final double MOST_SHARE = 1.5;

  /** A path or row leaves after it has been of no use in this many solves. */
  private static final int IDLE_PATH = 8;

  private static final int IDLE_ROW = 5;

  final SparseSimplex simplex = new SparseSimplex();
  final List<Variable> design = new ArrayList<>();
  final List<Path> paths = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();

  private final PathNetwork network;
  private final Variable[] commodities;

  /** Costs fall by up to this share inside the simplex, which breaks ties. */
  private final double perturbation;

  // The rows' entries as linked lists, by flow and then by design column. Entry 0 ends a list.
  private final int flows;
  private int[] first = {};
  private int[] next = new int[1024];
  private int[] entryRow = new int[1024];
  private double[] entryValue = new double[1024];
  private int entries;
  private long work;

  /** By arc: the index of its capacity row, or -1. */
  private final int[] capacityRow;

  Master(PathNetwork network, double perturbation) {
    this.network = network;
    this.perturbation = perturbation;
    commodities = new Variable[network.commodities()];
    Arrays.setAll(commodities, _ -> new Variable());
    flows = commodities.length * network.graph.directions();
    capacityRow = new int[network.arcs()];
  }

  /** Adds a row unless it is there, and returns whether it was new. */
  boolean add(Row row) {
    if (row.inLp) {
      return false;
    }
    row.inLp = true;
    row.idle = 0;
    row.setBasic(true);
    return rows.add(row);
  }

  /** Adds the paths, one at most for each commodity, and strikes those that were there. */
  void addNew(List<Path> found) {
    int[] place = new int[commodities.length];
    for (int p = 0; p < found.size(); p++) {
      place[found.get(p).commodity] = p + 1;
    }
    boolean[] known = new boolean[commodities.length];
    for (Path path : paths) {
      int p = place[path.commodity] - 1;
      known[path.commodity] |= p >= 0 && Arrays.equals(path.directions, found.get(p).directions);
    }
    found.removeIf(path -> known[path.commodity]);
    paths.addAll(found);
  }

  SparseSimplex.End solve(double[] lower, double[] upper, double cutoff, Stop stop) {
    while (design.size() < lower.length) {
      design.add(new Variable());
    }
    if (first.length < flows + lower.length) {
      first = new int[flows + 2 * lower.length];
    }
    simplex.clear();
    for (Variable commodity : commodities) {
      simplex.addRow(commodity, 1, 1);
    }
    Arrays.fill(capacityRow, -1);
    entries = 1;
    for (Row row : rows) {
      state(row);
    }
    for (int a = 0; a < lower.length; a++) {
      for (int p = first[flows + a]; p > 0; p = next[p]) {
        simplex.addEntry(entryRow[p], entryValue[p]);
      }
      first[flows + a] = 0;
      simplex.endColumn(design.get(a), perturbed(network.fixedCost[a], a), lower[a], upper[a]);
    }
    for (Path path : paths) {
      state(path, upper);
    }
    for (Row row : rows) {
      for (int flow : row.flows) {
        first[flow] = 0;
      }
    }
    work += 3L * entries;
    SparseSimplex.End end = simplex.solve(cutoff, stop);
    for (Path path : paths) {
      path.idle = path.isBasic() ? 0 : path.idle + 1;
    }
    for (Row row : rows) {
      row.idle = row.isBasic() ? row.idle + 1 : 0;
    }
    return end;
  }

  /**
   * Removes what has been idle, and what closed arcs have made useless. The duals of the rest stay
   * as they are. It must follow a solve directly.
   */
  void purge(double[] lower, double[] upper) {
    for (Row row : rows) {
      boolean closed = row.kind != Row.Kind.CUT && upper[row.arc()] == 0;
      if (closed && !row.isBasic()) {
        // A tight row leaves together with the only column that it holds in the basis.
        Variable partner = simplex.onlyBasicIn(row);
        partner.setBasic(false);
        row.setBasic(partner != row);
      }
      boolean implied = closed || row.kind == Row.Kind.STRONG && lower[row.arc()] == 1;
      row.inLp = !row.isBasic() || !implied && row.idle < IDLE_ROW;
    }
    rows.removeIf(row -> !row.inLp);
    paths.removeIf(path -> !path.isBasic() && (path.idle >= IDLE_PATH || !isOpen(path, upper)));
  }

  long work() {
    return work + simplex.work();
  }

  /** Starts again from the slack basis. */
  void forgetBasis() {
    design.forEach(column -> column.setBasic(false));
    paths.forEach(path -> path.setBasic(false));
  }

  Snapshot snapshot() {
    List<Variable> all = variables();
    float[] weights = new float[all.size()];
    for (int j = 0; j < weights.length; j++) {
      weights[j] = all.get(j).state();
    }
    return new Snapshot(paths.toArray(new Path[0]), rows.toArray(new Row[0]), weights);
  }

  void restore(Snapshot snapshot) {
    rows.forEach(row -> row.inLp = false);
    rows.clear();
    paths.clear();
    for (Row row : snapshot.rows()) {
      row.inLp = true;
      row.idle = 0;
      rows.add(row);
    }
    for (Path path : snapshot.paths()) {
      path.idle = 0;
      paths.add(path);
    }
    List<Variable> all = variables();
    for (int j = 0; j < all.size(); j++) {
      all.get(j).restore(snapshot.weights()[j]);
    }
  }

  private List<Variable> variables() {
    List<Variable> all = new ArrayList<>(design);
    all.addAll(Arrays.asList(commodities));
    all.addAll(paths);
    all.addAll(rows);
    return all;
  }

  private void state(Row row) {
    int index = simplex.addRow(row, row.design.lower(), row.ceiling);
    for (int p = 0; p < row.design.columns().length; p++) {
      link(flows + row.design.columns()[p], index, row.design.values()[p]);
    }
    for (int p = 0; p < row.flows.length; p++) {
      link(row.flows[p], index, row.weights[p]);
    }
    if (row.kind == Row.Kind.CAPACITY) {
      capacityRow[row.arc()] = index;
    }
  }

  private void link(int list, int row, double value) {
    if (entries == next.length) {
      next = Arrays.copyOf(next, 2 * entries);
      entryRow = Arrays.copyOf(entryRow, 2 * entries);
      entryValue = Arrays.copyOf(entryValue, 2 * entries);
    }
    next[entries] = first[list];
    entryRow[entries] = row;
    entryValue[entries] = value;
    first[list] = entries++;
  }

  private void state(Path path, double[] upper) {
    int k = path.commodity;
    int base = network.flow(k, 0);
    if (!path.cycle) {
      simplex.addEntry(k, 1);
    }
    int hash = k;
    for (int e : path.directions) {
      int a = network.graph.arc()[e];
      if (capacityRow[a] >= 0) {
        simplex.addEntry(capacityRow[a], -network.demand[k] / network.capacity[a]);
      }
      for (int p = first[base + e]; p > 0; p = next[p]) {
        simplex.addEntry(entryRow[p], -entryValue[p]);
      }
      hash = 8191 * hash + e;
    }
    simplex.endColumn(path, perturbed(path.cost, hash), 0, isOpen(path, upper) ? MOST_SHARE : 0);
  }

  private double perturbed(double cost, int hash) {
    double share = ((hash + 1) * 0x9E3779B9 >>> 8) / (double) (1 << 24);
    return cost - perturbation * share * Math.abs(cost);
  }

  private boolean isOpen(Path path, double[] upper) {
    for (int e : path.directions) {
      if (upper[network.graph.arc()[e]] == 0) {
        return false;
      }
    }
    return true;
  }
}
