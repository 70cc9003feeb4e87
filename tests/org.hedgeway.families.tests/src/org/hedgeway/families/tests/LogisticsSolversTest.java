package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.Stop;
import org.hedgeway.logistics.internal.chain.Assignment;
import org.hedgeway.logistics.internal.chain.Demand;
import org.hedgeway.logistics.internal.chain.Facility;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every installed solver on logistics networks, against the formulation of the sample. */
class LogisticsSolversTest {
  static Stream<String> solvers() {
    StochasticProgram program = Sample.of("logistics", 0).program;
    return Installed.PLUGINS.solvers().stream()
        .filter(solver -> solver.refusal(program).isEmpty())
        .map(Solver::id);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void agreesWithTheExtensiveForm(String id) {
    Solver solver = Plugins.find(Installed.PLUGINS.solvers(), "solver", id);
    for (int seed = 0;
        seed < (id.equals("auto") ? 2 * Installed.SEEDS : Installed.SEEDS / 3);
        seed++) {
      Sample sample = Sample.of("logistics", seed);
      if (solver.refusal(sample.program).isEmpty()) {
        Result result = Installed.solve(sample.program, Installed.exactly(id));
        EverySolverTest.check(sample, result, solver.exact(Settings.DEFAULTS), "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "extensive.form=weak",
        "extensive.form=strong",
        "benders.subproblem=engine",
        "benders.mean-only=always",
        "logistics.reassignment=false",
        "logistics.cover-rounding=false"
      })
  void noFormOrPartChangesTheOptimum(String option) {
    Request request =
        Installed.exactly(option.startsWith("extensive") ? "extensive" : "benders")
            .withSettings(Installed.settings(option));
    for (int seed = 0; seed < Installed.SEEDS / 2; seed++) {
      Sample sample = Sample.of("logistics", seed);
      StochasticProgram program =
          Installed.family(sample.problem)
              .compile(
                  sample.problem, Installed.settings("logistics.inequalities=" + (seed % 2 == 0)));
      EverySolverTest.check(sample, Installed.solve(program, request), true, "seed " + seed);
    }
  }

  @Test
  void whatIsSaidAtAnyStopIsTrue() {
    for (int seed = 0; seed < 2 * Installed.SEEDS; seed++) {
      Sample sample = Sample.of("logistics", seed);
      AtomicInteger patience = new AtomicInteger(seed * seed % 577);
      Stop stop = Stop.when(() -> patience.decrementAndGet() < 0);
      Result result =
          Installed.RUNNER.solve(
              sample.program, Installed.exactly("benders"), stop, RunListener.NONE);
      EverySolverTest.check(sample, result, false, "seed " + seed);
    }
  }

  @Test
  void theSamplesAreFeasibleAndInfeasible() {
    long infeasible =
        IntStream.range(0, 24)
            .filter(seed -> Sample.of("logistics", seed).optimum() == Installed.NONE)
            .count();
    assertTrue(infeasible >= 1 && infeasible <= 10, infeasible + " of 24 are infeasible");
  }

  @Test
  void autoUsesTheFamilysPartsAndNoEngine() {
    StochasticProgram program =
        Installed.compile(
            Installed.generate("logistics", "customers=30 sites=6 items=8 scenarios=2"));
    Result result = Installed.solve(program, Installed.exactly("auto").withGap(0.01));
    assertEquals("benders", result.solver());
    assertEquals(0, result.counters().get("subproblemFallbacks"));
    for (String counter : List.of("separatorCuts", "reassignedDesigns")) {
      assertTrue(result.counters().get(counter) > 0, counter);
    }
  }

  @Test
  void scenariosThatDifferLittleAreSolvedOnlyAtDesigns() {
    StochasticProgram program =
        Installed.compile(Installed.generate("logistics", "customers=20 items=2 scenarios=32"));
    Request request = Installed.exactly("benders").withGap(0.01);
    Result mean = Installed.solve(program, request);
    Result all =
        Installed.solve(
            program, request.withSettings(Installed.settings("benders.mean-only=never")));
    assertEquals(all.objective(), mean.objective(), 0.01 * all.objective());
    assertTrue(4 * mean.counters().get("optimalityCuts") < all.counters().get("optimalityCuts"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e6})
  void unitsChangeNothingButTheFigures(double factor) {
    SupplyChain scaled = LogisticsSample.random(0).model;
    scaled
        .eAllContents()
        .forEachRemaining(object -> {
          if (object instanceof Facility site) {
            site.setCapacity(factor * site.getCapacity());
            site.setFixedCost(factor * site.getFixedCost());
          } else if (object instanceof Assignment line) {
            line.setCapacity(factor * line.getCapacity());
            line.setFixedCost(factor * line.getFixedCost());
          } else if (object instanceof Demand demand) {
            double[] values = demand.getDemandSeries().getValues();
            demand
                .getDemandSeries()
                .setValues(Arrays.stream(values).map(d -> factor * d).toArray());
          }
        });
    double optimum = Sample.of("logistics", 0).optimum();
    assertEquals(optimum, Installed.optimum(scaled) / factor, Installed.slack(optimum));
  }

  /** Only one warehouse reaches a customer who wants next to nothing, and it has to open. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-9})
  void aTinyDemandIsMet(double amount) {
    SupplyChain model =
        (SupplyChain) Installed.generate("logistics", "customers=3 scenarios=0 capacity-ratio=9");
    Facility remote = model.getWarehouses().getFirst();
    Demand demand = model.getCustomers().getFirst().getDemands().getFirst();
    remote.setFixedCost(1e5);
    demand.setDemand(amount);
    model
        .getLanes()
        .removeIf(lane -> lane.getTo() == demand.eContainer() && lane.getFrom() != remote);
    assertTrue(Installed.optimum(model) > 1e5);
  }

  @Test
  void problemsWithNothingToDecideAreSolved() {
    SupplyChain model = (SupplyChain) Installed.generate("logistics", "customers=1 scenarios=0");
    model.getLanes().removeIf(lane -> model.getCustomers().contains(lane.getTo()));
    Demand demand = model.getCustomers().getFirst().getDemands().getFirst();
    demand.setShortfallCost(3);
    assertEquals(3 * demand.getDemand(), Installed.optimum(model), 1e-9);
    assertEquals(0, Installed.optimum(Installed.family(model).empty()));
  }
}
