package org.hedgeway.decomposition.internal.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/**
 * The cutting-plane model of the total cost, {@code f y + sum_g max_k minorant_gk(y)}, over the
 * first stage and the feasibility cuts. It only proposes points: no bound rests on it.
 */
public final class CostModel {
  /** A projection costs the cube of the columns; with more, it costs more than it saves. */
  private static final int WIDEST = 600;

  /** For each group. The minorant that has gone longest without being the highest makes room. */
  private static final int MOST_MINORANTS = 64;

  /** The oldest feasibility cut makes room. */
  private static final int MOST_FEASIBILITY_CUTS = 2000;

  /** An inequality of length 1 may be missed by this share of the point's size. */
  private static final double TOLERANCE = 1e-12;

  private static final class Piece {
    private final Minorant minorant;
    private long lastUse;

    Piece(Minorant minorant, long lastUse) {
      this.minorant = minorant;
      this.lastUse = lastUse;
    }
  }

  private final LinearModel first;
  private final double[] floors;
  private final List<Cut> rows = new ArrayList<>();
  private final List<Cut> feasibilityCuts = new ArrayList<>();
  private final List<List<Piece>> pieces = new ArrayList<>();
  private long clock;

  /** A model that knows only a lower bound for each group, which may be infinite. */
  public CostModel(LinearModel first, double[] floors) {
    this.first = first;
    this.floors = floors.clone();
    for (int g = 0; g < floors.length; g++) {
      pieces.add(new ArrayList<>());
    }
    SparseMatrix matrix = first.matrix();
    for (int i = 0; i < first.rows(); i++) {
      int from = matrix.starts()[i];
      int to = matrix.starts()[i + 1];
      int[] columns = Arrays.copyOfRange(matrix.indices(), from, to);
      double[] values = Arrays.copyOfRange(matrix.values(), from, to);
      keep(rows, new Cut(columns, values, first.rowLower()[i]), 1);
      keep(rows, new Cut(columns, values, first.rowUpper()[i]), -1);
    }
  }

  /** Keeps the inequality times the sign, at length 1, unless it is void. */
  private static void keep(List<Cut> list, Cut cut, double sign) {
    double factor = sign / cut.norm();
    if (Double.isFinite(factor) && Double.isFinite(cut.lower())) {
      double[] values = cut.values().clone();
      Arrays.setAll(values, p -> factor * values[p]);
      list.add(new Cut(cut.columns(), values, factor * cut.lower()));
    }
  }

  public void add(Cut feasibilityCut) {
    if (feasibilityCuts.size() == MOST_FEASIBILITY_CUTS) {
      feasibilityCuts.removeFirst();
    }
    keep(feasibilityCuts, feasibilityCut, 1);
  }

  /** Adds a minorant of a group's share of the expected recourse. */
  public void add(int group, Minorant minorant) {
    List<Piece> own = pieces.get(group);
    if (own.size() == MOST_MINORANTS) {
      own.remove(own.stream().min(Comparator.comparingLong(piece -> piece.lastUse)).orElseThrow());
    }
    own.add(new Piece(minorant, ++clock));
  }

  /** The model of a group's share at a point. */
  public double share(int group, double[] point) {
    return share(group, point, new double[point.length]);
  }

  /** The same, with its gradient added to a vector. */
  private double share(int group, double[] point, double[] gradient) {
    List<Piece> own = pieces.get(group);
    double highest = floors[group];
    int best = -1;
    for (int k = 0; k < own.size(); k++) {
      double value = own.get(k).minorant.at(point);
      if (value > highest) {
        highest = value;
        best = k;
      }
    }
    if (best >= 0) {
      own.get(best).lastUse = ++clock;
      double[] slopes = own.get(best).minorant.slopes();
      for (int j = 0; j < slopes.length; j++) {
        gradient[j] += slopes[j];
      }
    }
    return highest;
  }

  /**
   * The point nearest to the centre whose modelled cost is at most the level, if it can be found.
   *
   * @param slack by how much the level may be missed
   */
  public Optional<double[]> project(double[] centre, double level, double slack, Stop stop) {
    if (centre.length > WIDEST) {
      return Optional.empty();
    }
    return Projection.of(centre, point -> violated(point, level, slack), stop).map(this::inBox);
  }

  /** The point within the column bounds, and on those from which only rounding parts it. */
  public double[] inBox(double[] point) {
    double tolerance = tolerance(point);
    double[] inside = point.clone();
    for (int j = 0; j < inside.length; j++) {
      if (inside[j] < first.lower()[j] + tolerance) {
        inside[j] = first.lower()[j];
      } else if (inside[j] > first.upper()[j] - tolerance) {
        inside[j] = first.upper()[j];
      }
    }
    return inside;
  }

  /** The most violated inequality of the cheapest kind that has one. */
  private Optional<Cut> violated(double[] point, double level, double slack) {
    double tolerance = tolerance(point);
    Optional<Cut> cut = violatedBound(point, tolerance);
    cut = cut.isPresent() ? cut : mostViolated(rows, point, tolerance);
    cut = cut.isPresent() ? cut : mostViolated(feasibilityCuts, point, tolerance);
    if (cut.isPresent() || level == Double.POSITIVE_INFINITY) {
      return cut;
    }
    double[] gradient = first.costs().clone();
    double value = first.cost(point);
    for (int g = 0; g < floors.length; g++) {
      value += share(g, point, gradient);
    }
    // value + gradient . (y - point) <= level
    double side = value - level;
    for (int j = 0; j < gradient.length; j++) {
      side -= gradient[j] * point[j];
      gradient[j] = -gradient[j];
    }
    return value > level + slack ? Optional.of(Cut.dense(gradient, side)) : Optional.empty();
  }

  private Optional<Cut> violatedBound(double[] point, double tolerance) {
    int worst = -1;
    double most = tolerance;
    for (int j = 0; j < point.length; j++) {
      double violation = Math.max(first.lower()[j] - point[j], point[j] - first.upper()[j]);
      if (violation > most) {
        most = violation;
        worst = j;
      }
    }
    if (worst < 0) {
      return Optional.empty();
    }
    int[] column = {worst};
    return Optional.of(
        point[worst] < first.lower()[worst]
            ? new Cut(column, new double[] {1}, first.lower()[worst])
            : new Cut(column, new double[] {-1}, -first.upper()[worst]));
  }

  private static Optional<Cut> mostViolated(List<Cut> cuts, double[] point, double tolerance) {
    int worst = -1;
    double most = tolerance;
    for (int i = 0; i < cuts.size(); i++) {
      double violation = cuts.get(i).violation(point);
      if (violation > most) {
        most = violation;
        worst = i;
      }
    }
    return worst < 0 ? Optional.empty() : Optional.of(cuts.get(worst));
  }

  private static double tolerance(double[] point) {
    double largest = 0;
    for (double value : point) {
      largest = Math.max(largest, Math.abs(value));
    }
    return TOLERANCE * (1 + largest);
  }
}
