package org.hedgeway.search.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.sparse.SparseSimplex;
import org.hedgeway.search.internal.sparse.Variable;

/**
 * Solves a wide LP by sifting: the simplex gets the working columns, and the others are priced.
 * Nothing is taken on the simplex's word. For any multipliers u, {@code c x >= min u r} over the
 * rows' bounds {@code + min (c - u A) x} over the box, and with c = 0 a positive value proves
 * infeasibility. Values here are in the columns' unit.
 */
final class SiftedLp {
  private static final double TOLERANCE = 1e-9;
  private static final int FEWEST_PRICED = 50;

  private final SparseSimplex simplex = new SparseSimplex();
  private final Columns columns;
  private double[] reduced = new double[0];
  private double bound = Double.NEGATIVE_INFINITY;

  /** The columns that the simplex has, and by column its place among them or -1. */
  private int[] stated = new int[0];

  private int[] place = new int[0];

  /** The cost of the other columns. */
  private double constant;

  private int[] entryRows = new int[0];
  private double[] entryValues = new double[0];
  private long work;

  SiftedLp(Columns columns) {
    this.columns = columns;
  }

  /** A bound that reaches the cutoff counts as an optimum. */
  LpStatus solve(List<Row> rows, double cutoff, Stop stop) {
    double limit = cutoff + TOLERANCE * (1 + Math.abs(cutoff));
    boolean restarted = false;
    while (!stop.requested()) {
      state(rows);
      SparseSimplex.End end = simplex.solve(limit - constant, stop);
      if (end != SparseSimplex.End.UNFINISHED) {
        boolean ray = end == SparseSimplex.End.INFEASIBLE;
        bound = price(rows, simplex.multipliers(), ray ? 0 : 1);
        if (ray ? bound > TOLERANCE : bound >= cutoff) {
          return ray ? LpStatus.INFEASIBLE : LpStatus.OPTIMAL;
        } else if (admit(ray, Math.max(FEWEST_PRICED, rows.size()))) {
          continue;
        } else if (end == SparseSimplex.End.OPTIMAL && Double.isFinite(bound)) {
          return LpStatus.OPTIMAL;
        } else if (end == SparseSimplex.End.CUTOFF) {
          limit = Double.POSITIVE_INFINITY;
          continue;
        }
      }
      if (restarted) {
        return stop.requested() ? LpStatus.STOPPED : LpStatus.FAILED;
      }
      restarted = true;
      rows.forEach(row -> row.restore(1));
      Arrays.stream(stated).forEach(j -> columns.variables[j].restore(0));
    }
    return LpStatus.STOPPED;
  }

  double bound() {
    return bound;
  }

  double reducedCost(int column) {
    return column < reduced.length ? reduced[column] : 0;
  }

  /** The columns that may be basic. */
  int[] stated() {
    return stated;
  }

  double[] point() {
    double[] point = columns.lower.clone();
    for (int j : stated) {
      double value = columns.scale[j] * simplex.value(columns.variables[j]);
      point[j] = Math.clamp(value, columns.lower[j], columns.upper[j]);
    }
    return point;
  }

  /** What some pivots add to the optimum once a fractional column is fixed. It proves nothing. */
  double gain(int column, double value, int pivots, double most) {
    double before = simplex.objective();
    double after = simplex.probe(columns.variables[column], value, pivots, before + most);
    return Math.min(after - before, most);
  }

  long work() {
    return work + simplex.work();
  }

  private void state(List<Row> rows) {
    if (place.length != columns.count()) {
      place = new int[columns.count()];
    }
    for (Row row : rows) {
      row.shed(columns);
    }
    int count = choose();
    int[] starts = new int[count + 2];
    simplex.clear();
    for (Row row : rows) {
      double resting = 0;
      for (int p = 0; p < row.indices.length; p++) {
        int j = row.indices[p];
        if (place[j] >= 0) {
          starts[place[j] + 2]++;
        } else {
          resting += row.values[p] * columns.lower[j];
        }
      }
      simplex.addRow(row, row.low - resting, row.high - resting);
      work += 3L * row.indices.length;
    }
    for (int k = 1; k < starts.length; k++) {
      starts[k] += starts[k - 1];
    }
    transpose(rows, starts);
    for (int k = 0; k < count; k++) {
      int j = stated[k];
      double scale = columns.scale[j];
      for (int p = starts[k]; p < starts[k + 1]; p++) {
        simplex.addEntry(entryRows[p], entryValues[p] * scale);
      }
      simplex.endColumn(
          columns.variables[j],
          columns.cost[j] * scale,
          columns.lower[j] / scale,
          columns.upper[j] / scale);
    }
  }

  /** A fixed column is stated while it is basic, so that the basis stays dual feasible. */
  private int choose() {
    int[] chosen = new int[columns.live.length];
    int count = 0;
    constant = 0;
    Arrays.fill(place, -1);
    for (int j : columns.live) {
      Variable variable = columns.variables[j];
      if (columns.working[j] && (columns.lower[j] < columns.upper[j] || variable.isBasic())) {
        place[j] = count;
        chosen[count++] = j;
      } else {
        constant += columns.cost[j] * columns.lower[j];
      }
    }
    stated = Arrays.copyOf(chosen, count);
    work += 4L * columns.count();
    return count;
  }

  /** Column k starts at {@code starts[k + 1]} before, and at {@code starts[k]} afterwards. */
  private void transpose(List<Row> rows, int[] starts) {
    int entries = starts[starts.length - 1];
    if (entryRows.length < entries) {
      entryRows = new int[2 * entries];
      entryValues = new double[2 * entries];
    }
    for (Row row : rows) {
      for (int p = 0; p < row.indices.length; p++) {
        int k = place[row.indices[p]];
        if (k >= 0) {
          int at = starts[k + 1]++;
          entryRows[at] = row.index();
          entryValues[at] = row.values[p];
        }
      }
    }
  }

  /** Sets the reduced costs, and returns the bound that the multipliers prove. */
  private double price(List<Row> rows, double[] multipliers, double costWeight) {
    if (reduced.length != columns.count()) {
      reduced = new double[columns.count()];
    }
    for (int j : columns.live) {
      reduced[j] = costWeight * columns.cost[j];
    }
    double value = 0;
    for (Row row : rows) {
      double multiplier = multipliers[row.index()];
      if (multiplier != 0) {
        value += multiplier * (multiplier > 0 ? row.low : row.high);
        for (int p = 0; p < row.indices.length; p++) {
          reduced[row.indices[p]] -= multiplier * row.values[p];
        }
      }
    }
    for (int j : columns.live) {
      value += reduced[j] * (reduced[j] > 0 ? columns.lower[j] : columns.upper[j]);
    }
    return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
  }

  /** Gives the simplex the most promising of the other columns, and tells if there were any. */
  private boolean admit(boolean ray, int most) {
    List<Integer> found = new ArrayList<>();
    for (int j : columns.live) {
      if (reduced[j] < -TOLERANCE && !columns.working[j] && columns.lower[j] < columns.upper[j]) {
        found.add(j);
      }
    }
    found.sort(Comparator.comparingDouble(j -> ray ? columns.cost[j] / -reduced[j] : reduced[j]));
    found.stream().limit(most).forEach(j -> columns.working[j] = true);
    return !found.isEmpty();
  }
}
