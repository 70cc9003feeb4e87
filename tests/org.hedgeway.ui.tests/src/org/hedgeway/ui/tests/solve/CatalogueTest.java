package org.hedgeway.ui.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.solve.internal.Catalogue;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** A solver that throws before it is ever run is named, and does not take the others with it. */
class CatalogueTest {
  private final Plugins installed = Plugins.installed(Assertions::fail);
  private final Studies studies = Studies.installed(Assertions::fail);

  private Catalogue with(Solver extra) {
    List<Solver> solvers = new ArrayList<>(installed.solvers());
    solvers.add(extra);
    return Catalogue.of(
        new Plugins(solvers, installed.engines(), List.of(), List.of(), installed.executors()),
        studies,
        List.of());
  }

  @Test
  void leavesOutASolverThatCannotListItsOptions() {
    class Mute extends OddSolver {
      @Override
      public List<Option<?>> options() {
        throw new NoClassDefFoundError("Options");
      }
    }
    Catalogue catalogue = with(new Mute());
    assertEquals(installed.solvers().size(), catalogue.entries().size());
    assertEquals("auto", catalogue.entries().getFirst().id());
    assertTrue(
        catalogue.warnings().getFirst().contains("test-mute of the plugin org.hedgeway.ui.tests"));
  }

  @Test
  void autoGoesOnWithoutASolverThatThrowsWhenAskedIfItFits() {
    class Touchy extends OddSolver {
      @Override
      public boolean exact() {
        return true;
      }

      @Override
      public Optional<String> refusal(StochasticProgram program) {
        throw new IllegalStateException("do not ask");
      }
    }
    Catalogue catalogue = with(new Touchy());
    Study study = studies.generate("network", Settings.DEFAULTS.with("nodes", "4"));
    StochasticProgram program = studies.compile(study, Settings.DEFAULTS);
    assertTrue(catalogue.refusals(program).get("test-touchy").contains("org.hedgeway.ui.tests"));
    List<String> notes = new ArrayList<>();
    Runner runner = catalogue.runner(program, "auto", notes::add);
    Result result = runner.solve(program, Request.defaults(), Stop.NEVER, RunListener.NONE);
    assertEquals(Status.OPTIMAL, result.status());
    assertTrue(notes.getFirst().contains("do not ask"));
  }
}
