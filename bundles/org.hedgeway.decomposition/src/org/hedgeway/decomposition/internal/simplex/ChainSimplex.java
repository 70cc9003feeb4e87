package org.hedgeway.decomposition.internal.simplex;

import java.util.Arrays;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;

/**
 * Solves a chain of LPs of one shape, each from the basis and the inverse that the last one left.
 * Where only bounds and right-hand sides change, that basis stays dual feasible: a scenario that it
 * suits costs no pivot (bunching), and a similar one a few of the dual simplex method. Otherwise
 * costs are shifted to make it so, and the primal method takes the shifts out again.
 *
 * <p>Its answers are claims. Callers verify them, and go to the engine if they do not hold.
 */
public final class ChainSimplex {
  /** With more rows, the inverse takes over 16 MB and a sparse engine is faster. */
  private static final int MOST_ROWS = 1400;

  private static final double PRIMAL_TOLERANCE = 1e-9;
  private static final double DUAL_TOLERANCE = 1e-10;
  private static final double PIVOT_TOLERANCE = 1e-8;

  /** The inverse is rebuilt after this many pivots for each row, and a few more. */
  private static final int LIFE = 20;

  private final BasisInverse basis;
  private final int width;
  private final double[] lower;
  private final double[] upper;
  private final double[] value;
  private final double[] reduced;

  /** By nonbasic variable: whether it rests at its upper bound. */
  private final boolean[] high;

  private final int[] candidates;
  private final double[] scaledCosts;
  private double[] costs = new double[0];
  private double unit = 1;

  /** Whether the reduced costs are those of the true costs. */
  private boolean priced;

  private boolean sound;
  private double raySign;
  private int pivots;

  /** A simplex for models of this one's size. */
  public ChainSimplex(LinearModel shape) {
    basis = new BasisInverse(shape.rows(), shape.columns());
    width = shape.columns();
    int count = width + shape.rows();
    lower = new double[count];
    upper = new double[count];
    value = new double[count];
    reduced = new double[count];
    high = new boolean[count];
    candidates = new int[count];
    scaledCosts = new double[width];
    basis.reset(shape.matrix());
  }

  /** Whether models of this size are worth trying. */
  public static boolean suits(LinearModel model) {
    return model.rows() <= MOST_ROWS;
  }

  public boolean fits(LinearModel model) {
    return model.rows() == basis.height && model.columns() == width;
  }

  /** Whether the present basis is dual feasible for this model as it was for the last. */
  public boolean continues(LinearModel model) {
    return model.matrix() == basis.matrix() && Arrays.equals(model.costs(), costs);
  }

  /** The basic variables, from which a later solve may start. */
  public int[] basis() {
    return basis.basic.clone();
  }

  /** Makes the next solve compute everything anew, after an answer that did not verify. */
  public void distrust() {
    sound = false;
  }

  /**
   * Solves a model whose bounds do not cross.
   *
   * @param start basic variables, or none to go on from the last solve
   * @return OPTIMAL, INFEASIBLE, STOPPED or FAILED, which stands for unbounded too
   */
  public LpStatus solve(LinearModel model, int[] start, Stop stop) {
    load(model, start);
    pivots = 0;
    rest();
    basis.balance(value);
    int patience = 10 * basis.height + width + 100;
    int corrections = 0;
    for (int step = 1; step <= patience && sound; step++) {
      if (step % 256 == 0 && stop.requested()) {
        return LpStatus.STOPPED;
      }
      int leaving = leavingPosition();
      if (leaving >= 0) {
        if (!dualPivot(leaving)) {
          return LpStatus.INFEASIBLE;
        }
      } else if (!priced) {
        basis.price(scaledCosts, reduced);
        priced = true;
        while (sound && step++ < patience && primalPivot()) {
          if (step % 256 == 0 && stop.requested()) {
            return LpStatus.STOPPED;
          }
        }
      } else if (!basis.balance(value)) {
        return LpStatus.OPTIMAL;
      } else if (++corrections > 3) {
        break;
      }
    }
    sound = false;
    return LpStatus.FAILED;
  }

  /** The optimal column values, within their bounds. */
  public double[] primal() {
    double[] x = new double[width];
    for (int j = 0; j < width; j++) {
      x[j] = value[j] < lower[j] ? lower[j] : value[j] > upper[j] ? upper[j] : value[j];
    }
    return x;
  }

  public double[] duals() {
    double[] duals = new double[basis.height];
    for (int i = 0; i < duals.length; i++) {
      duals[i] = unit * reduced[width + i];
    }
    return duals;
  }

