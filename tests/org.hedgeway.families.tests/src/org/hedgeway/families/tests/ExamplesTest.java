package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Result;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.study.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stories in the README of the examples are true, and the stored studies still open. */
class ExamplesTest {
  @Test
  void hedgingOpensAThirdDepot() {
    FacilityLocation problem = (FacilityLocation) example("spanish-depots");
    Sample hedged = new LocationSample(EcoreUtil.copy(problem));
    assertEquals(8683, hedged.optimum(), 1e-6);
    assertEquals(List.of("Zaragoza", "Córdoba", "León"), chosen(hedged.program, 8683));

    problem.getScenarios().clear();
    problem.getSites().forEach(site -> site.setCapacitySeries(null));
    problem.getCustomers().forEach(customer -> customer.setDemandSeries(null));
    assertEquals(List.of("Zaragoza", "Córdoba"), chosen(Installed.compile(problem), 7748));
    assertEquals(9574, hedged.cost(new double[] {1, 0, 1, 0, 0}), 1e-6);
  }

  @Test
  void hedgingAddsAPlantAndASupplierOfBatteries() {
    SupplyChain problem = (SupplyChain) example("alpine-bicycles");
    Sample hedged = new LogisticsSample(EcoreUtil.copy(problem));
    assertEquals(1_000_015.7, hedged.optimum(), 1e-3);
    assertEquals(
        "Brescia metals;Ulm cells;Graz cells;Bolzano works;Novara works;Salzburg;Como",
        String.join(";", chosen(hedged.program, 1_000_015.7).subList(0, 7)));

    problem.getScenarios().clear();
    problem.getCustomers().forEach(c -> c.getDemands().forEach(d -> d.setDemandSeries(null)));
    List<String> plain = chosen(Installed.compile(problem), 945_120);
    assertEquals(
        List.of("Brescia metals", "Ulm cells", "Bolzano works", "Innsbruck"), plain.subList(0, 4));
    double[] design =
        hedged.program.labels().stream()
            .mapToDouble(l -> plain.contains(l.name()) ? 1 : 0)
            .toArray();
    assertEquals(1_100_997.9, hedged.cost(design), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.729, ''",
    "1, 0.45828, Pass road",
    "2, 0.18468, Pass road;Coast bridge",
    "3, 0.081, Pass road;Coast bridge;Ford"
  })
  void eachSensorClosesTheNextBestWay(int budget, double chance, String sensors) {
    Interdiction problem = (Interdiction) example("hill-border");
    problem.setBudget(budget);
    assertEquals(chance, new InterdictionSample(problem).optimum(), 1e-9);
    assertEquals(sensors, String.join(";", chosen(Installed.compile(problem), chance)));
  }

  private static Problem example(String name) {
    Problem problem =
        Installed.read(Installed.ROOT.resolve("examples/" + name + ".hedgeway"), "").getProblem();
    Installed.family(problem).validate(problem, finding -> fail(finding.fault()));
    return problem;
  }

  private static List<String> chosen(StochasticProgram program, double objective) {
    Result result = Installed.solve(program, Installed.exactly("auto"));
    assertEquals(objective, result.objective(), Installed.slack(objective));
    return IntStream.range(0, program.labels().size())
        .filter(j -> result.evaluation().design()[j] == 1)
        .mapToObj(j -> program.labels().get(j).name())
        .toList();
  }
}
