package org.hedgeway.search.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hedgeway.engine.Stop;

/**
 * The dual simplex method with steepest-edge pricing, for {@code min c x} subject to {@code A x - s
 * = 0} and finite bounds on all x and s. With finite bounds every basis is dual feasible after some
 * flips, so rows and columns may come and go between solves, and no first phase is needed.
 *
 * <p>An LP is stated anew for each solve: {@link #clear}, its rows, then its columns. Its answers
 * are not verified. Entries and costs should be near 1.
 */
public final class SparseSimplex {
  /** How a solve ended. */
  public enum End {
    OPTIMAL,
    /** The multipliers are a Farkas ray. */
    INFEASIBLE,
    /** The objective, which only rises, has reached the cutoff. */
    CUTOFF,
    /** Out of pivots, time or digits. */
    UNFINISHED
  }

  private static final double FEASIBILITY = 1e-8;
  private static final double LEAST_PIVOT = 1e-8;

  /** A reduced cost with the wrong sign is taken as 0 up to this size. */
  private static final double DRIFT = 2e-8;

  private static final int MOST_UPDATES = 50;

  private final List<Variable> rowVariables = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final Vectors byColumn = new Vectors();
  private final Vectors byRow = new Vectors();
  private final Factor factor = new Factor();
  private final RatioTest ratios = new RatioTest();
  private final Iterate now = new Iterate();
  private final Iterate saved = new Iterate();

  // By variable: the columns, then the rows.
  private double[] cost = new double[64];
  private double[] lower = new double[64];
  private double[] upper = new double[64];
  private double[] alpha = new double[0];
  private int[] list = new int[0];

  // By row.
  private double[] rowLower = new double[64];
  private double[] rowUpper = new double[64];
  private int[] lastEntry = new int[64];
  private double[] rho = new double[0];
  private double[] side = new double[0];
  private double[] column = new double[0];
  private double[] tau = new double[0];

  private int rows;
  private int columns;
  private boolean stable;

  /** The sign that makes {@link #rho} a ray, or 0 if the last solve found none. */
  private int raySign;

  private long pivots;
  private long work;

  /** Begins a new LP. */
  public void clear() {
    rowVariables.clear();
    variables.clear();
    byColumn.truncate(0);
    rows = 0;
    columns = 0;
  }

  /** Adds a row, and returns its index. */
  public int addRow(Variable row, double low, double high) {
    if (rows == rowLower.length) {
      rowLower = Arrays.copyOf(rowLower, 2 * rows);
      rowUpper = Arrays.copyOf(rowUpper, 2 * rows);
      lastEntry = Arrays.copyOf(lastEntry, 2 * rows);
    }
    rowVariables.add(row);
    rowLower[rows] = low;
    rowUpper[rows] = high;
    lastEntry[rows] = -1;
    row.index = rows;
    return rows++;
  }

  /** Adds to an entry of the column that is being stated. A row may come several times. */
  public void addEntry(int row, double value) {
    if (lastEntry[row] >= byColumn.start[columns]) {
      byColumn.value[lastEntry[row]] += value;
    } else {
      lastEntry[row] = byColumn.entries;
      byColumn.add(row, value);
    }
  }

  /** Ends the column that is being stated. */
  public void endColumn(Variable variable, double price, double low, double high) {
    variable.index = columns++;
    append(variable, price, low, high);
  }

  private void append(Variable variable, double price, double low, double high) {
    int j = variables.size();
    if (j == cost.length) {
      cost = Arrays.copyOf(cost, 2 * j);
      lower = Arrays.copyOf(lower, 2 * j);
      upper = Arrays.copyOf(upper, 2 * j);
    }
    variables.add(variable);
    cost[j] = price;
    lower[j] = low;
    upper[j] = high;
    byColumn.end(-1);
  }

  /** Solves the LP just stated, from the basis that its variables hold, and updates them. */
  public End solve(double cutoff, Stop stop) {
    load();
    End end = End.UNFINISHED;
    for (int left = 200 + (rows + columns) / 2; left > 0 && !stop.requested(); left--) {
      refresh();
      end = iterate(cutoff, MOST_UPDATES);
      if (end != End.UNFINISHED) {
        break;
      }
    }
    for (int j = 0; j < variables.size(); j++) {
      Variable variable = variables.get(j);
      variable.basic = now.basic[j];
      variable.atUpper = now.direction[j] < 0;
      variable.weight = now.weight[j];
    }
    return end;
  }

  /**
   * Makes some pivots with one column fixed, from the optimum, and goes back there.
   *
   * @return the objective reached; infinite if the LP became infeasible
   */
  public double probe(Variable fixed, double value, int mostPivots, double cutoff) {
    int j = fixed.index;
    if (!now.basic[j] || !stable) {
      return now.objective;
    }
    saved.copy(now, rows + columns, rows);
    int updates = factor.updates();
    double low = lower[j];
    double high = upper[j];
    lower[j] = value;
    upper[j] = value;
    End end = iterate(cutoff, mostPivots);
    double reached = end == End.INFEASIBLE ? Double.POSITIVE_INFINITY : now.objective;
    lower[j] = low;
    upper[j] = high;
    now.copy(saved, rows + columns, rows);
    factor.rollBack(updates);
    stable = true;
    raySign = 0;
    return reached;
  }