  /** The row of the inverse whose basic variable nothing could repair, signed as duals are. */
  public double[] farkas() {
    double[] ray = new double[basis.height];
    for (int i = 0; i < ray.length; i++) {
      ray[i] = -raySign * basis.row.values[width + i];
    }
    return ray;
  }

  /** The pivots of the last solve. */
  public int pivots() {
    return pivots;
  }

  /** A typical cost of the last model. */
  public double costUnit() {
    return unit;
  }

  /** The arithmetic done so far, in rough operations. It never depends on the clock. */
  public long work() {
    return basis.work;
  }

  private void load(LinearModel model, int[] start) {
    boolean rebuild =
        !sound || model.matrix() != basis.matrix() || basis.age > LIFE * basis.height + 500;
    boolean reprice = !priced || rebuild || start.length > 0;
    if (rebuild || start.length > 0) {
      boolean[] wanted = new boolean[value.length];
      for (int variable : start.length > 0 ? start : basis.basic) {
        wanted[variable] = true;
      }
      if (rebuild) {
        basis.reset(model.matrix());
        Arrays.fill(value, 0);
      }
      basis.moveTo(wanted);
    }
    if (!Arrays.equals(model.costs(), costs)) {
      costs = model.costs();
      unit = model.costUnit();
      Arrays.setAll(scaledCosts, j -> costs[j] / unit);
      reprice = true;
    }
    if (reprice) {
      basis.price(scaledCosts, reduced);
    }
    priced = true;
    sound = true;
    System.arraycopy(model.lower(), 0, lower, 0, width);
    System.arraycopy(model.upper(), 0, upper, 0, width);
    System.arraycopy(model.rowLower(), 0, lower, width, basis.height);
    System.arraycopy(model.rowUpper(), 0, upper, width, basis.height);
    basis.work += 8L * value.length;
  }

  /**
   * Puts each nonbasic variable at the bound that its reduced cost asks for. Where that is missing,
   * the cost is shifted, by amounts that differ so that the ratio test meets few ties.
   */
  private void rest() {
    for (int v = 0; v < value.length; v++) {
      if (basis.position[v] >= 0) {
        continue;
      }
      boolean firm = Math.abs(reduced[v]) > DUAL_TOLERANCE;
      boolean up = firm ? reduced[v] < 0 : high[v];
      double bound = up ? upper[v] : lower[v];
      if (Double.isInfinite(bound)) {
        up = !up;
        bound = up ? upper[v] : lower[v];
        boolean free = Double.isInfinite(bound);
        if (firm) {
          reduced[v] = free ? 0 : (up ? -1e-3 : 1e-3) * (1 + (v * 37L % 101) / 101.0);
          priced = false;
        }
        bound = free ? 0 : bound;
      }
      high[v] = up;
      value[v] = bound;
    }
  }

  /** The position whose infeasibility is largest beside its edge's length, or -1. */
  private int leavingPosition() {
    int best = -1;
    double highest = 0;
    int[] basic = basis.basic;
    for (int k = 0; k < basic.length; k++) {
      int v = basic[k];
      double x = value[v];
      if (x < lower[v] - PRIMAL_TOLERANCE || x > upper[v] + PRIMAL_TOLERANCE) {
        double excess = x < lower[v] ? lower[v] - x : x - upper[v];
        double score = excess * excess / Math.max(basis.weights[k], 1e-12);
        if (score > highest && excess > 1e-13 * Math.abs(x)) {
          highest = score;
          best = k;
        }
      }
    }
    basis.work += 2L * basic.length;
    return best;
  }

  /** Moves a basic variable to the bound that it breaks. Returns false if nothing can enter. */
  private boolean dualPivot(int k) {
    int leaving = basis.basic[k];
    boolean above = value[leaving] > upper[leaving];
    raySign = above ? 1 : -1;
    basis.computeRow(k, true);
    int entering = enteringVariable();
    if (entering < 0) {
      return false;
    }
    if (reduced[entering] * raySign * basis.row.values[entering] < 0) {
      reduced[entering] = 0;
    }
    basis.computeColumn(entering);
    double bound = above ? upper[leaving] : lower[leaving];
    move(entering, (value[leaving] - bound) / basis.row.values[entering]);
    exchange(k, entering, above);
    return true;
  }

