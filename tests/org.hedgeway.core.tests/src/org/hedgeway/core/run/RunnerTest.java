package org.hedgeway.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.hedgeway.core.InputException;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.RecourseFormula;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The kernel against solvers that lie, hang or throw. The program: open y at a cost of 10 to carry
 * a demand of 2 or 4 at 1 a unit, or buy up to 3 units outside at 3 a unit. The optimum is 13.
 */
class RunnerTest {
  private static final Plugins INSTALLED = Plugins.installed(Assertions::fail);
  private static final double[] OPEN = {1};

  private record Fake(Function<SolveContext, Outcome> body, int stages) implements Solver {
    @Override
    public String id() {
      return "fake";
    }

    @Override
    public String description() {
      return "Does as the test says.";
    }

    @Override
    public boolean exact() {
      return true;
    }

    @Override
    public Capabilities capabilities() {
      return new Capabilities(stages, Set.of(Capabilities.Feature.values()));
    }

    @Override
    public Outcome solve(StochasticProgram program, SolveContext context) {
      return body.apply(context);
    }
  }

  private static StochasticProgram program() {
    LinearModel.Builder first = new LinearModel.Builder();
    first.column(10, 0, 1, true);
    List<ScenarioTree.Node> nodes =
        List.of(
            new ScenarioTree.Node("low", ScenarioTree.ROOT, 0.5),
            new ScenarioTree.Node("high", ScenarioTree.ROOT, 0.5));
    ScenarioTree tree =
        new ScenarioTree(
            nodes,
            s -> {
              LinearModel.Builder model = new LinearModel.Builder();
              int own = model.column(1, 0, Double.POSITIVE_INFINITY, false);
              model.add(own, 1).add(model.column(3, 0, 3, false), 1).endRow(2 + 2 * s, 2 + 2 * s);
              model.add(own, 1).endRow(Double.NEGATIVE_INFINITY, 0);
              return new Block(
                  model.build(),
                  new SparseMatrix(new int[] {0, 0, 1}, new int[] {0}, new double[] {-5}));
            },
            j -> Label.of("x" + j, "flows"));
    return new StochasticProgram("tiny", first.build(), List.of(Label.of("y", "arcs")), tree)
        .with(new SafeDesign(OPEN));
  }

  private static Result solve(StochasticProgram program, Solver solver, double timeLimit) {
    List<Solver> solvers = new ArrayList<>(INSTALLED.solvers());
    solvers.add(solver);
    Plugins plugins =
        new Plugins(solvers, INSTALLED.engines(), List.of(), List.of(), INSTALLED.executors());
    return new Runner(plugins)
        .solve(
            program,
            Request.defaults().withSolver("fake").withTimeLimit(timeLimit),
            Stop.NEVER,
            RunListener.NONE);
  }

  private static Result claim(
      StochasticProgram program, double[] design, double cost, double bound) {
    return solve(
        program,
        new Fake(
            context -> {
              context.monitor().design(design, cost);
              context.monitor().bound(bound);
              return Outcome.FINISHED;
            },
            2),
        60);
  }

  @Test
  void callsADesignOptimalOnlyWithinTheGap() {
    assertEquals(Status.OPTIMAL, claim(program(), OPEN, 13, 12.9999).status());
    assertEquals(Status.FEASIBLE, claim(program(), OPEN, 13, 12.99).status());
  }

