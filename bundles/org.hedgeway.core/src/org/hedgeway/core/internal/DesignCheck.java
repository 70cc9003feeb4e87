package org.hedgeway.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.structure.RecourseFormula;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;

/**
 * Prices a design again in every scenario, from the program's own matrices. It uses no cut or bound
 * of any solver.
 */
public final class DesignCheck {
  /** Scenarios are priced in runs of this length, so that flows do not depend on the threads. */
  private static final int RUN = 256;

  private final StochasticProgram program;
  private final Engine engine;
  private final int threads;

  public DesignCheck(StochasticProgram program, Engine engine, int threads) {
    this.program = program;
    this.engine = engine;
    this.threads = threads;
  }

  StochasticProgram program() {
    return program;
  }

  /** What is wrong with the design in the first stage, as a clause that follows "the design". */
  public Optional<String> firstStageFault(double[] design) {
    LinearModel first = program.firstStage();
    if (design.length != first.columns()) {
      return Optional.of("has " + design.length + " decisions in place of " + first.columns());
    }
    for (int j = 0; j < design.length; j++) {
      double value = design[j];
      double slack = first.integer()[j] ? 0 : 1e-6 * Math.max(1, Math.abs(value));
      if (!(value >= first.lower()[j] - slack && value <= first.upper()[j] + slack)
          || first.integer()[j] && value != Math.rint(value)) {
        return Optional.of(
            "sets "
                + program.labels().get(j).name()
                + " to "
                + value
                + ", which is not "
                + (first.integer()[j] ? "a whole number" : "a number")
                + " from "
                + first.lower()[j]
                + " to "
                + first.upper()[j]);
      }
    }
    return Certificates.feasible(first, design)
        ? Optional.empty()
        : Optional.of("breaks a first-stage constraint");
  }

  /** Prices a design that has no first-stage fault. */
  public Evaluation price(double[] design) {
    double first = program.firstStage().cost(design);
    Optional<RecourseFormula> formula = program.structure(RecourseFormula.class);
    List<Evaluation.Scenario> scenarios = formula.isPresent() ? List.of() : priceScenarios(design);
    double total = first + formula.map(f -> f.expectedRecourse(design)).orElse(0.0);
    for (Evaluation.Scenario scenario : scenarios) {
      if (!scenario.served()) {
        total = Double.POSITIVE_INFINITY;
        break;
      }
      if (scenario.probability() > 0) {
        total += scenario.probability() * program.reported(scenario.cost());
      }
    }
    return new Evaluation(
        design.clone(), program.reported(first), program.reported(total), scenarios);
  }

  /** Whether the bounds of the columns alone keep the cost from falling for ever. */
  boolean isBounded() {
    return program.structure(RecourseFormula.class).isEmpty()
        && Double.isFinite(program.firstStage().leastCost())
        && IntStream.range(0, program.tree().size())
            .allMatch(n -> Double.isFinite(program.tree().block(n).model().leastCost()));
  }

  /** Whether infeasibility can be confirmed, so that a claim that is not confirmed is false. */
  boolean hasSafeDesign() {
    return program.structure(SafeDesign.class).isPresent();
  }

  /** The name of a scenario that even the safe design fails in. The suspect is tried first. */
  Optional<String> unservedScenario(int suspect) {
    Optional<SafeDesign> safe = program.structure(SafeDesign.class);
    if (safe.isEmpty()) {
      return Optional.empty();
    }
    int count = program.tree().size();
    try (ScenarioCheck check = new ScenarioCheck(program, engine, safe.get().design())) {
      for (int i = 0; i < count; i++) {
        Evaluation.Scenario scenario = check.price((suspect + i) % count);
        if (!scenario.served()) {
          return Optional.of(scenario.name());
        }
      }
    }
    return Optional.empty();
  }

  private List<Evaluation.Scenario> priceScenarios(double[] design) {
    if (program.tree().stages() > 2) {
      throw new InputException(
          "designs can be priced for two stages only", "Give a two-stage problem.");
    }
    int count = program.tree().size();
    int length = Math.clamp(Math.ceilDiv(count, 2), 1, RUN);
    List<Evaluation.Scenario> scenarios = new ArrayList<>();
    try (ExecutorService pool =
        Executors.newFixedThreadPool(threads, Thread.ofPlatform().daemon().factory())) {
      List<CompletableFuture<List<Evaluation.Scenario>>> runs = new ArrayList<>();
      for (int from = 0; from < count; from += length) {
        IntStream run = IntStream.range(from, Math.min(count, from + length));
        runs.add(
            CompletableFuture.supplyAsync(
                () -> {
                  try (ScenarioCheck check = new ScenarioCheck(program, engine, design)) {
                    return run.mapToObj(check::price).toList();
                  }
                },
                pool));
      }
      runs.forEach(run -> scenarios.addAll(run.join()));
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return scenarios;
  }
}