  public double objective() {
    return now.objective;
  }

  public double value(Variable variable) {
    return now.value[variable.index];
  }

  /** Whether the {@link #multipliers} are a ray. */
  public boolean hasRay() {
    return raySign != 0;
  }

  /** By row: the duals, or the ray of an infeasible LP. Positive at a lower bound. */
  public double[] multipliers() {
    if (raySign == 0) {
      return Arrays.copyOfRange(now.reduced, columns, columns + rows);
    }
    double largest = 0;
    for (int i = 0; i < rows; i++) {
      largest = Math.max(largest, Math.abs(rho[i]));
    }
    double[] ray = new double[rows];
    for (int i = 0; i < rows; i++) {
      ray[i] = raySign * rho[i] / largest;
    }
    return ray;
  }

  /** The only variable that is now marked basic among a row's columns; else the row itself. */
  public Variable onlyBasicIn(Variable row) {
    Variable found = row;
    for (int p = byRow.start[row.index]; p < byRow.start[row.index + 1]; p++) {
      Variable each = variables.get(byRow.index[p]);
      if (each.basic) {
        if (found != row) {
          return row;
        }
        found = each;
      }
    }
    return found;
  }

  public long pivots() {
    return pivots;
  }

  /** The arithmetic done so far, in rough operations. */
  public long work() {
    return work;
  }

  private void load() {
    for (int i = 0; i < rows; i++) {
      byColumn.add(i, -1);
      append(rowVariables.get(i), 0, rowLower[i], rowUpper[i]);
    }
    byRow.transpose(byColumn, rows);
    int size = variables.size();
    now.reserve(size, rows);
    if (alpha.length <= size) {
      alpha = new double[2 * size];
      list = new int[2 * size];
      rho = new double[2 * size];
      side = new double[2 * size];
      column = new double[2 * size];
      tau = new double[2 * size];
    }
    for (int j = 0; j < size; j++) {
      Variable variable = variables.get(j);
      now.basic[j] = variable.basic;
      now.direction[j] = variable.atUpper ? -1 : 1;
      now.weight[j] = variable.weight;
    }
    raySign = 0;
    work += 10L * byColumn.entries;
  }

  /** Factorises the basis, and computes the iterate from nothing. */
  private void refresh() {
    int size = variables.size();
    int count = 0;
    for (int j = 0; j < size; j++) {
      if (now.basic[j]) {
        list[count++] = j;
        now.basic[j] = false;
      }
    }
    factor.factorise(byColumn, list, count, columns, now.head);
    for (int i = 0; i < rows; i++) {
      now.basic[now.head[i]] = true;
      side[i] = cost[now.head[i]];
    }
    factor.solveTransposed(side, rho);
    Arrays.fill(side, 0, rows, 0);
    now.objective = 0;
    for (int j = 0; j < size; j++) {
      now.reduced[j] = now.basic[j] ? 0 : cost[j] - byColumn.dot(j, rho);
      place(j);
    }
    factor.solve(side, column, false);
    for (int i = 0; i < rows; i++) {
      now.value[now.head[i]] = column[i];
      now.objective += cost[now.head[i]] * column[i];
    }
    stable = true;
    work += 20L * factor.size() + 2L * byColumn.entries;
  }

  /** Puts a nonbasic variable at the bound that its reduced cost asks for. */
  private void place(int j) {
    if (now.basic[j]) {
      now.direction[j] = 0;
      return;
    }
    double reduced = now.reduced[j];
    int direction = reduced > DRIFT ? 1 : reduced < -DRIFT || now.direction[j] < 0 ? -1 : 1;
    if (lower[j] == upper[j]) {
      direction = 0;
    } else if (direction * reduced < 0) {
      now.reduced[j] = 0;
    }
    now.direction[j] = direction;
    double value = direction < 0 ? upper[j] : lower[j];
    now.value[j] = value;
    if (value != 0) {
      now.objective += cost[j] * value;
      byColumn.addTo(side, j, -value);
    }
  }

