package org.hedgeway.routing.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.routing.internal.program.Edges;
import org.hedgeway.routing.internal.program.Recourse;
import org.hedgeway.routing.internal.program.RoutingData;
import org.hedgeway.routing.internal.program.RoutingProgram;
import org.hedgeway.routing.internal.program.TourCheck;
import org.junit.jupiter.api.Test;

/** The price of a tour, as the solvers and as the check work it out. */
class RecourseTest {
  /** A depot and four customers, whose figures can be worked out by hand. */
  static final RoutingData WORKED =
      Routes.plane(10, 0.3, new double[][] {{0, 0, 0}, {0, 3, 2}, {4, 3, 3}, {8, 3, 4}, {8, 0, 2}});

  @Test
  void pricesTheWorkedExampleInBothDirections() {
    TourCheck check = new TourCheck(WORKED);
    Recourse recourse = new Recourse(WORKED);
    assertArrayEquals(
        new double[] {0, 0, 0.26796, 0.45117}, check.drive(List.of(1, 2, 3, 4)).failures(), 1e-5);
    assertArrayEquals(
        new double[] {0, 0.00143, 0.26653, 0.45117},
        check.drive(List.of(4, 3, 2, 1)).failures(),
        1e-5);
    assertEquals(11.7976, recourse.directed(new int[] {1, 2, 3, 4}), 1e-4);
    assertEquals(5.3968, recourse.directed(new int[] {4, 3, 2, 1}), 1e-4);
    assertEquals(List.of(4, 3, 2, 1), check.cheaper(List.of(1, 2, 3, 4)).customers());
    assertEquals(0.71913, recourse.load().failures(), 1e-5);
    assertEquals(4.3148, recourse.least(), 1e-4);

    double[] costs = Routes.tours(4).stream().mapToDouble(recourse::cost).sorted().toArray();
    assertEquals(27.3968, costs[0], 1e-4);
    assertEquals(28.9392, costs[2], 1e-4);
    Result result = Routes.solve(RoutingProgram.of(WORKED), Routes.request("auto"));
    assertEquals(27.3968, result.objective(), 1e-4);
    assertEquals("routing-local-branching", result.solver());
  }

  /**
   * Choosing the direction in each scenario would give 5.5. The third fills the vehicle exactly.
   */
  @Test
  void choosesTheDirectionForTheWholeSample() {
    RoutingData sampled =
        WORKED.withSamples(
            new double[][] {{0, 3, 4, 4, 1}, {0, 1, 4, 4, 3}, {0, 2, 3, 3, 2}, {0, 2, 3, 5, 2}});
    int[] tour = {2, 3, 4, 1};
    assertEquals(7, new Recourse(sampled).of(tour), 1e-12);
    assertEquals(7.5, new Recourse(sampled).directed(Edges.reversed(tour)), 1e-12);
    assertEquals(7, new TourCheck(sampled).expectedRecourse(new Edges(5).design(tour)), 1e-12);
  }

  /** In binary, 0.1 + 0.2 is more than 0.3. */
  @Test
  void takesALoadThatJustFitsForNoFailure() {
    RoutingData data = Routes.plane(0.3, 0, new double[][] {{0, 0, 0}, {1, 0, 0.1}, {2, 0, 0.2}});
    for (RoutingData each : List.of(data, data.sampled(2, new Random(1)))) {
      assertEquals(0, new Recourse(each).of(new int[] {1, 2}));
      assertEquals(0, new TourCheck(each).drive(List.of(1, 2)).recourse());
    }
  }

  @Test
  void agreesWithTheTruthOnEveryTour() {
    for (int seed = 0; seed < Routes.SEEDS; seed++) {
      RoutingData data = Routes.random(5, seed);
      Truth truth = new Truth(data);
      Recourse recourse = new Recourse(data);
      for (int[] tour : Routes.tours(5)) {
        double cost = truth.recourse(tour);
        assertEquals(cost, recourse.directed(tour), 1e-8);
        assertEquals(
            cost, new TourCheck(data).drive(Arrays.stream(tour).boxed().toList()).recourse(), 1e-8);
        assertTrue(recourse.least() <= cost + 1e-8 && cost <= recourse.most() + 1e-8);
      }
    }
  }

  /** With one reload and with several, to four standard errors. */
  @Test
  void agreesWithASimulationOfTheVehicle() {
    Random random = new Random(1);
    int days = 100_000;
    for (int seed : new int[] {0, 1, 7}) {
      RoutingData data = Routes.random(9, seed);
      int[] tour = {3, 1, 4, 5, 9, 2, 6, 8, 7};
      double sum = 0;
      double squares = 0;
      for (int day = 0; day < days; day++) {
        double cost = 0;
        double aboard = data.capacity();
        for (int j : tour) {
          double wanted = Math.max(0, random.nextGaussian(data.means()[j], data.deviations()[j]));
          while (wanted > aboard) {
            wanted -= aboard;
            aboard = data.capacity();
            cost += data.distances()[j][0] + data.distances()[0][j];
          }
          aboard -= wanted;
        }
        sum += cost;
        squares += cost * cost;
      }
      double mean = sum / days;
      double error = Math.sqrt((squares / days - mean * mean) / days);
      assertTrue(error < 0.01 * mean);
      assertEquals(mean, new Recourse(data).directed(tour), 4 * error);
    }
  }

  @Test
  void theCheckRefusesSubtours() {
    StochasticProgram program = RoutingProgram.of(Routes.random(5, 0));
    double[] design = new double[15];
    for (int[] edge : new int[][] {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}}) {
      design[Edges.of(edge[0], edge[1])] = 1;
    }
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> Routes.RUNNER.evaluate(program, design, Request.defaults(), RunListener.NONE));
    assertEquals(
        "the design is not one tour: it does not lead from the depot to 4", refusal.fault());
  }
}
