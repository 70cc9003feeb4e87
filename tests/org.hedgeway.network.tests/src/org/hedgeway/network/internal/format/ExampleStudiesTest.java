package org.hedgeway.network.internal.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.Studies;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Study;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stories in the README of the examples are true. */
class ExampleStudiesTest {
  private final Studies studies = Studies.installed(Assertions::fail);
  private final Runner runner = new Runner(Plugins.installed(Assertions::fail));

  @ParameterizedTest
  @CsvSource({
    "north-sea-freight, Rail, 8, 29073, 7, 20117.5, 33774",
    "flooded-valley, Ridge road, 2, 1102, 0, 576, 2354"
  })
  void hedgingChangesTheDesign(
      String name,
      String kind,
      int hedgedArcs,
      double hedgedCost,
      int naiveArcs,
      double promised,
      double naiveCost) {
    Path file = Reading.ROOT.resolve("examples/" + name + ".hedgeway");
    Study study = studies.read(file, null, null, Settings.DEFAULTS, Assertions::fail);
    StochasticProgram program = studies.compile(study, Settings.DEFAULTS);
    Evaluation hedged = solve(program);
    assertEquals(hedgedCost, hedged.objective(), 1e-6);
    assertEquals(hedgedArcs, built(program, hedged).size());
    assertTrue(built(program, hedged).stream().allMatch(arc -> arc.startsWith(kind)));

    Network network = (Network) study.getProblem();
    network.getScenarios().clear();
    network.getCommodities().forEach(commodity -> commodity.setDemandSeries(null));
    network.getArcs().forEach(arc -> arc.setCapacitySeries(null));
    Evaluation naive = solve(studies.compile(study, Settings.DEFAULTS));
    assertEquals(promised, naive.objective(), 1e-6);
    assertEquals(naiveArcs, built(program, naive).size());
    assertTrue(built(program, naive).stream().noneMatch(arc -> arc.startsWith(kind)));
    Evaluation truth =
        runner.evaluate(program, naive.design(), Request.defaults(), RunListener.NONE);
    assertEquals(naiveCost, truth.objective(), 1e-6);
  }

  private Evaluation solve(StochasticProgram program) {
    return runner.solve(program, Request.defaults(), Stop.NEVER, RunListener.NONE).evaluation();
  }

  private static List<String> built(StochasticProgram program, Evaluation evaluation) {
    return IntStream.range(0, evaluation.design().length)
        .filter(j -> evaluation.design()[j] > program.firstStage().lower()[j])
        .mapToObj(j -> program.labels().get(j).name())
        .toList();
  }
}
