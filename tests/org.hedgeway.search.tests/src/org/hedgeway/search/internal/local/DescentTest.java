package org.hedgeway.search.internal.local;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.local.NeighbourhoodSolver.Answer;
import org.junit.jupiter.api.Test;

/** Descents over tables of costs. A point's number has its first column as the highest bit. */
class DescentTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int SEEDS = Integer.getInteger("hedgeway.seeds", 12);
  private static final int[] THREE = {0, 1, 2};

  /** Six units go by two arcs in a row (fixed cost 4, unit cost 1) or by a third (10 and 3). */
  private static final double[] TRIANGLE = {NONE, 28, NONE, 32, NONE, 32, 20, 30};

  private static double[] point(int number, int columns) {
    return IntStream.range(0, columns).mapToDouble(j -> number >> columns - 1 - j & 1).toArray();
  }

  /** By enumeration, with the neighbourhood's rows. */
  private static Answer best(double[] costs, Neighbourhood neighbourhood) {
    Answer best = Answer.EMPTY;
    for (int p = 0; p < costs.length; p++) {
      double[] x = point(p, neighbourhood.ball().columns().length);
      boolean inside = neighbourhood.rows().stream().allMatch(row -> row.violation(x) <= 0);
      assertEquals(inside, neighbourhood.contains(x));
      if (inside && costs[p] < best.cost()) {
        best = new Answer(Optional.of(x), costs[p], costs[p], true);
      }
    }
    return best;
  }

  private static Descent fromNothing(Move move, NeighbourhoodSolver solver) {
    double[] start = new double[3];
    return new Descent(
            new Descent.Rules(1, move, Growth.BY_ONE, 99, true),
            THREE,
            start,
            NONE,
            List.of(Ball.around(THREE, start, 0)))
        .run(solver, 99, Stop.NEVER);
  }

  private static List<Double> costs(List<Descent.Visit> visits) {
    return visits.stream().map(visit -> visit.answer().cost()).toList();
  }

  private static List<Integer> radii(Descent descent) {
    return descent.visits().stream().map(visit -> visit.ball().radius()).toList();
  }

  @Test
  void theRowsCountTheColumnsThatDiffer() {
    int[] columns = {0, 1, 2, 3};
    for (int centre = 0; centre < 16; centre++) {
      for (int p = 0; p < 16; p++) {
        Ball ball = Ball.around(columns, point(centre, 4), 2);
        int distance = Integer.bitCount(centre ^ p);
        assertEquals(distance - 2, ball.inside().violation(point(p, 4)));
        assertEquals(3 - distance, ball.outside().violation(point(p, 4)));
      }
    }
  }

  @Test
  void aBallAroundAFractionalPointIsJustLargeEnough() {
    int[] columns = {0, 1, 2, 3};
    Ball ball = Ball.covering(columns, new double[] {0.9, 0.4, 0.7, 0.2}, 1);
    assertEquals(0, ball.distance(new double[] {1, 0, 1, 0}));
    assertEquals(1, ball.radius());
    assertEquals(2, Ball.covering(columns, new double[] {0.9, 0.4, 0.7, 0.21}, 1).radius());
  }

  @Test
  void alwaysMovingMeetsWorseDesignsOnTheWayToTheBest() {
    Descent descent = fromNothing(Move.ALWAYS, n -> best(TRIANGLE, n));
    assertEquals(List.of(28.0, 32.0, 30.0, 20.0, NONE, NONE, NONE), costs(descent.visits()));
    assertEquals(List.of(1, 1, 1, 1, 1, 2, 3), radii(descent));
    assertEquals(descent.visits(), descent.searched(20));
  }

  @Test
  void theClassicalRuleStaysAndGrowsUntilItImproves() {
    Descent descent = fromNothing(Move.ON_IMPROVEMENT, n -> best(TRIANGLE, n));
    assertEquals(List.of(28.0, 32.0, 30.0, 20.0, NONE), costs(descent.visits()));
    assertEquals(List.of(1, 1, 2, 3, 3), radii(descent));
  }

  @Test
  void aRadiusGrowsSoOftenAndMayFallBack() {
    int[] columns = IntStream.range(0, 30).toArray();
    Answer found = new Answer(Optional.of(new double[30]), 1, 1, true);
    for (boolean keeps : new boolean[] {false, true}) {
      Descent descent =
          new Descent(
              new Descent.Rules(2, Move.ALWAYS, Growth.BY_HALF, 2, keeps),
              columns,
              new double[30],
              NONE,
              List.of());
      descent.run(_ -> descent.visits().size() == 1 ? found : Answer.EMPTY, 99, Stop.NEVER);
      assertEquals(keeps ? List.of(2, 3, 3, 5, 8) : List.of(2, 3, 2, 3, 5), radii(descent));
    }
  }

  @Test
  void aBallThatRanOutOfTimeIsNotSearchedNorIsAnyAfterIt() {
    // The ball around 111, which holds the optimum 110, is cut short with only 101 found.
    Descent descent =
        fromNothing(
            Move.ALWAYS,
            n ->
                n.ball().distance(point(7, 3)) == 0
                    ? new Answer(Optional.of(point(5, 3)), 32, 0, false)
                    : best(TRIANGLE, n));
    assertTrue(descent.visits().getLast().answer().isEmpty());
    assertEquals(List.of(28.0, 32.0, 30.0), costs(descent.searched(28)));

    Descent idle = fromNothing(Move.ALWAYS, _ -> Answer.UNKNOWN);
    assertEquals(List.of(1), radii(idle));
    assertEquals(List.of(), idle.searched(0));
  }

  @Test
  void theWholeSearchedBallsHoldNothingBelowTheCutoff() {
    int[] columns = IntStream.range(0, 6).toArray();
    int removed = 0;
    for (int seed = 0; seed < 20 * SEEDS; seed++) {
      Random random = new Random(seed);
      double[] costs = new double[64];
      Arrays.setAll(costs, _ -> random.nextBoolean() ? NONE : random.nextInt(100));
      Descent.Rules rules =
          new Descent.Rules(
              1, Move.values()[seed % 2], Growth.values()[seed / 2 % 2], 3, random.nextBoolean());
      NeighbourhoodSolver hasty =
          n -> {
            Answer best = best(costs, n);
            return random.nextInt(4) > 0
                ? best
                : new Answer(best.point(), best.cost(), Math.min(best.bound(), 0), false);
          };
      Descent descent =
          new Descent(rules, columns, point(random.nextInt(64), 6), NONE, List.of())
              .run(hasty, 12, Stop.NEVER);
      for (Descent.Visit visit : descent.searched(10)) {
        removed++;
        for (int p = 0; p < 64; p++) {
          assertFalse(costs[p] < 10 && visit.ball().contains(point(p, 6)), "seed " + seed);
        }
      }
    }
    assertTrue(removed > 0);
  }
}
