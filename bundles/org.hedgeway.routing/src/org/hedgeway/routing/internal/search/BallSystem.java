package org.hedgeway.routing.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.search.internal.local.Ball;

/**
 * The local-branching inequalities of one descent. The binary w_n marks the first ball that holds
 * x.
 *
 * <pre>
 * (a) c x + theta >= z0 + sum_n (z_n - z0) w_n
 * (b) Delta_n >= (k_n + 1) (1 - w_1 - ... - w_n)
 * (c) Delta_n <= k_n if w_n = 1
 * (d) w_1 + ... + w_m <= 1
 * </pre>
 *
 * Two rows depart from Rei's. His (a) bounds theta alone by the recourse of a solution, which is
 * false after a truncated search. His (b), {@code Delta_n >= k - n1 (w_1 + ... + w_n)}, is valid
 * but says nothing at a distance of exactly k. Rows (b) and (c) are written in x(S), as in {@link
 * Balls}.
 *
 * @param costs of the edges
 */
record BallSystem(Balls balls, double[] costs, boolean printedBoundary) {
  /**
   * A ball of a descent.
   *
   * @param bound z_n, proven for the part of the ball that lies in no earlier one
   */
  record Level(Ball ball, double bound) {}

  /**
   * The rows.
   *
   * @param base z0, a finite bound that is proven wherever the rows are to hold
   * @param first the column of w_1, which the others follow
   */
  List<Cut> rows(List<Level> levels, double base, int first) {
    List<Cut> rows = new ArrayList<>();
    double[] objective = Arrays.copyOf(costs, first + levels.size());
    objective[costs.length] = 1;
    for (int n = 0; n < levels.size(); n++) {
      Ball ball = levels.get(n).ball();
      int overlap = balls.overlap(ball);
      int[] soFar = IntStream.rangeClosed(first, first + n).toArray();
      rows.add(
          printedBoundary
              ? Balls.row(
                  ball,
                  -2,
                  ball.radius() - balls.farthest(ball),
                  Math.max(costs.length, ball.radius()),
                  soFar)
              : Balls.row(
                  ball,
                  -1,
                  1 - overlap,
                  Math.max(0, ball.ones().cardinality() + 1 - overlap),
                  soFar));
      rows.add(Balls.row(ball, 1, 0, -overlap, first + n));
      double bound = levels.get(n).bound();
      if (bound == Double.POSITIVE_INFINITY) {
        rows.add(new Cut(new int[] {first + n}, new double[] {-1}, 0));
      } else {
        objective[first + n] = -Math.max(0, bound - base);
      }
    }
    double[] minusOnes = new double[levels.size()];
    Arrays.fill(minusOnes, -1);
    rows.add(new Cut(IntStream.range(first, first + levels.size()).toArray(), minusOnes, -1));
    rows.add(Cut.dense(objective, base));
    return rows;
  }
}
