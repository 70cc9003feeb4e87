package org.hedgeway.routing.internal.family;

import java.util.List;
import org.hedgeway.routing.internal.routing.Place;
import org.hedgeway.routing.internal.routing.Routing;

/** The metrics, of which all but the first are TSPLIB's. */
final class Distances {
  /** TSPLIB's published optima rest on these two values. */
  private static final double PI = 3.141592;

  private static final double EARTH_RADIUS = 6378.388;

  private Distances() {}

  /** The distances between these places of a valid problem. */
  static double[][] of(Routing problem, List<Place> places) {
    double[][] distances = new double[places.size()][places.size()];
    for (int j = 1; j < distances.length; j++) {
      for (int i = 0; i < j; i++) {
        distances[i][j] = between(problem, places.get(i), places.get(j));
        distances[j][i] = distances[i][j];
      }
    }
    return distances;
  }

  /** The number of rows of a square matrix with so many entries, rounded down. */
  static int rows(double[] matrix) {
    return (int) Math.sqrt(matrix.length);
  }

  private static double between(Routing problem, Place a, Place b) {
    double dx = a.getX() - b.getX();
    double dy = a.getY() - b.getY();
    double square = dx * dx + dy * dy;
    double[] matrix = problem.getDistances();
    return switch (problem.getMetric()) {
      case EUCLIDEAN -> Math.sqrt(square);
      case ROUNDED -> Math.floor(Math.sqrt(square) + 0.5);
      case CEILING -> Math.ceil(Math.sqrt(square));
      case ATT -> Math.ceil(Math.sqrt(square / 10));
      case GEOGRAPHIC -> kilometres(a, b);
      case MATRIX -> matrix[(a.getMatrixRow() - 1) * rows(matrix) + b.getMatrixRow() - 1];
    };
  }

  private static double kilometres(Place a, Place b) {
    double across = StrictMath.cos(PI * (a.getLongitude() - b.getLongitude()) / 180);
    double apart = StrictMath.cos(PI * (a.getLatitude() - b.getLatitude()) / 180);
    double together = StrictMath.cos(PI * (a.getLatitude() + b.getLatitude()) / 180);
    double cosine = ((1 + across) * apart - (1 - across) * together) / 2;
    return Math.floor(EARTH_RADIUS * StrictMath.acos(Math.clamp(cosine, -1, 1)) + 1);
  }
}
