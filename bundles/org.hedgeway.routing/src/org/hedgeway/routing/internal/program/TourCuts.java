package org.hedgeway.routing.internal.program;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.formula.FormulaCuts;

/** Structure: the subtour, partial-route and tour cuts. */
public record TourCuts(Edges edges, Recourse recourse) implements FormulaCuts {
  private static final double WHOLE = 1 - 1e-7;

  public static TourCuts of(RoutingData data) {
    return new TourCuts(new Edges(data.size()), new Recourse(data));
  }

  /** The cuts for other demands on the same places. */
  public TourCuts with(RoutingData other) {
    return new TourCuts(edges, new Recourse(other));
  }

  @Override
  public double least() {
    return recourse.least();
  }

  @Override
  public double most() {
    return Math.max(recourse.most(), least());
  }

  @Override
  public double recourse(double[] design) {
    return recourse.of(edges.tour(design));
  }

  @Override
  public List<Cut> feasibilityCuts(double[] point) {
    return Subtours.separate(edges, point);
  }

  /** The partial route that the whole edges at the depot begin. */
  @Override
  public List<Cut> optimalityCuts(double[] point) {
    int[] one = edges.path(point, WHOLE, 0);
    if (one.length == 0 || point[Edges.of(0, one[one.length - 1])] >= WHOLE && one.length > 1) {
      return List.of();
    }
    int[] other = edges.path(point, WHOLE, one[0]);
    double missing = partialRecourse(one, other) - point[edges.count()];
    return one.length + other.length < edges.places() - 1 && missing > 1e-6 * recourse.dearestTrip()
        ? List.of(partialRoute(one, other))
        : List.of();
  }

  /** Qp: a bound for the tours with these two paths from the depot, in either direction. */
  public double partialRecourse(int[] one, int[] other) {
    return Math.min(
        recourse.partial(one, Edges.reversed(other)), recourse.partial(other, Edges.reversed(one)));
  }

  /**
   * Hjorring and Holt's cut {@code theta >= L + (Qp - L) W(x)}. U has the ends of the paths S and T
   * and all customers on neither. A tour has at most |U| - 1 edges inside U, so {@code W = x(S) +
   * x(T) + x(U) - |S| - |T| - |U| + 2} is 1 if it has both paths and at most 0 if not. This form
   * also holds where T has no edge, for which the published constant is 1 too low.
   *
   * @param one the customers of S, at least one
   */
  public Cut partialRoute(int[] one, int[] other) {
    boolean[] passed = new boolean[edges.places()];
    IntStream.Builder columns = IntStream.builder();
    for (int[] path : new int[][] {one, other}) {
      int last = 0;
      for (int customer : path) {
        passed[last] = true;
        columns.add(Edges.of(last, customer));
        last = customer;
      }
    }
    int[] rest = IntStream.range(0, passed.length).filter(j -> !passed[j]).toArray();
    Arrays.stream(Edges.inside(rest)).forEach(columns);
    int[] all = columns.add(edges.count()).build().toArray();
    double slope = Math.max(0, partialRecourse(one, other) - least());
    double[] values = new double[all.length];
    Arrays.fill(values, -slope);
    values[all.length - 1] = 1;
    return new Cut(all, values, least() + slope * (2 - one.length - other.length - rest.length));
  }

  /** Any other tour lacks two of this one's edges at least. */
  @Override
  public Cut exclusion(double[] design) {
    int[] columns = new int[edges.perTour()];
    for (int e = 0, size = 0; size < columns.length; e++) {
      if (design[e] > 0.5) {
        columns[size++] = e;
      }
    }
    double[] values = new double[columns.length];
    Arrays.fill(values, -1);
    return new Cut(columns, values, 2 - columns.length);
  }

  @Override
  public Optional<double[]> start(int seed, Stop stop) {
    return Optional.of(edges.design(new TourSearch(recourse.data(), seed).first(stop)));
  }
}
