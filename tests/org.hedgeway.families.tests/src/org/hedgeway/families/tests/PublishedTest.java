package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.model.interdiction.Arc;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.interdiction.Intrusion;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.Study;
import org.junit.jupiter.api.Test;

/** The published files and values. */
class PublishedTest {
  /** Of capa only the quickest capacity, unless -Dhedgeway.seeds asks for a long run. */
  @Test
  void autoProvesTheOptimaOfTheOrLibrary() throws IOException {
    int solved = 0;
    for (String line : Files.readAllLines(Installed.instance("optima.csv"))) {
      String[] row = line.split(",");
      boolean slow =
          row[1].matches("capa.*=(8|10|12)000") && System.getProperty("hedgeway.seeds") == null;
      if (row[0].equals("orlib-cap") && !slow) {
        String[] file = (row[1] + "# ").split("#");
        Study study =
            Installed.read(Installed.instance("orlib-cap/" + file[0]), "orlib." + file[1]);
        double published = Double.parseDouble(row[2]);
        assertEquals(published, Installed.optimum(study.getProblem()), 1e-8 * published, row[1]);
        solved++;
      }
    }
    assertTrue(solved >= 30);
  }

  @Test
  void drawnScenariosHaveTheOptimumOfTheExtensiveForm() {
    Study study = Installed.read(Installed.instance("orlib-cap/cap41.txt"), "orlib.scenarios=4");
    Result extensive =
        Installed.solve(Installed.compile(study.getProblem()), Installed.exactly("extensive"));
    assertEquals(4, extensive.evaluation().scenarios().size());
    assertEquals(
        extensive.objective(),
        Installed.optimum(study.getProblem()),
        Installed.slack(extensive.objective()));
  }

  @Test
  void snipHasItsPublishedSizesAndVariants() {
    for (int variant = 2; variant <= 4; variant++) {
      Interdiction problem = snip(variant - 1, "snip.budget=40 snip.variant=" + variant);
      List<Arc> candidates =
          problem.getArcs().stream().filter(arc -> arc.getStatus() == ArcStatus.CANDIDATE).toList();
      assertEquals(
          List.of(783, 2586, 320, 456),
          List.of(
              problem.getNodes().size(),
              problem.getArcs().size(),
              candidates.size(),
              problem.getScenarios().size()));
      assertEquals(40, problem.getBudget());
      double factor = List.of(0.5, 0.1, 0.0).get(variant - 2);
      candidates.forEach(arc ->
          assertEquals(factor * arc.getReliability(), arc.getReliabilityWithSensor(), 1e-15));
    }
  }

  /** Pan and Morton's table psi.txt has a row for each scenario, and a column for each node. */
  @Test
  void withNoSensorsEveryIntruderHasThePublishedReliability() throws IOException {
    Interdiction problem = snip(0, "snip.budget=0");
    double[] psi =
        Stream.of(Files.readString(Installed.instance("snip/psi.txt")).strip().split("\\s+"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    List<Evaluation.Scenario> found =
        Installed.solve(Installed.compile(problem), Installed.exactly("auto"))
            .evaluation()
            .scenarios();
    for (int s = 0; s < 456; s++) {
      int origin =
          problem.getNodes().indexOf(((Intrusion) problem.getScenarios().get(s)).getOrigin());
      assertEquals(psi[783 * s + origin], found.get(s).cost(), 1e-6, "scenario " + s);
    }
  }

  @Test
  void aPartOfSnipHasTheOptimumOfTheExtensiveForm() {
    Interdiction problem = snip(0, "snip.budget=6 snip.variant=3");
    List<Scenario> kept = IntStream.of(0, 100, 300).mapToObj(problem.getScenarios()::get).toList();
    problem.getScenarios().retainAll(kept);
    kept.forEach(Scenario::unsetProbability);
    Result extensive = Installed.solve(Installed.compile(problem), Installed.exactly("extensive"));
    assertEquals(Status.OPTIMAL, extensive.status());
    assertEquals(extensive.objective(), Installed.optimum(problem), 1e-7);
  }

  private static Interdiction snip(int number, String options) {
    return (Interdiction)
        Installed.read(Installed.instance("snip/intd_arc" + number + ".txt"), options).getProblem();
  }
}
