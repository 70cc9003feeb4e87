package org.hedgeway.routing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Status;
import org.hedgeway.engine.Stop;
import org.hedgeway.routing.internal.program.RoutingData;
import org.hedgeway.routing.internal.program.RoutingProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three solvers against enumeration. Local search is off, or it would hide a lost optimum. */
class SolversTest {
  private static final String STANDARD = "integer-l-shaped lshaped.formula-start=false";
  private static final String TREE =
      "routing-local-branching routing.local-search=false routing.subsets=false";

  private record Case(String name, StochasticProgram program, double optimum) {
    static Case of(int customers, int seed) {
      RoutingData data = Routes.random(customers, seed);
      return new Case(
          customers + " customers, seed " + seed,
          RoutingProgram.of(data),
          new Truth(data).optimum());
    }
  }

  /** From 1 to 9 customers. Those with several reloads stay small, since they are slow to prove. */
  private static final List<Case> SMALL =
      IntStream.range(0, Routes.SEEDS + 3)
          .mapToObj(seed ->
              Case.of(seed < 3 ? seed + 1 : seed % 6 == 1 ? 5 : 4 + (seed + seed / 6) % 6, seed))
          .toList();

  private final Map<String, Long> counters = new HashMap<>();

  private Result check(Case each, Request request, Stop stop) {
    Result result = Routes.RUNNER.solve(each.program, request, stop, RunListener.NONE);
    String where = each.name + ", " + request;
    double slack = 2e-7 * each.optimum + 1e-9;
    assertFalse(result.bound() > each.optimum + slack, where);
    assertFalse(result.objective() < each.optimum - slack, where);
    result.counters().forEach((name, count) -> counters.merge(name, count, Long::sum));
    return result;
  }

  private void prove(List<Case> cases, String words) {
    for (Case each : cases) {
      assertEquals(
          Status.OPTIMAL,
          check(each, Routes.request(words), Stop.NEVER).status(),
          each.name + ", " + words);
    }
  }

  private void assertUsed(String... names) {
    for (String name : names) {
      assertTrue(counters.getOrDefault(name, 0L) > 0, name);
    }
  }

  @ParameterizedTest
  @CsvSource({"no-good", "value"})
  void theStandardMethodMatchesEnumeration(String cut) {
    prove(SMALL, STANDARD + " lshaped.formula-cut=" + cut);
    assertUsed("feasibilityCuts", "optimalityCuts", "designs", "removedColumns");
  }

  @ParameterizedTest
  @CsvSource({
    "lb, 4, 1", "lb, 6, 3", "lb, 8, 1", "lb, 4, 3", "lb, 6, 1", "lb, 8, 3",
    "lb1, 4, 1", "lb1, 6, 3", "lb1, 8, 1", "lb1, 4, 3", "lb1, 6, 1", "lb1, 8, 3"
  })
  void thePublishedMethodsMatchEnumeration(String preset, int radius, int separations) {
    // The two limits on separation share the problems between them.
    prove(
        IntStream.range(0, SMALL.size())
            .filter(k -> k % 2 == separations / 2)
            .mapToObj(SMALL::get)
            .toList(),
        TREE
            + " routing.preset=%s routing.radius=%d routing.separations=%d"
                .formatted(preset, radius, separations));
    assertUsed("descents", "neighbourhoods", "optimalityCuts");
  }

  @ParameterizedTest
  @CsvSource({
    "lb, routing.neighbourhood-seconds=0",
    "lb1, routing.neighbourhood-seconds=0.00005",
    "fast, routing.neighbourhood-seconds=0.00005",
    "lb, routing.neighbourhood-nodes=1",
    "lb1, routing.neighbourhood-nodes=3 routing.separations=0",
    "lb, routing.neighbourhood-nodes=5 routing.printed-boundary=true"
  })
  void aNeighbourhoodThatIsCutShortLosesNoOptimum(String preset, String limit) {
    prove(SMALL, TREE + " routing.descent-share=1 routing.preset=" + preset + " " + limit);
    assertUsed("descents");
  }

  @Test
  void endingsLoseNoOptimum() {
    List<Case> cases = new ArrayList<>(SMALL);
    for (int seed = 0; seed < Routes.SEEDS; seed++) {
      cases.add(Case.of(seed % 6 == 1 || seed % 6 == 3 ? 8 : 9 + seed % 5, seed));
    }
    prove(cases, TREE);
    prove(cases, TREE + " routing.preset=lb1 routing.endings=true routing.descent-share=0.3");
    for (Case each : cases) {
      assertEquals(
          Status.OPTIMAL, check(each, Routes.request(TREE).withGap(0.05), Stop.NEVER).status());
    }
    assertUsed("endingBranches", "nodesClosedByEndings", "nodesClosedByDescents");
  }

  @Test
  void dynamicProgrammingTakesProblemsWithSeveralReloads() {
    prove(
        IntStream.range(0, Routes.SEEDS).mapToObj(k -> Case.of(1 + k % 9, 6 * k + 1)).toList(),
        "routing-local-branching routing.local-search=false");
    assertUsed("subsets");
  }

  @ParameterizedTest
  @CsvSource({STANDARD, TREE, TREE + " routing.preset=lb", TREE + " routing.preset=lb1"})
  void boundsHoldWhereverTheSearchIsStopped(String words) {
    Case each = Case.of(11, 6);
    int stopped = 0;
    for (int polls = 1; polls < 3000; polls += polls / 2 + 1) {
      AtomicInteger left = new AtomicInteger(polls);
      Result result =
          check(each, Routes.request(words), Stop.when(() -> left.decrementAndGet() < 0));
      stopped += result.status() == Status.OPTIMAL ? 0 : 1;
    }
    assertTrue(stopped > 3);
  }

  @ParameterizedTest
  @CsvSource({
    "monte-carlo.start=tsp",
    "monte-carlo.start=mean-value monte-carlo.descents=2 monte-carlo.subproblems=2"
  })
  void thePublishedHeuristicComesCloseAndProvesNothing(String words) {
    double excess = 0;
    List<Case> cases = IntStream.range(0, 4).mapToObj(k -> Case.of(10, 6 * k)).toList();
    for (Case each : cases) {
      Request request =
          Routes.request(
              "routing-monte-carlo monte-carlo.local-search=false monte-carlo.phases=2 " + words);
      Result result = check(each, request, Stop.NEVER);
      assertEquals(Status.FEASIBLE, result.status());
      assertEquals(Double.NEGATIVE_INFINITY, result.bound());
      excess += (result.objective() / each.optimum - 1) / cases.size();
    }
    assertTrue(excess < 0.005, "The mean excess is " + excess);
    assertEquals(8, counters.get("phases"));
    assertTrue(counters.get("subproblems") >= 24);
  }

  @Test
  void provesAThesisInstanceThatNeedsItsEndings() {
    StochasticProgram program = Routes.generated("places=40 fill-rate=1.1 seed=21");
    Result exact = Routes.solve(program, Routes.request(TREE).withGap(0.001));
    Result guess =
        Routes.solve(program, Routes.request("routing-monte-carlo monte-carlo.phases=1"));
    assertEquals(Status.OPTIMAL, exact.status());
    assertTrue(
        guess.objective() >= exact.bound() - 1e-9 && guess.objective() < 1.002 * exact.objective());
  }
}
