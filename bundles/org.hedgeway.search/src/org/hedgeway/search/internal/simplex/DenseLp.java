package org.hedgeway.search.internal.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hedgeway.engine.Basis;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/**
 * An {@link LpSolver} for small, well-scaled LPs whose slack basis is dual feasible: each column
 * has the bound that its cost pushes it to. Anything else is {@link LpStatus#FAILED}. A warm solve
 * costs microseconds, where a call into a native engine costs hundreds of them.
 */
public final class DenseLp implements LpSolver {
  private static final int PIVOTS_PER_REBUILD = 400;
  private static final double RESIDUAL_TOLERANCE = 1e-7;

  private record Row(int[] columns, double[] values) {}

  private final List<Row> rows = new ArrayList<>();
  private double[] costs = new double[0];

  // By variable: the columns, then the rows.
  private double[] lower = new double[0];
  private double[] upper = new double[0];
  private byte[] status = new byte[0];
  private double[] value = new double[0];

  private Tableau tableau = new Tableau(0);
  private boolean stale = true;
  private double[] ray = new double[0];
  private int iterations;

  public DenseLp(LinearModel model) {
    addColumns(model.costs(), model.lower(), model.upper(), SparseMatrix.empty(model.columns()));
    addRows(model.matrix(), model.rowLower(), model.rowUpper());
  }

  @Override
  public int columns() {
    return costs.length;
  }

  @Override
  public int rows() {
    return rows.size();
  }

  @Override
  public void setBounds(double[] newLower, double[] newUpper) {
    System.arraycopy(newLower, 0, lower, 0, columns());
    System.arraycopy(newUpper, 0, upper, 0, columns());
  }

  @Override
  public void setRowBounds(double[] newLower, double[] newUpper) {
    System.arraycopy(newLower, 0, lower, columns(), rows());
    System.arraycopy(newUpper, 0, upper, columns(), rows());
  }

  @Override
  public void setCosts(double[] newCosts) {
    costs = newCosts.clone();
    stale = true;
  }

  @Override
  public void addRows(SparseMatrix added, double[] newLower, double[] newUpper) {
    insertVariables(lower.length, newLower, newUpper, Basis.BASIC);
    for (int i = 0; i < added.rows(); i++) {
      int from = added.starts()[i];
      int to = added.starts()[i + 1];
      Row row =
          new Row(
              Arrays.copyOfRange(added.indices(), from, to),
              Arrays.copyOfRange(added.values(), from, to));
      rows.add(row);
      if (!stale) {
        tableau.addRow(row.columns(), row.values());
      }
    }
  }

  @Override
  public void deleteRows(int[] deleted) {
    int[] newIndex = new int[lower.length];
    for (int p = deleted.length - 1; p >= 0; p--) {
      int variable = columns() + deleted[p];
      newIndex[variable] = -1;
      stale = stale || !tableau.isBasic(variable);
      rows.remove(deleted[p]);
    }
    int kept = 0;
    for (int v = 0; v < newIndex.length; v++) {
      if (newIndex[v] == 0) {
        lower[kept] = lower[v];
        upper[kept] = upper[v];
        status[kept] = status[v];
        newIndex[v] = kept++;
      }
    }
    lower = Arrays.copyOf(lower, kept);
    upper = Arrays.copyOf(upper, kept);
    status = Arrays.copyOf(status, kept);
    if (!stale) {
      tableau.renumber(newIndex);
    }
  }

  @Override
  public void addColumns(
      double[] newCosts, double[] newLower, double[] newUpper, SparseMatrix entries) {
    int first = columns();
    insertVariables(first, newLower, newUpper, Basis.AT_LOWER);
    costs = inserted(costs, first, newCosts);
    for (int j = 0; j < newCosts.length; j++) {
      for (int p = entries.starts()[j]; p < entries.starts()[j + 1]; p++) {
        Row row = rows.get(entries.indices()[p]);
        int size = row.columns().length;
        int[] columns = Arrays.copyOf(row.columns(), size + 1);
        columns[size] = first + j;
        rows.set(
            entries.indices()[p],
            new Row(columns, inserted(row.values(), size, entries.values()[p])));
      }
    }
    tableau = new Tableau(columns());
    stale = true;
  }

