package org.hedgeway.search.internal.formula;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.sparse.Variable;

/** The columns of a {@link SparseRelaxation}. All bounds are finite. */
final class Columns {
  /** A typical cost, by which the costs here are divided. As a power of two it loses no digit. */
  final double unit;

  double[] cost;
  boolean[] integer;

  /** The simplex sees a column's value divided by this, so that theta's cost is 1 there. */
  double[] scale;

  // The bounds everywhere, and in the region at hand.
  double[] least;
  double[] most;
  double[] lower;
  double[] upper;

  /** Whether the simplex is given the column. The others rest at their lower bounds. */
  boolean[] working;

  Variable[] variables;

  /** The columns that are not 0 for good, and the number of the others. */
  int[] live;

  int removed;

  Columns(LinearModel model) {
    // A few costs for each row are paid; most of the others are far larger.
    double[] sizes =
        Arrays.stream(model.costs()).map(Math::abs).filter(c -> c > 0).sorted().toArray();
    double typical = sizes.length == 0 ? 1 : sizes[Math.min(3 * model.rows(), sizes.length / 2)];
    unit = Math.scalb(1.0, Math.getExponent(typical));
    int count = model.columns();
    cost = new double[count];
    scale = new double[count];
    working = new boolean[count];
    variables = new Variable[count];
    integer = model.integer().clone();
    for (int j = 0; j < count; j++) {
      cost[j] = model.costs()[j] / unit;
      scale[j] = integer[j] || cost[j] == 0 ? 1 : 1 / Math.abs(cost[j]);
      working[j] = !integer[j];
      variables[j] = new Variable();
    }
    least = model.lower().clone();
    most = model.upper().clone();
    lower = least.clone();
    upper = most.clone();
    live = IntStream.range(0, count).toArray();
  }

  /** The same columns and basis, for another LP. */
  Columns(Columns other) {
    unit = other.unit;
    cost = other.cost;
    integer = other.integer.clone();
    scale = other.scale;
    least = other.least.clone();
    most = other.most.clone();
    lower = other.lower.clone();
    upper = other.upper.clone();
    working = other.working.clone();
    live = other.live;
    removed = other.removed;
    variables = new Variable[cost.length];
    for (int j : live) {
      variables[j] = new Variable();
      variables[j].restore(other.variables[j].state());
    }
  }

  int count() {
    return cost.length;
  }

  /** Appends continuous columns from 0 to a bound, with no cost. */
  void append(int more, double bound) {
    int before = count();
    int after = before + more;
    cost = Arrays.copyOf(cost, after);
    integer = Arrays.copyOf(integer, after);
    scale = Arrays.copyOf(scale, after);
    least = Arrays.copyOf(least, after);
    most = Arrays.copyOf(most, after);
    lower = Arrays.copyOf(lower, after);
    upper = Arrays.copyOf(upper, after);
    working = Arrays.copyOf(working, after);
    variables = Arrays.copyOf(variables, after);
    live = Arrays.copyOf(live, live.length + more);
    for (int j = before; j < after; j++) {
      scale[j] = 1;
      most[j] = bound;
      upper[j] = bound;
      working[j] = true;
      variables[j] = new Variable();
      live[live.length - after + j] = j;
    }
  }

  boolean isRemoved(int column) {
    return least[column] == 0 && most[column] == 0;
  }

  /** Makes these columns, whose lower bounds are 0, be 0 for good. */
  void remove(int[] columns) {
    for (int j : columns) {
      most[j] = 0;
      upper[j] = 0;
    }
    live = Arrays.stream(live).filter(j -> !isRemoved(j)).toArray();
    removed = count() - live.length;
  }

  /** Sets the bounds of a region, and returns whether it has any point. */
  boolean restrict(Box box) {
    System.arraycopy(least, 0, lower, 0, count());
    System.arraycopy(most, 0, upper, 0, count());
    box.tighten(lower, upper);
    for (int j : box.columns()) {
      if (lower[j] > upper[j]) {
        return false;
      }
    }
    return true;
  }
}