  /** Harris's test: among the ratios that are least within the tolerance, the largest pivot. */
  private int enteringVariable() {
    double[] row = basis.row.values;
    double limit = Double.POSITIVE_INFINITY;
    int count = 0;
    for (int p = 0; p < basis.row.size; p++) {
      int v = basis.row.places[p];
      double pivot = raySign * row[v];
      if (basis.position[v] < 0
          && (pivot > PIVOT_TOLERANCE
              ? value[v] < upper[v]
              : pivot < -PIVOT_TOLERANCE && value[v] > lower[v])) {
        candidates[count++] = v;
        double room = pivot > 0 ? reduced[v] : -reduced[v];
        room = (room > 0 ? room : 0) + DUAL_TOLERANCE;
        if (room < limit * Math.abs(pivot)) {
          limit = room / Math.abs(pivot);
        }
      }
    }
    int best = -1;
    double largest = 0;
    for (int p = 0; p < count; p++) {
      int v = candidates[p];
      if (Math.abs(row[v]) > largest && reduced[v] / (raySign * row[v]) <= limit) {
        largest = Math.abs(row[v]);
        best = v;
      }
    }
    return best;
  }

  /** Moves the variable with the steepest reduced cost. Returns false if there is none. */
  private boolean primalPivot() {
    int entering = -1;
    double steepest = DUAL_TOLERANCE;
    for (int v = 0; v < value.length; v++) {
      if (Math.abs(reduced[v]) > steepest
          && (reduced[v] < 0 ? value[v] < upper[v] : value[v] > lower[v])) {
        steepest = Math.abs(reduced[v]);
        entering = v;
      }
    }
    basis.work += value.length;
    if (entering < 0) {
      return false;
    }
    double way = reduced[entering] < 0 ? 1 : -1;
    basis.computeColumn(entering);
    double range = way > 0 ? upper[entering] - value[entering] : value[entering] - lower[entering];
    int k = blockingPosition(way, range);
    if (k >= 0) {
      double rate = -way * basis.column.values[k];
      move(entering, way * room(k, rate) / Math.abs(rate));
      basis.computeRow(k, true);
      exchange(k, entering, rate > 0);
    } else if (Double.isFinite(range)) {
      move(entering, way * range);
      high[entering] = way > 0;
      value[entering] = way > 0 ? upper[entering] : lower[entering];
    } else {
      sound = false;
    }
    return true;
  }

  /** Harris's test for the primal method. Returns -1 if nothing blocks within the range. */
  private int blockingPosition(double way, double range) {
    BasisInverse.Sparse column = basis.column;
    double limit = Double.POSITIVE_INFINITY;
    for (int p = 0; p < column.size; p++) {
      double rate = -way * column.values[column.places[p]];
      if (Math.abs(rate) > PIVOT_TOLERANCE) {
        double room = room(column.places[p], rate) + PRIMAL_TOLERANCE / 10;
        limit = Math.min(limit, room / Math.abs(rate));
      }
    }
    int best = -1;
    double largest = PIVOT_TOLERANCE;
    for (int p = 0; limit < range && p < column.size; p++) {
      int k = column.places[p];
      double rate = -way * column.values[k];
      if (Math.abs(rate) > largest && room(k, rate) <= limit * Math.abs(rate)) {
        largest = Math.abs(rate);
        best = k;
      }
    }
    return best;
  }

  /** How far a basic variable can go in the direction of the rate. */
  private double room(int k, double rate) {
    int v = basis.basic[k];
    return Math.max(0, rate > 0 ? upper[v] - value[v] : value[v] - lower[v]);
  }

  private void move(int entering, double step) {
    BasisInverse.Sparse column = basis.column;
    for (int p = 0; p < column.size; p++) {
      int k = column.places[p];
      value[basis.basic[k]] -= step * column.values[k];
    }
    value[entering] += step;
  }

  private void exchange(int k, int entering, boolean leavesHigh) {
    BasisInverse.Sparse row = basis.row;
    double pivot = row.values[entering];
    // The pivot is computed twice, by row and by column. If they differ, the inverse has decayed.
    if (!(Math.abs(pivot - basis.column.values[k]) <= 1e-7 * Math.abs(pivot))) {
      sound = false;
      return;
    }
    int leaving = basis.basic[k];
    double step = reduced[entering] / pivot;
    for (int p = 0; step != 0 && p < row.size; p++) {
      int v = row.places[p];
      if (basis.position[v] < 0) {
        reduced[v] -= step * row.values[v];
      }
    }
    reduced[entering] = 0;
    reduced[leaving] = -step;
    high[leaving] = leavesHigh;
    value[leaving] = leavesHigh ? upper[leaving] : lower[leaving];
    basis.exchange(k, entering);
    pivots++;
  }
}
