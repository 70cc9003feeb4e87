package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generator makes the instances of Wang's thesis, whose optima and bounds are known. */
class ThesisLocationTest {
  private static StochasticProgram program(String name, String options) {
    String[] sizes = (name + "_0").split("\\D+");
    return Installed.compile(
        UncapacitatedSample.generate(
            "sites=%s clients=%s scenarios=%s children=%s ".formatted((Object[]) sizes) + options));
  }

  @ParameterizedTest
  @CsvSource({
    "4F_5P_20S, '', 4106.883, ''",
    "5F_10P_50S, '', 7152.342, ''",
    "8F_30P_50S, '', 16015.701, f1 f3 f7",
    "10F_50P_50S, service=integer, 23594.548, f1 f3 f6 f7",
    "12F_40P_50S, '', 18887.004, ''",
    "15F_50P_50S, '', 22066.673, ''",
    "18F_25P_50S, '', 12091.216, ''",
    "20F_30P_50S, '', 13720.768, ''",
    "20F_30P_50S, premium=1.5 skip=30, 14121.972, ''",
    "3F_4P_10S_4R, '', 8824.501,",
    "3F_6P_10S_10R, '', 12686.633,",
    "5F_10P_20S_5R, '', 17422.450,"
  })
  void hasTheOptimum(String name, String options, double optimum, String sites) {
    StochasticProgram program = program(name, options);
    Result result = Installed.solve(program, Installed.exactly("d3"));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.objective(), 1e-3);
    if (sites != null) {
      assertEquals(
          sites,
          IntStream.range(0, program.labels().size())
              .filter(i -> result.evaluation().design()[i] == 1)
              .mapToObj(i -> program.labels().get(i).name())
              .collect(Collectors.joining(" ")));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "4F_5P_20S, 4009.134",
    "5F_10P_50S, 7004.315",
    "8F_30P_50S, 15777.825",
    "10F_50P_50S, 23295.547",
    "12F_40P_50S, 18538.849"
  })
  void hasTheWaitAndSeeBound(String name, double bound) {
    StochasticProgram program = program(name, "");
    LinearModel first = program.firstStage();
    ScenarioSolver solver = SiteSearchTest.open(program);
    double mean =
        IntStream.range(0, program.tree().size())
            .mapToDouble(s ->
                solver.solve(s, first.costs(), first.lower(), first.upper(), 0, Stop.NEVER).bound())
            .average()
            .orElseThrow();
    assertEquals(bound, mean, 1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "4F_5P_20S, 4039.848, 4106.883",
    "5F_10P_50S, 7013.804, 7152.342",
    "8F_30P_50S, 15790.324, 16015.701",
    "10F_50P_50S, 23308.247, 23594.548"
  })
  void hasTheRootBounds(String name, double constant, double matrix) {
    StochasticProgram program = program(name, "");
    Map.of("constant", constant, "matrix", matrix)
        .forEach((form, bound) -> {
          Settings settings = Installed.settings("d3.root-only=true d3.form=" + form);
          Result root = Installed.solve(program, Installed.exactly("d3").withSettings(settings));
          assertEquals(bound, root.bound(), 3e-3, form);
        });
  }
}
