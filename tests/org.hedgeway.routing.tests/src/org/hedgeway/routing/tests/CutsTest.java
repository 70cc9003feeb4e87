package org.hedgeway.routing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.routing.internal.program.Edges;
import org.hedgeway.routing.internal.program.RoutingData;
import org.hedgeway.routing.internal.program.TourCuts;
import org.junit.jupiter.api.Test;

/** The subtour, partial-route and tour cuts. */
class CutsTest {
  private final TourCuts worked = TourCuts.of(RecourseTest.WORKED);

  /** The least theta that a cut allows at a tour. */
  private static double side(Cut cut, int... tour) {
    double[] design = new Edges(tour.length + 1).design(tour);
    return cut.violation(Arrays.copyOf(design, design.length + 1));
  }

  @Test
  void boundsTheWorkedPartialRoute() {
    assertEquals(9.8983, worked.recourse().partial(new int[] {1}, new int[] {4}), 1e-4);
    assertEquals(5.3866, worked.recourse().partial(new int[] {4}, new int[] {1}), 1e-4);
    Cut cut = worked.partialRoute(new int[] {1}, new int[] {4});
    assertEquals(5.3866, side(cut, 1, 2, 3, 4), 1e-4);
    assertEquals(5.3866, side(cut, 1, 3, 2, 4), 1e-4);
    assertEquals(4.3148, side(cut, 1, 2, 4, 3), 1e-4);
    assertEquals(3.2429, side(cut, 2, 1, 4, 3), 1e-4);
  }

  @Test
  void aOneSidedRouteBitesOnItsTours() {
    int[] path = {1, 2};
    double bound = worked.partialRecourse(path, new int[0]);
    assertTrue(bound > worked.least() + 1);
    assertEquals(bound, side(worked.partialRoute(path, new int[0]), 1, 2, 3, 4), 1e-12);
  }

  @Test
  void everyPartialRouteCutHoldsAtEveryTour() {
    List<int[]> tours = Routes.tours(6);
    for (int seed = 0; seed < Routes.SEEDS; seed++) {
      RoutingData data = Routes.random(6, seed);
      TourCuts cuts = TourCuts.of(data);
      Truth truth = new Truth(data);
      int[] order = tours.get(new Random(seed).nextInt(tours.size()));
      for (int one = 1; one < 6; one++) {
        for (int other = 0; one + other < 6; other++) {
          Cut cut =
              cuts.partialRoute(
                  Arrays.copyOf(order, one), Arrays.copyOf(Edges.reversed(order), other));
          for (int[] tour : tours) {
            assertTrue(side(cut, tour) <= truth.recourse(tour) + 1e-8, "seed " + seed);
          }
        }
      }
    }
  }

  @Test
  void separatesThePartialRouteOfAFractionalPoint() {
    double[] one = worked.edges().design(new int[] {1, 2, 3, 4});
    double[] other = worked.edges().design(new int[] {1, 3, 2, 4});
    double[] point = new double[11];
    Arrays.setAll(point, e -> e < 10 ? (one[e] + other[e]) / 2 : 5);
    assertEquals(5.3866 - 5, worked.optimalityCuts(point).getFirst().violation(point), 1e-4);
    point[10] = 5.39;
    assertEquals(List.of(), worked.optimalityCuts(point));
  }

  @Test
  void aTourCutRemovesThatTourAlone() {
    int[] own = {1, 2, 3, 4};
    Cut cut = worked.exclusion(worked.edges().design(own));
    for (int[] tour : Routes.tours(4)) {
      assertEquals(
          Arrays.equals(tour, own) || Arrays.equals(Edges.reversed(tour), own),
          side(cut, tour) > 0);
    }
  }

  /** At means of cycle covers, a cut is found exactly if some set is left less than twice. */
  @Test
  void separatesSubtoursExactly() {
    TourCuts cuts = TourCuts.of(Routes.random(8, 0));
    Edges edges = cuts.edges();
    int violated = 0;
    int tries = 30 * Routes.SEEDS;
    for (int seed = 0; seed < tries; seed++) {
      double[] point = covers(new Random(seed), edges);
      double least = 2;
      for (int set = 1; set < 1 << 8; set++) {
        double leaving = 0;
        for (int e = 0; e < edges.count(); e++) {
          leaving += ((set >> edges.low(e) ^ set >> edges.high(e)) & 1) * point[e];
        }
        least = Math.min(least, leaving);
      }
      List<Cut> found = cuts.feasibilityCuts(point);
      assertEquals(least > 2 - 1e-9, found.isEmpty(), "seed " + seed);
      for (Cut cut : found) {
        assertTrue(cut.violation(point) > 0);
        assertFalse(side(cut, 1, 2, 3, 4, 5, 6, 7, 8) > 0);
      }
      violated += least > 0 && !found.isEmpty() ? 1 : 0;
    }
    assertTrue(violated > tries / 20);
  }

  private static double[] covers(Random random, Edges edges) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, 9).boxed().toList());
    Collections.shuffle(order, random);
    double[] point = new double[edges.count() + 1];
    int covers = 1 + random.nextInt(3);
    for (int c = 0; c < covers; c++) {
      Collections.swap(order, random.nextInt(9), random.nextInt(9));
      int split = 3 + random.nextInt(4);
      for (List<Integer> cycle : List.of(order.subList(0, split), order.subList(split, 9))) {
        for (int k = 0; k < cycle.size(); k++) {
          point[Edges.of(cycle.get(k), cycle.get((k + 1) % cycle.size()))] += 1.0 / covers;
        }
      }
    }
    return point;
  }
}
