package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.location.Customer;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.location.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every installed solver on the problems of both families that it accepts, against enumeration. */
class EverySolverTest {
  static Stream<Arguments> cases() {
    return Installed.PLUGINS.solvers().stream()
        .flatMap(solver ->
            Stream.of("location", "interdiction").map(family -> Arguments.of(family, solver.id())));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithEnumeration(String family, String id) {
    Solver solver = Plugins.find(Installed.PLUGINS.solvers(), "solver", id);
    for (int seed = 0; seed < (id.equals("auto") ? 5 : 1) * Installed.SEEDS; seed++) {
      Sample sample = Sample.of(family, seed);
      if (solver.refusal(sample.program).isEmpty()) {
        check(
            sample,
            Installed.solve(sample.program, Installed.exactly(id)),
            solver.exact(Settings.DEFAULTS),
            "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "extensive.form=weak",
        "extensive.form=strong",
        "benders.subproblem=engine",
        "benders.heuristic-share=0"
      })
  void noFormOrPartChangesTheOptimum(String option) {
    Request request =
        Installed.exactly(option.split("\\.")[0]).withSettings(Installed.settings(option));
    for (int seed = 0; seed < Installed.SEEDS; seed++) {
      for (String family : List.of("location", "interdiction")) {
        Sample sample = Sample.of(family, seed);
        check(sample, Installed.solve(sample.program, request), true, family + seed);
      }
      Sample sample = Sample.of("location", seed);
      StochasticProgram plain =
          Installed.family(sample.problem)
              .compile(sample.problem, Installed.settings("location.total-capacity=false"));
      assertEquals(0, plain.firstStage().rows());
      check(sample, Installed.solve(plain, request), true, "no row, seed " + seed);
    }
  }

  /** The stop comes after it has been asked for so many times, which is anywhere in an oracle. */
  @ParameterizedTest
  @ValueSource(strings = {"location", "interdiction"})
  void whatIsSaidAtAnyStopIsTrue(String family) {
    for (int seed = 0; seed < 3 * Installed.SEEDS; seed++) {
      Sample sample = Sample.of(family, seed);
      AtomicInteger patience = new AtomicInteger(seed * seed / 8);
      Stop stop = Stop.when(() -> patience.decrementAndGet() < 0);
      Result result =
          Installed.RUNNER.solve(
              sample.program, Installed.exactly("benders"), stop, RunListener.NONE);
      check(sample, result, false, "seed " + seed);
    }
  }

  @Test
  void theSamplesAreFeasibleAndInfeasible() {
    long infeasible =
        IntStream.range(0, 60)
            .filter(seed -> Sample.of("location", seed).optimum() == Installed.NONE)
            .count();
    assertTrue(infeasible >= 3 && infeasible <= 25, infeasible + " of 60 are infeasible");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e6})
  void unitsChangeNothingButTheFigures(double factor) {
    String options = "sites=8 customers=20 scenarios=3";
    FacilityLocation scaled = (FacilityLocation) Installed.generate("location", options);
    for (Site site : scaled.getSites()) {
      site.setCapacity(factor * site.getCapacity());
      site.setFixedCost(factor * site.getFixedCost());
    }
    for (Customer customer : scaled.getCustomers()) {
      customer
          .getDemandSeries()
          .setValues(
              Arrays.stream(customer.getDemandSeries().getValues()).map(d -> factor * d).toArray());
    }
    double optimum = Installed.optimum(Installed.generate("location", options));
    assertEquals(optimum, Installed.optimum(scaled) / factor, Installed.slack(optimum));
  }

  @Test
  void problemsWithNothingToDecideAreSolved() {
    FacilityLocation location =
        (FacilityLocation) Installed.generate("location", "sites=2 customers=1 scenarios=0");
    location.getLinks().clear();
    location.getSites().clear();
    assertEquals(
        Status.INFEASIBLE,
        Installed.solve(Installed.compile(location), Installed.exactly("auto")).status());
    location.getCustomers().getFirst().setShortfallCost(3);
    assertEquals(
        3 * location.getCustomers().getFirst().getDemand(), Installed.optimum(location), 1e-9);
    location.getCustomers().clear();
    assertEquals(0, Installed.optimum(location));

    Sample open =
        new InterdictionSample((Interdiction) Installed.generate("interdiction", "candidates=0"));
    assertEquals(open.optimum(), Installed.optimum(open.problem), 1e-12);
  }

  static void check(Sample sample, Result result, boolean exact, String where) {
    double optimum = sample.optimum();
    assertFalse(
        result.bound() > optimum + Installed.slack(optimum), where + ": bound " + result.bound());
    if (result.evaluation() != null) {
      assertEquals(
          sample.cost(result.evaluation().design()),
          result.objective(),
          Installed.slack(optimum),
          where);
    }
    if (exact || result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE) {
      assertEquals(
          optimum == Installed.NONE ? Status.INFEASIBLE : Status.OPTIMAL, result.status(), where);
    }
    if (result.status() == Status.OPTIMAL) {
      assertEquals(optimum, result.objective(), Installed.slack(optimum), where);
    }
  }
}
