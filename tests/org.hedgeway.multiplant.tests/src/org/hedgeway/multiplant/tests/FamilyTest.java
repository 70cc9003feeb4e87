package org.hedgeway.multiplant.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.model.Finding;
import org.hedgeway.model.Fingerprint;
import org.hedgeway.model.Studies;
import org.hedgeway.multiplant.internal.multiplant.Client;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.hedgeway.multiplant.internal.multiplant.MultiplantPackage.Literals;
import org.hedgeway.multiplant.internal.multiplant.Site;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generator, the rules and the stored example. */
class FamilyTest {
  /** Three sites and two customers, each with its demand and what all of that costs from each. */
  private static final String ORLIB =
      "3 2\n100 500\n200 600\n300 700\n30\n60 90 120\n12\n12 24 48\n";

  @TempDir Path folder;

  @Test
  void aFileIsSplitIntoPlants() throws IOException {
    Path file = Files.writeString(folder.resolve("cap.txt"), ORLIB);
    Settings settings =
        Desk.settings("sites=2 scenarios=0 plants-min=4 plants-max=4")
            .with("file", file.toString());
    MultiPlantLocation problem = Desk.generate(settings);
    assertEquals(List.of(25.0, 50.0), problem.getSites().stream().map(Site::getCapacity).toList());
    assertEquals(
        List.of(125.0, 150.0), problem.getSites().stream().map(Site::getFixedCost).toList());
    assertEquals(List.of(15.0, 6.0), problem.getClients().stream().map(Client::getDemand).toList());
    assertEquals(List.of(60.0, 12.0, 90.0, 24.0), wholeCosts(problem));
    assertEquals(
        List.of(30.0, 6.0, 45.0, 12.0),
        wholeCosts(Desk.generate(settings.with("unit-costs", "file"))));
    assertEquals(
        10, Desk.generate(settings.with("capacity", "40")).getSites().get(1).getCapacity());
    MultiPlantLocation drawn = Desk.generate(settings.with("scenarios", "50"));
    requireSpans(
        6,
        15,
        drawn.getClients().stream()
            .flatMapToDouble(c -> Arrays.stream(c.getDemandSeries().getValues())));
    requireSpans(
        2,
        6,
        drawn.getLinks().stream()
            .flatMapToDouble(l -> Arrays.stream(l.getUnitCostSeries().getValues())));
    InputException refusal =
        assertThrows(InputException.class, () -> Desk.generate(settings.with("clients", "3")));
    assertTrue(refusal.getMessage().contains("it has 2 clients, not 3"), refusal.getMessage());
  }

  private static List<Double> wholeCosts(MultiPlantLocation problem) {
    return problem.getLinks().stream()
        .map(l -> l.getUnitCost() * l.getClient().getDemand())
        .toList();
  }