  @Override
  public LpStatus solve(Stop stop, int iterationLimit) {
    iterations = 0;
    value = new double[lower.length];
    for (int v = 0; v < lower.length; v++) {
      if (lower[v] > upper[v]) {
        ray = new double[rows()];
        return LpStatus.INFEASIBLE;
      }
    }
    DualSimplex simplex = new DualSimplex(tableau, lower, upper, status, value);
    int patience = 20 * lower.length + 100;
    // Each pass ends in an answer, or in a tableau that has drifted and is built again.
    for (int doubts = 0; doubts < 3 && iterations < patience; ) {
      if (!start(simplex)) {
        return LpStatus.FAILED;
      }
      LpStatus state = LpStatus.ITERATION_LIMIT;
      for (int n = 0; n < PIVOTS_PER_REBUILD && state == LpStatus.ITERATION_LIMIT; n++) {
        if (iterations >= iterationLimit) {
          return state;
        }
        if (n % 16 == 15 && stop.requested()) {
          return LpStatus.STOPPED;
        }
        state = simplex.step();
        iterations += state == LpStatus.ITERATION_LIMIT ? 1 : 0;
      }
      if (state != LpStatus.ITERATION_LIMIT) {
        if (accurate()) {
          ray = state == LpStatus.INFEASIBLE ? simplex.farkas() : ray;
          return state;
        }
        doubts++;
      }
      stale = true;
    }
    return LpStatus.FAILED;
  }

  /** Brings the tableau to the wanted basis, or to the slack basis if that is not dual feasible. */
  private boolean start(DualSimplex simplex) {
    if (stale || tableau.age > PIVOTS_PER_REBUILD + tableau.height) {
      rebuild();
    }
    tableau.moveTo(status);
    if (simplex.start()) {
      return true;
    }
    rebuild();
    return simplex.start();
  }

  private void rebuild() {
    tableau.clear(costs);
    rows.forEach(row -> tableau.addRow(row.columns(), row.values()));
    stale = false;
  }

  /** Whether the values satisfy the original rows. */
  private boolean accurate() {
    for (int i = 0; i < rows(); i++) {
      Row row = rows.get(i);
      double residual = -value[columns() + i];
      double size = 1;
      for (int p = 0; p < row.columns().length; p++) {
        double term = row.values()[p] * value[row.columns()[p]];
        residual += term;
        size += Math.abs(term);
      }
      if (!(Math.abs(residual) <= RESIDUAL_TOLERANCE * size)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double objective() {
    double sum = 0;
    for (int j = 0; j < columns(); j++) {
      sum += costs[j] * value[j];
    }
    return sum;
  }

  @Override
  public double[] primal() {
    return Arrays.copyOf(value, columns());
  }

  @Override
  public double[] duals() {
    double[] duals = new double[rows()];
    for (int j = 0; j < columns(); j++) {
      if (tableau.nonbasic[j] >= columns()) {
        duals[tableau.nonbasic[j] - columns()] = tableau.reducedCosts[j];
      }
    }
    return duals;
  }

  @Override
  public double[] farkas() {
    return ray.clone();
  }

  @Override
  public int iterations() {
    return iterations;
  }

  @Override
  public Optional<Basis> basis() {
    return Optional.of(
        new Basis(
            Arrays.copyOf(status, columns()),
            Arrays.copyOfRange(status, columns(), status.length)));
  }

  @Override
  public void setBasis(Basis basis) {
    if (basis.columns().length == columns() && basis.rows().length == rows()) {
      System.arraycopy(basis.columns(), 0, status, 0, columns());
      System.arraycopy(basis.rows(), 0, status, columns(), rows());
    }
  }

  @Override
  public void close() {
    // Nothing lies outside the heap.
  }

  private void insertVariables(int at, double[] newLower, double[] newUpper, byte place) {
    byte[] old = status;
    status = Arrays.copyOf(old, old.length + newLower.length);
    Arrays.fill(status, at, at + newLower.length, place);
    System.arraycopy(old, at, status, at + newLower.length, old.length - at);
    lower = inserted(lower, at, newLower);
    upper = inserted(upper, at, newUpper);
  }

  private static double[] inserted(double[] array, int at, double... values) {
    double[] result = Arrays.copyOf(array, array.length + values.length);
    System.arraycopy(values, 0, result, at, values.length);
    System.arraycopy(array, at, result, at + values.length, array.length - at);
    return result;
  }
}