  @Test
  void reportsTheCheckedCostInPlaceOfAnUpperBound() {
    assertEquals(13, claim(program(), OPEN, 20, 0).objective(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 12, 12, it costs 13",
    "1, 14, 14, claimed the bound",
    "0, 9, 9, does not serve scenario high",
    "0.8, 11, 11, not a whole number"
  })
  void refusesAFalseClaim(double y, double cost, double bound, String complaint) {
    CheckException error =
        assertThrows(CheckException.class, () -> claim(program(), new double[] {y}, cost, bound));
    assertTrue(error.getMessage().contains(complaint), error.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"INFEASIBLE", "UNBOUNDED"})
  void refusesAFalseOutcome(Outcome outcome) {
    assertThrows(CheckException.class, () -> solve(program(), new Fake(context -> outcome, 2), 60));
  }

  /** Flows that miss the demand, flows that are not the cheapest, and a false ray. */
  @Test
  void doesNotBelieveAFalseWitness() {
    for (double[] flows : new double[][] {{1, 0}, {0, 2}, null}) {
      RecourseWitness witness =
          design -> s -> Optional.of(new RecourseWitness.Certificate(flows, new double[] {1, 0}));
      assertEquals(13, claim(program().with(witness), OPEN, 13, 13).objective(), 1e-9);
    }
  }

  @Test
  void keepsWhatASolverFoundBeforeItHung() {
    CompletableFuture<Outcome> release = new CompletableFuture<>();
    Result result =
        solve(
            program(),
            new Fake(
                context -> {
                  context.monitor().design(OPEN, 13);
                  return release.join();
                },
                2),
            0.05);
    release.complete(Outcome.FINISHED);
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.notes().getLast().contains("left behind"));
  }

  @Test
  void namesASolverThatThrows() {
    Fake broken =
        new Fake(
            context -> {
              throw new ArithmeticException("oops");
            },
            2);
    String message =
        assertThrows(IllegalStateException.class, () -> solve(program(), broken, 60)).getMessage();
    assertTrue(message.contains("fake") && message.contains("oops"), message);
  }

  @Test
  void suggestsASolverThatFits() {
    String message =
        assertThrows(
                InputException.class,
                () -> solve(program(), new Fake(context -> Outcome.FINISHED, 1), 60))
            .getMessage();
    assertTrue(message.contains("because it has 2 stages. Use the solver "), message);
  }

  @Test
  void reportsAMaximisationInItsOwnSense() {
    Result result = claim(program().maximising(), OPEN, 13, 12);
    assertEquals(-13, result.objective(), 1e-9);
    assertEquals(-12, result.bound());
    assertEquals(-4, result.evaluation().scenarios().getLast().cost(), 1e-9);
  }

  @Test
  void pricesAFormulaThroughItsFamily() {
    StochasticProgram plain = program();
    RecourseFormula formula = design -> 7 * design[0];
    StochasticProgram program =
        new StochasticProgram(
                "formula",
                plain.firstStage(),
                plain.labels(),
                new ScenarioTree(List.of(), plain.tree().blocks(), plain.tree().labels()))
            .with(formula);
    assertEquals(17, claim(program, OPEN, 17, 17).objective());
    assertThrows(CheckException.class, () -> claim(program, OPEN, 16, 16));
  }

  @Test
  void evaluatesADesignThatFailsInOneScenario() {
    Evaluation closed =
        new Runner(INSTALLED)
            .evaluate(program(), new double[] {0}, Request.defaults(), RunListener.NONE);
    assertFalse(closed.feasible());
    assertEquals(6, closed.scenarios().getFirst().cost(), 1e-9);
    assertFalse(closed.scenarios().getLast().served());
  }

  /** Crates of 4 at 6 each for a demand of 10: three are needed, and the relaxation takes 2.5. */
  private static Result claimCrates(double crates, double cost) {
    StochasticProgram tiny = program();
    LinearModel.Builder model = new LinearModel.Builder();
    model.add(model.column(6, 0, 9, true), 4).endRow(10, Double.POSITIVE_INFINITY);
    Block block = new Block(model.build(), SparseMatrix.empty(1));
    ScenarioTree tree = new ScenarioTree(tiny.tree().nodes(), _ -> block, tiny.tree().labels());
    RecourseWitness recourse =
        _ ->
            _ -> Optional.of(new RecourseWitness.Certificate(new double[] {crates}, new double[0]));
    return solve(
        new StochasticProgram("crates", tiny.firstStage(), tiny.labels(), tree),
        new Fake(
            context -> {
              context.monitor().design(new double[] {0}, cost, recourse);
              return Outcome.FINISHED;
            },
            2),
        Double.POSITIVE_INFINITY);
  }

  @Test
  void improvesASolversIntegerRecourseAndTrustsNoneThatIsInfeasible() {
    assertEquals(18, claimCrates(5, 30).objective(), 1e-9);
    assertThrows(CheckException.class, () -> claimCrates(2, 12));
    assertThrows(CheckException.class, () -> claimCrates(2.5, 15));
  }
}