  private End iterate(double cutoff, int mostPivots) {
    for (int made = 0; made < mostPivots && stable; made++) {
      int row = leavingRow();
      if (row < 0) {
        return End.OPTIMAL;
      }
      if (now.objective >= cutoff) {
        return End.CUTOFF;
      }
      int leaving = now.head[row];
      int sign = now.value[leaving] < lower[leaving] ? 1 : -1;
      double target = sign > 0 ? lower[leaving] : upper[leaving];
      factor.inverseRow(row, rho);
      int touched = pivotRow();
      int entering = enteringColumn(touched, sign, sign * (target - now.value[leaving]));
      if (entering < 0) {
        raySign = -sign;
        moveDuals(touched, 0);
        return End.INFEASIBLE;
      }
      flip();
      exchange(row, entering, target, touched);
      now.direction[leaving] = lower[leaving] == upper[leaving] ? 0 : sign;
      pivots++;
      work += 3L * factor.size() + 4L * touched;
    }
    return End.UNFINISHED;
  }

  private int leavingRow() {
    int best = -1;
    double highest = 0;
    for (int i = 0; i < rows; i++) {
      int j = now.head[i];
      double below = lower[j] - now.value[j];
      double excess = below > 0 ? below : now.value[j] - upper[j];
      if (excess > FEASIBILITY && excess * excess > highest * now.weight[j]) {
        highest = excess * excess / now.weight[j];
        best = i;
      }
    }
    return best;
  }

  /** Sets alpha to rho A, lists the variables that it touches, and returns their number. */
  private int pivotRow() {
    int touched = 0;
    int[] indices = byRow.index;
    double[] values = byRow.value;
    for (int i = 0; i < rows; i++) {
      double multiplier = rho[i];
      if (Math.abs(multiplier) > Factor.ZERO) {
        for (int p = byRow.start[i], end = byRow.start[i + 1]; p < end; p++) {
          int j = indices[p];
          double before = alpha[j];
          list[touched] = j;
          touched += before == 0 ? 1 : 0;
          double after = before + multiplier * values[p];
          // An exact 0 would have the variable listed twice.
          alpha[j] = after == 0 ? Double.MIN_NORMAL * 1e100 : after;
        }
      }
    }
    return touched;
  }

  private int enteringColumn(int touched, int sign, double infeasibility) {
    ratios.clear(touched);
    for (int p = 0; p < touched; p++) {
      int j = list[p];
      double pivot = -sign * now.direction[j] * alpha[j];
      if (pivot > LEAST_PIVOT) {
        ratios.add(j, pivot, now.direction[j] * now.reduced[j], upper[j] - lower[j]);
      }
    }
    return ratios.choose(infeasibility, FEASIBILITY);
  }

  private void flip() {
    if (ratios.flips() == 0) {
      return;
    }
    Arrays.fill(side, 0, rows, 0);
    for (int p = 0; p < ratios.flips(); p++) {
      int j = ratios.flipped(p);
      double change = now.direction[j] * (upper[j] - lower[j]);
      now.direction[j] = -now.direction[j];
      now.value[j] = now.direction[j] < 0 ? upper[j] : lower[j];
      now.objective += now.reduced[j] * change;
      byColumn.addTo(side, j, -change);
    }
    factor.solve(side, column, false);
    for (int i = 0; i < rows; i++) {
      now.value[now.head[i]] += column[i];
    }
  }

  private void exchange(int row, int entering, double target, int touched) {
    Arrays.fill(side, 0, rows, 0);
    byColumn.addTo(side, entering, 1);
    factor.solve(side, column, true);
    double pivot = alpha[entering];
    int leaving = now.head[row];
    double step = (now.value[leaving] - target) / pivot;
    double reduced =
        now.direction[entering] * now.reduced[entering] > 0 ? now.reduced[entering] : 0;
    moveDuals(touched, reduced / pivot);
    moveBasics(step, pivot, entering);
    now.objective += reduced * step;
    now.value[entering] += step;
    now.value[leaving] = target;
    now.reduced[entering] = 0;
    now.reduced[leaving] = -reduced / pivot;
    now.direction[entering] = 0;
    now.basic[entering] = true;
    now.basic[leaving] = false;
    now.head[row] = entering;
    stable = factor.update(row, pivot);
  }

  /** Takes the dual step, and clears alpha. */
  private void moveDuals(int touched, double step) {
    for (int p = 0; p < touched; p++) {
      int j = list[p];
      now.reduced[j] -= now.basic[j] ? 0 : step * alpha[j];
      alpha[j] = 0;
    }
  }

  /** Takes the primal step, and updates the weights (Forrest and Goldfarb). */
  private void moveBasics(double step, double pivot, int entering) {
    double length = 0;
    for (int i = 0; i < rows; i++) {
      length += rho[i] * rho[i];
    }
    factor.solve(rho, tau, false);
    double scale = 1 / pivot;
    for (int i = 0; i < rows; i++) {
      if (column[i] != 0) {
        int j = now.head[i];
        double ratio = column[i] * scale;
        double weight = now.weight[j] + ratio * (ratio * length - 2 * tau[i]);
        double least = 1e-2 + 0.1 * ratio * ratio;
        now.value[j] -= step * column[i];
        now.weight[j] = weight > least ? weight : least;
      }
    }
    now.weight[entering] = length * scale * scale;
  }
}
