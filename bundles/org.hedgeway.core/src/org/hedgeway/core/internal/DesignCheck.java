package org.hedgeway.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.ImpliedRows;
import org.hedgeway.core.internal.structure.RecourseProver;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.CheckException;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.structure.RecourseFormula;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;

/**
 * Prices a design again in every scenario, from the program's own matrices. It uses no cut or bound
 * of any solver.
 */
public final class DesignCheck {
  /** Subtrees are priced in runs of this length, so that flows do not depend on the threads. */
  private static final int RUN = 256;

  /** How long after the stop a solver's own integer recourse is still tried for a better one. */
  private static final double GRACE_SECONDS = 2;

  private final StochasticProgram program;
  private final Engine engine;
  private final int threads;
  private final Optional<RecourseWitness> witness;
  private final RecourseCheck.Effort effort;

  public DesignCheck(StochasticProgram program, Engine engine, int threads) {
    this(
        program,
        engine,
        threads,
        program.structure(RecourseWitness.class),
        RecourseCheck.Effort.FULL);
  }

  private DesignCheck(
      StochasticProgram program,
      Engine engine,
      int threads,
      Optional<RecourseWitness> witness,
      RecourseCheck.Effort effort) {
    this.witness = witness;
    this.effort = effort;
    this.program = program;
    this.engine = engine;
    this.threads = threads;
  }

  /**
   * This check for the design of a solve, with the recourse that came with it unless the family has
   * a witness of its own. Integer recourse is then solved again to a hundredth of the gap, and only
   * until shortly after the stop.
   */
  public DesignCheck of(Scoreboard board, double gap, Stop stop) {
    return new DesignCheck(
        program,
        engine,
        threads,
        witness.isPresent() ? witness : board.bestRecourse(),
        new RecourseCheck.Effort(gap / 100, new Grace(stop, GRACE_SECONDS)));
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
    return program.structure(ImpliedRows.class).isPresent() || Certificates.feasible(first, design)
        ? program.structure(RecourseFormula.class).flatMap(formula -> formula.fault(design))
        : Optional.of("breaks a first-stage constraint");
  }

  /** Prices a design that has no first-stage fault. */
  public Evaluation price(double[] design) {
    double first = program.firstStage().cost(design);
    Optional<RecourseFormula> formula = program.structure(RecourseFormula.class);
    if (formula.isPresent()) {
      double total = first + formula.get().expectedRecourse(design);
      return new Evaluation(
          design.clone(), program.reported(first), program.reported(total), List.of());
    }
    ScenarioTree tree = program.tree();
    List<int[]> subtrees = Subtree.partition(tree);
    int[] leaves = tree.leaves();
    Evaluation.Scenario[] scenarios = new Evaluation.Scenario[leaves.length];
    double[] costs = new double[subtrees.size()];
    inRuns(
        subtrees.size(),
        (from, to) -> {
          try (Pricer pricer = new Pricer(design)) {
            for (int t = from; t < to; t++) {
              costs[t] = pricer.price(subtrees.get(t), leaves, scenarios);
            }
          }
        });
    double total = first;
    for (int t = 0; t < costs.length && total != Double.POSITIVE_INFINITY; t++) {
      double probability = tree.probability(subtrees.get(t)[0]);
      if (costs[t] == Double.POSITIVE_INFINITY) {
        total = costs[t];
      } else if (probability > 0) {
        total += probability * costs[t];
      }
    }
    return new Evaluation(
        design.clone(), program.reported(first), program.reported(total), List.of(scenarios));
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
    List<int[]> subtrees = Subtree.partition(program.tree());
    try (Pricer pricer = new Pricer(safe.get().design())) {
      for (int i = 0; i < subtrees.size(); i++) {
        int[] nodes = subtrees.get((suspect + i) % subtrees.size());
        if (pricer.price(nodes, new int[0], new Evaluation.Scenario[0])
            == Double.POSITIVE_INFINITY) {
          return Optional.of(name(nodes[0]));
        }
      }
    }
    return Optional.empty();
  }

  private String name(int node) {
    return program.tree().nodes().get(node).name();
  }

  private void inRuns(int count, Run work) {
    int length = Math.clamp(Math.ceilDiv(count, 2), 1, RUN);
    try (ExecutorService pool =
        Executors.newFixedThreadPool(threads, Thread.ofPlatform().daemon().factory())) {
      List<CompletableFuture<?>> runs = new ArrayList<>();
      for (int start = 0; start < count; start += length) {
        int from = start;
        runs.add(
            CompletableFuture.runAsync(() -> work.run(from, Math.min(count, from + length)), pool));
      }
      runs.forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private interface Run {
    void run(int from, int to);
  }

  /** Prices subtrees at one design, on one thread. */
  private final class Pricer implements AutoCloseable {
    private final double[] design;
    private final RecourseCheck check = new RecourseCheck(engine, effort);
    private final IntFunction<Optional<RecourseWitness.Certificate>> hints;

    Pricer(double[] design) {
      this.design = design;
      hints = witness.isPresent() ? witness.get().at(design) : _ -> Optional.empty();
    }

    /** Returns a subtree's cost, and fills in the scenarios of those leaves that lie in it. */
    double price(int[] nodes, int[] leaves, Evaluation.Scenario[] scenarios) {
      Subtree subtree = new Subtree(program.tree(), nodes, program.firstStage(), design);
      RecourseCheck.Price price =
          program
              .structure(RecourseProver.class)
              .flatMap(
                  prover -> check.proven(subtree.model(), subtree.blur(), prover, nodes[0], design))
              .or(() -> check.price(subtree.model(), subtree.blur(), subtree.certificate(hints)))
              .orElseThrow(() -> unverified(nodes[0]));
      for (int m = 0; m < nodes.length; m++) {
        int s = Arrays.binarySearch(leaves, nodes[m]);
        if (s >= 0) {
          Subtree.Path path =
              Double.isFinite(price.cost())
                  ? subtree.path(m, price.solution())
                  : new Subtree.Path(price.cost(), new int[0], new double[0]);
          scenarios[s] =
              new Evaluation.Scenario(
                  name(nodes[m]),
                  program.tree().probability(nodes[m]),
                  path.cost() < Double.POSITIVE_INFINITY,
                  program.reported(path.cost()),
                  path.columns(),
                  path.values());
        }
      }
      return price.cost();
    }

    private CheckException unverified(int node) {
      return new CheckException(
          "The check failed: the engine "
              + engine.id()
              + " gave no verifiable answer for scenario "
              + name(node)
              + ". Try another engine.");
    }

    @Override
    public void close() {
      check.close();
    }
  }
}