  /** The values lie in a range, and come near both its ends. */
  private static void requireSpans(double low, double high, DoubleStream values) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    double near = (high - low) / 10;
    assertEquals(low + near / 2, all.getMin(), near / 2 + 1e-9);
    assertEquals(high - near / 2, all.getMax(), near / 2 + 1e-9);
  }

  @Test
  void randomProblemsHaveTheRangesOfTheThesisAndSurviveSaving() {
    Settings settings = Desk.settings("sites=60 clients=6 scenarios=12 premium=2 model=relaxed");
    MultiPlantLocation problem = Desk.generate(settings);
    List<Site> sites = problem.getSites();
    requireSpans(8, 12, sites.stream().mapToDouble(Site::getMostPlants));
    requireSpans(8000, 10_000, sites.stream().mapToDouble(Site::getFixedCost));
    requireSpans(
        0.8, 1.2, sites.stream().mapToDouble(site -> site.getLaterCapacity() / site.getCapacity()));
    requireSpans(
        800,
        1000,
        problem.getClients().stream()
            .flatMapToDouble(c -> Arrays.stream(c.getDemandSeries().getValues())));
    requireSpans(
        0.02,
        0.2,
        problem.getLinks().stream()
            .flatMapToDouble(l -> Arrays.stream(l.getUnitCostSeries().getValues())));
    for (Site site : sites) {
      assertEquals(5 * 5400 / 600.0, site.getCapacity(), 1e-9);
      assertEquals(
          2 * site.getFixedCost() / site.getCapacity(),
          site.getLaterFixedCost() / site.getLaterCapacity(),
          1e-9);
    }
    Path file = folder.resolve("random.hedgeway");
    Desk.STUDIES.write(Studies.of(Desk.generate(settings)), file);
    assertEquals(Fingerprint.of(problem), Fingerprint.of(read(file)));
    assertNotEquals(
        Fingerprint.of(problem), Fingerprint.of(Desk.generate(settings.with("seed", "2"))));
    assertNotEquals(
        Fingerprint.of(problem), Fingerprint.of(Desk.generate(settings.with("model", "true"))));
  }

  @ParameterizedTest
  @CsvSource({
    "plants-min=13, plants-max",
    "sites=10000 clients=1000, links",
    "capacity=5, no file",
    "file=missing.txt, missing.txt"
  })
  void badSettingsAreRefused(String words, String named) {
    InputException refusal =
        assertThrows(InputException.class, () -> Desk.generate(Desk.settings(words)));
    assertTrue(refusal.getMessage().contains(named), refusal.getMessage());
  }

  @Test
  void eachFaultIsFoundAtItsElement() {
    requireFinding(
        "site 'f1' has room for -1 plants", true, p -> p.getSites().getFirst().setMostPlants(-1));
    requireFinding(
        "the capacity of a later plant at site 'f2' is -1.0",
        true,
        p -> p.getSites().getLast().setLaterCapacity(-1));
    requireFinding(
        "the demand of client 'c1' is NaN",
        true,
        p -> p.getClients().getFirst().setDemand(Double.NaN));
    requireFinding(
        "the site of link 'l1' is missing", true, p -> p.getLinks().getFirst().setSite(null));
    requireFinding(
        "a second time", true, p -> p.getLinks().getFirst().setSite(p.getSites().getLast()));
    requireFinding("client 'c1' has no link", false, p -> p.getLinks().subList(0, 2).clear());
    requireFinding(
        "can deliver 40, but the demand is 41",
        false,
        p -> p.getClients().getFirst().setDemand(31));
    assertTrue(Desk.FAMILY.refusal(Literals.SITE__LATER_CAPACITY, -1).isPresent());
    assertTrue(Desk.FAMILY.refusal(Literals.SITE__MOST_PLANTS, 1.5).isPresent());
    assertTrue(Desk.FAMILY.refusal(Literals.SITE__LATER_FIXED_COST, -1).isEmpty());
  }

  private static void requireFinding(
      String fault, boolean refused, Consumer<MultiPlantLocation> damage) {
    MultiPlantLocation problem = Samples.misleading();
    damage.accept(problem);
    List<Finding> findings = new ArrayList<>();
    Desk.FAMILY.validate(problem, findings::add);
    assertTrue(findings.getFirst().fault().contains(fault), findings.toString());
    if (refused) {
      assertEquals(
          findings.getFirst().fault(),
          assertThrows(InputException.class, () -> Desk.solve(problem, "auto", "")).fault());
    } else {
      assertEquals(Status.INFEASIBLE, Desk.solve(problem, "auto", "").status());
    }
  }

  @Test
  void theStoryOfTheExampleIsTrue() {
    MultiPlantLocation problem = read(Desk.ROOT.resolve("examples/bottling-plants.hedgeway"));
    Desk.FAMILY.validate(problem, finding -> fail(finding.fault()));
    Result truth = Desk.solve(problem, "auto", "");
    assertEquals(Reference.optimum(problem), truth.objective(), 1e-6);
    Result relaxed = Desk.solve(problem, "auto", "multiplant.model=relaxed");
    assertEquals(4642.2, truth.objective(), 1e-6);
    assertArrayEquals(new double[] {1, 1, 1, 1}, truth.evaluation().design());
    assertEquals(4602, relaxed.objective(), 1e-6);
    assertArrayEquals(new double[] {1, 0, 2, 1}, relaxed.evaluation().design());
    assertEquals(4726.2, Reference.cost(problem, relaxed.evaluation().design()), 1e-6);
  }

  private static MultiPlantLocation read(Path file) {
    return (MultiPlantLocation)
        Desk.STUDIES.read(file, null, null, Settings.DEFAULTS, Assertions::fail).getProblem();
  }
}
