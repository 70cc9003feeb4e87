package org.hedgeway.routing.internal.program;

import java.util.Arrays;

/** The edges of the complete graph as columns: that of i < j is {@code j (j - 1) / 2 + i}. */
public final class Edges {
  private final int places;
  private final int[] low;
  private final int[] high;

  public Edges(int places) {
    this.places = places;
    low = new int[places * (places - 1) / 2];
    high = new int[low.length];
    for (int j = 1; j < places; j++) {
      for (int i = 0; i < j; i++) {
        low[of(i, j)] = i;
        high[of(i, j)] = j;
      }
    }
  }

  /** The edge between two different places. */
  public static int of(int a, int b) {
    return a < b ? b * (b - 1) / 2 + a : a * (a - 1) / 2 + b;
  }

  public int places() {
    return places;
  }

  /** The number of edges, which is also the column of theta. */
  public int count() {
    return low.length;
  }

  /** The number of edges in a tour. That to a single customer is one edge, driven both ways. */
  public int perTour() {
    return places == 2 ? 1 : places;
  }

  /** The end with the lower number. */
  public int low(int edge) {
    return low[edge];
  }

  public int high(int edge) {
    return high[edge];
  }

  public double[] design(int[] tour) {
    double[] design = new double[count()];
    int last = 0;
    for (int customer : tour) {
      design[of(last, customer)] = 1;
      last = customer;
    }
    design[of(last, 0)] = 1;
    return design;
  }

  /** The tour of a solution, in either direction. */
  public int[] tour(double[] design) {
    return path(design, 0.5, 0);
  }

  /**
   * The customers along the edges with at least a value, from the depot until they end or return.
   *
   * @param avoided a customer that is not to come first, or 0
   */
  int[] path(double[] point, double least, int avoided) {
    int[] path = new int[places - 1];
    int size = 0;
    for (int last = avoided, here = 0; size < path.length; ) {
      int next = 1;
      while (next < places && (next == here || next == last || point[of(here, next)] < least)) {
        next++;
      }
      if (next == places) {
        break;
      }
      path[size++] = next;
      last = here;
      here = next;
    }
    return Arrays.copyOf(path, size);
  }

  /** The edges that have both ends among these places. */
  static int[] inside(int[] set) {
    int[] edges = new int[set.length * (set.length - 1) / 2];
    int size = 0;
    for (int b = 1; b < set.length; b++) {
      for (int a = 0; a < b; a++) {
        edges[size++] = of(set[a], set[b]);
      }
    }
    return edges;
  }

  /** The same tour, driven the other way. */
  public static int[] reversed(int[] tour) {
    int[] back = new int[tour.length];
    Arrays.setAll(back, k -> tour[tour.length - 1 - k]);
    return back;
  }
}
