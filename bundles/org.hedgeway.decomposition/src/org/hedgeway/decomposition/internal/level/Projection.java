package org.hedgeway.decomposition.internal.level;

import java.util.Optional;
import java.util.function.Function;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.Stop;

/**
 * The point of a polyhedron nearest to a given one, by the dual active-set method of Goldfarb and
 * Idnani. It needs only one violated inequality at a time, so the polyhedron may have far more of
 * them than could be listed. The normals N of the active ones are kept as {@code N = Q R}.
 */
final class Projection {
  /** A normal lies in the span of the active ones if less than this is left of its square. */
  private static final double DEPENDENT = 1e-18;

  private final double[] point;

  /** By column. The first {@code active} span the active normals, the rest their complement. */
  private final double[][] q;

  /** By column; upper triangular. */
  private final double[][] r;

  private final double[] multipliers;
  private int active;

  private Projection(double[] centre) {
    int size = centre.length;
    point = centre.clone();
    q = new double[size][size];
    r = new double[size][];
    multipliers = new double[size];
    for (int k = 0; k < size; k++) {
      q[k][k] = 1;
    }
  }

  /**
   * The projection of the centre. Empty if the polyhedron seems empty, or the method is slow to
   * end.
   *
   * @param violated gives an inequality that a point violates, unless it is inside
   */
  static Optional<double[]> of(
      double[] centre, Function<double[], Optional<Cut>> violated, Stop stop) {
    Projection projection = new Projection(centre);
    for (int step = 0; step < 20 * centre.length + 100 && !stop.requested(); step++) {
      Optional<Cut> cut = violated.apply(projection.point);
      if (cut.isEmpty()) {
        return Optional.of(projection.point);
      }
      if (!projection.enforce(cut.get())) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Moves onto the cut, releasing active ones whose multipliers fall to 0 on the way. */
  private boolean enforce(Cut cut) {
    double norm = cut.norm();
    double multiplier = 0;
    while (norm > 0) {
      double[] normal = rotated(cut, norm);
      double free = 0;
      for (int k = active; k < normal.length; k++) {
        free += normal[k] * normal[k];
      }
      double full =
          free > DEPENDENT
              ? Math.max(0, cut.violation(point)) / norm / free
              : Double.POSITIVE_INFINITY;
      double[] rates = solveTriangle(normal);
      double step = full;
      int released = -1;
      for (int k = 0; k < active; k++) {
        if (rates[k] > 1e-12 && multipliers[k] < step * rates[k]) {
          step = Math.max(0, multipliers[k] / rates[k]);
          released = k;
        }
      }
      if (!Double.isFinite(step)) {
        return false;
      }
      for (int k = 0; k < active; k++) {
        multipliers[k] -= step * rates[k];
      }
      multiplier += step;
      if (free > DEPENDENT) {
        advance(normal, step);
      }
      if (released < 0) {
        activate(normal, multiplier);
        return true;
      }
      release(released);
    }
    return false;
  }

  /** The cut's unit normal in the basis Q. */
  private double[] rotated(Cut cut, double norm) {
    int[] columns = cut.columns();
    double[] values = cut.values();
    double[] normal = new double[point.length];
    for (int k = 0; k < normal.length; k++) {
      double[] axis = q[k];
      double sum = 0;
      for (int p = 0; p < columns.length; p++) {
        sum += axis[columns[p]] * values[p];
      }
      normal[k] = sum / norm;
    }
    return normal;
  }

  /** The normal's part in the active span, as a combination of the active normals. */
  private double[] solveTriangle(double[] normal) {
    double[] rates = normal.clone();
    for (int k = active - 1; k >= 0; k--) {
      double[] column = r[k];
      double rate = rates[k] / column[k];
      rates[k] = rate;
      for (int i = 0; rate != 0 && i < k; i++) {
        rates[i] -= rate * column[i];
      }
    }
    return rates;
  }

  /** Moves along the part of the normal that leaves the active inequalities tight. */
  private void advance(double[] normal, double step) {
    for (int k = active; k < normal.length; k++) {
      double[] axis = q[k];
      double factor = step * normal[k];
      for (int j = 0; factor != 0 && j < point.length; j++) {
        point[j] += factor * axis[j];
      }
    }
  }

  private void activate(double[] normal, double multiplier) {
    for (int k = active + 1; k < normal.length; k++) {
      if (normal[k] != 0) {
        double length = Math.sqrt(normal[active] * normal[active] + normal[k] * normal[k]);
        if (length > 0) {
          rotate(q[active], q[k], normal[active] / length, normal[k] / length);
        }
        normal[active] = length;
        normal[k] = 0;
      }
    }
    r[active] = normal;
    multipliers[active++] = multiplier;
  }

  private void release(int index) {
    active--;
    System.arraycopy(r, index + 1, r, index, active - index);
    System.arraycopy(multipliers, index + 1, multipliers, index, active - index);
    for (int k = index; k < active; k++) {
      double length = Math.sqrt(r[k][k] * r[k][k] + r[k][k + 1] * r[k][k + 1]);
      double cos = r[k][k] / length;
      double sin = r[k][k + 1] / length;
      for (int c = k; c < active; c++) {
        double top = r[c][k];
        r[c][k] = cos * top + sin * r[c][k + 1];
        r[c][k + 1] = cos * r[c][k + 1] - sin * top;
      }
      rotate(q[k], q[k + 1], cos, sin);
    }
  }

  private static void rotate(double[] a, double[] b, double cos, double sin) {
    for (int j = 0; j < a.length; j++) {
      double top = a[j];
      a[j] = cos * top + sin * b[j];
      b[j] = cos * b[j] - sin * top;
    }
  }
}
