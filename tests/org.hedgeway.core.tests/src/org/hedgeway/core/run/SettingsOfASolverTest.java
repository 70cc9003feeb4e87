package org.hedgeway.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hedgeway.core.Extension;
import org.hedgeway.core.InputException;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Settings that a solver rejects, or does not read. */
class SettingsOfASolverTest {
  private static final Plugins INSTALLED = Plugins.installed(Assertions::fail);
  private static final Option<Boolean> COVERS = Option.flag("covers", true, "");

  /** Counts the separators that it is given, and rejects its one option. */
  private record Picky(String id, boolean cuts, Option<Boolean> clash) implements Solver {
    Picky(String id, boolean cuts) {
      this(id, cuts, Option.flag(id + ".clash", false, ""));
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public List<Option<?>> options() {
      return List.of(clash);
    }

    @Override
    public boolean exact() {
      return true;
    }

    @Override
    public Capabilities capabilities() {
      return Capabilities.twoStage();
    }

    @Override
    public boolean uses(Extension part) {
      return cuts && part instanceof CutSeparator;
    }

    @Override
    public void validate(Settings settings) {
      if (settings.get(clash)) {
        throw new InputException("the options clash", "Switch one off.");
      }
    }

    @Override
    public Outcome solve(StochasticProgram program, SolveContext context) {
      context.monitor().count("separators", context.separators().size());
      return Outcome.FINISHED;
    }
  }

  private record Covers(String id, String description, List<Option<?>> options)
      implements CutSeparator {
    @Override
    public Optional<Session> open(StochasticProgram program, SolveContext context) {
      return Optional.empty();
    }
  }

  private final Runner runner =
      new Runner(
          new Plugins(
              List.of(
                  Plugins.find(INSTALLED.solvers(), "solver", "auto"),
                  new Picky("cutter", true),
                  new Picky("plain", false)),
              INSTALLED.engines(),
              List.of(new Covers("knapsack", "", List.of(COVERS))),
              List.of(),
              INSTALLED.executors()));

  private static Request request(String solver, String key) {
    return Request.defaults().withSolver(solver).withSettings(new Settings(Map.of(key, "true")));
  }

  private Result solve(String solver, String key) {
    LinearModel.Builder one = new LinearModel.Builder();
    one.column(1, 0, 1, false);
    LinearModel model = one.build();
    ScenarioTree tree =
        new ScenarioTree(
            List.of(new ScenarioTree.Node("s", ScenarioTree.ROOT, 1)),
            s -> new Block(model, new SparseMatrix.Builder().build()),
            j -> Label.of("x", "flows"));
    StochasticProgram program =
        new StochasticProgram("", model, List.of(Label.of("y", "arcs")), tree);
    return runner.solve(program, request(solver, key), Stop.NEVER, RunListener.NONE);
  }

  @Test
  void refusesContradictingOptionsAndNamesASolverThatFits() {
    assertEquals(
        "the options clash. Switch one off. Or use the solver cutter with its defaults.",
        assertThrows(InputException.class, () -> solve("plain", "plain.clash")).getMessage());
    assertThrows(InputException.class, () -> solve("auto", "cutter.clash"));
    assertEquals(
        "Switch one off. Or use the solver auto with its defaults.",
        assertThrows(InputException.class, () -> runner.validate(request("plain", "plain.clash")))
            .remedy());
  }

  @Test
  void warnsOfAnOptionThatTheChosenSolverDoesNotRead() {
    assertEquals(
        List.of("The option covers has no effect on the solver plain. It is for cutter."),
        solve("plain", "covers").notes());
    assertEquals(
        "The option plain.clash has no effect on the solver cutter. It is for plain.",
        solve("auto", "plain.clash").notes().getLast());
    assertEquals(List.of(), solve("cutter", "covers").notes());
    assertEquals(List.of(), solve("cutter", "of-a-reader").notes());
  }

  @Test
  void givesASolverOnlyThePartsThatItUses() {
    assertEquals(1, solve("cutter", "covers").counters().get("separators"));
    assertEquals(0, solve("plain", "covers").counters().getOrDefault("separators", 0L));
    assertEquals(List.of("cutter", "knapsack"), List.copyOf(runner.optionsRead("cutter").keySet()));
    assertEquals(List.of("plain"), List.copyOf(runner.optionsRead("plain").keySet()));
  }
}
