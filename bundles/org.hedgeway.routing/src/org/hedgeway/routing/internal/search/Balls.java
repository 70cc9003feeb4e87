package org.hedgeway.routing.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.routing.internal.program.Edges;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.local.Ball;
import org.hedgeway.search.internal.local.Neighbourhood;

/**
 * Hamming balls among tours, as sparse rows. Every tour has n edges, so its distance from a centre
 * with the edges S is {@code Delta = |S| + n - 2 x(S)}, and a row's side can be rounded.
 */
final class Balls {
  private final int[] columns;
  private final int perTour;

  Balls(Edges edges) {
    columns = IntStream.range(0, edges.count()).toArray();
    perTour = edges.perTour();
  }

  int[] columns() {
    return columns;
  }

  /** The ball of radius 3, which holds a tour and no other. */
  Ball only(double[] design) {
    return Ball.around(columns, design, 3);
  }

  /** The greatest distance from the ball's centre: {@code |S| + n}. */
  int farthest(Ball ball) {
    return ball.ones().cardinality() + perTour;
  }

  /** The least x(S) inside the ball. */
  int overlap(Ball ball) {
    return Math.ceilDiv(farthest(ball) - ball.radius(), 2);
  }

  Cut outside(Ball ball) {
    return row(ball, -1, 1 - overlap(ball), 0);
  }

  /** The points outside all these balls. */
  Region outside(List<Ball> balls) {
    return new Region(
        Box.ALL, balls.stream().map(this::outside).toList(), Double.NEGATIVE_INFINITY);
  }

  Region region(Neighbourhood neighbourhood) {
    List<Cut> rows = new ArrayList<>(outside(neighbourhood.excluded()).rows());
    rows.add(row(neighbourhood.ball(), 1, overlap(neighbourhood.ball()), 0));
    return new Region(Box.ALL, List.copyOf(rows), Double.NEGATIVE_INFINITY);
  }

  /** The row {@code factor x(S) + weight (sum of the further columns) >= side}. */
  static Cut row(Ball ball, double factor, double side, double weight, int... further) {
    int[] indices = IntStream.concat(ball.ones().stream(), Arrays.stream(further)).toArray();
    double[] values = new double[indices.length];
    Arrays.fill(values, factor);
    Arrays.fill(values, values.length - further.length, values.length, weight);
    return new Cut(indices, values, side);
  }
}
