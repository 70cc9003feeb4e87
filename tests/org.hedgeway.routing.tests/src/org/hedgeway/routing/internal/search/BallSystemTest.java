package org.hedgeway.routing.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.routing.internal.program.Edges;
import org.hedgeway.routing.internal.search.BallSystem.Level;
import org.hedgeway.routing.tests.Routes;
import org.hedgeway.search.internal.local.Ball;
import org.junit.jupiter.api.Test;

/** The local-branching inequalities, on all tours of six places. */
class BallSystemTest {
  private final Edges edges = new Edges(6);
  private final Balls balls = new Balls(edges);
  private final List<double[]> tours =
      Routes.tours(5).stream().filter(tour -> tour[0] < tour[4]).map(edges::design).toList();

  private Ball ball(double[] centre, int radius) {
    return Ball.around(balls.columns(), centre, radius);
  }

  /** The least {@code c x + theta} that the rows allow at a tour, over all w. */
  private double least(
      List<Level> levels, double base, boolean printed, double[] costs, double[] tour) {
    List<Cut> rows = new BallSystem(balls, costs, printed).rows(levels, base, 16);
    double least = Double.POSITIVE_INFINITY;
    for (int bits = 0; bits < 1 << levels.size(); bits++) {
      double[] point = Arrays.copyOf(tour, 16 + levels.size());
      for (int n = 0; n < levels.size(); n++) {
        point[16 + n] = bits >> n & 1;
      }
      if (rows.subList(0, rows.size() - 1).stream().allMatch(row -> row.violation(point) <= 0)) {
        least = Math.min(least, rows.getLast().violation(point));
      }
    }
    for (int e = 0; e < costs.length; e++) {
      least += costs[e] * tour[e];
    }
    return least;
  }

  @Test
  void toursLieAtEvenDistancesOfFourOrMore() {
    Ball ball = ball(tours.getFirst(), 4);
    assertEquals(
        Map.of(0, 1L, 4, 9L, 6, 20L, 8, 15L, 10, 12L, 12, 3L),
        tours.stream()
            .collect(
                Collectors.groupingBy(tour -> (int) ball.distance(tour), Collectors.counting())));
  }

  @Test
  void thePublishedRowMissesTheBoundary() {
    List<Level> levels =
        List.of(new Level(ball(tours.get(0), 4), 9), new Level(ball(tours.get(1), 4), 7));
    int onBoundary = 0;
    for (double[] tour : tours) {
      double first = levels.get(0).ball().distance(tour);
      double second = levels.get(1).ball().distance(tour);
      assertEquals(
          first <= 4 ? 9 : second <= 4 ? 7 : 2, least(levels, 2, false, new double[15], tour));
      if (first >= 4 && second >= 4) {
        assertEquals(2, least(levels, 2, true, new double[15], tour));
        onBoundary += first == 4 || second == 4 ? 1 : 0;
      }
    }
    assertTrue(onBoundary > 0);
  }

  /** X has length 100 and a relaxed theta of 10. The published row would price Y at 108 + 10. */
  @Test
  void aTruncatedBallDoesNotOverpriceALongerTour() {
    double[] x = tours.getFirst();
    Ball ball = ball(x, 4);
    double[] y = tours.stream().filter(tour -> ball.distance(tour) == 4).findFirst().orElseThrow();
    double[] costs = new double[15];
    Arrays.setAll(costs, e -> x[e] * y[e] > 0 ? 20 : x[e] > 0 ? 10 : 14);
    assertEquals(110, least(List.of(new Level(ball, 110)), 100, false, costs, y));
  }

  @Test
  void eachTourGetsTheBoundOfItsFirstBallWhateverTheCentres() {
    for (int seed = 0; seed < 3 * Routes.SEEDS; seed++) {
      Random random = new Random(seed);
      List<Level> levels = new ArrayList<>();
      for (int n = 0; n < 3; n++) {
        double[] centre = random.doubles(15, 0, 0.55 + 0.4 * random.nextDouble()).toArray();
        double bound = random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : 2 + random.nextInt(9);
        levels.add(new Level(ball(centre, 4 + random.nextInt(5)), bound));
      }
      for (double[] tour : tours) {
        double bound =
            levels.stream()
                .filter(l -> l.ball().contains(tour))
                .mapToDouble(Level::bound)
                .findFirst()
                .orElse(2);
        assertEquals(bound, least(levels, 2, false, new double[15], tour));
        assertTrue(least(levels, 2, true, new double[15], tour) <= bound);
        Ball ball = levels.getFirst().ball();
        assertEquals(ball.contains(tour), balls.outside(ball).violation(tour) > 0);
      }
    }
  }
}
