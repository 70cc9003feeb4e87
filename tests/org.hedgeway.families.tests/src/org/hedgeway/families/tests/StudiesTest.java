package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.core.InputException;
import org.hedgeway.model.Fingerprint;
import org.hedgeway.model.Studies;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.interdiction.Intrusion;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Study;
import org.hedgeway.model.study.StudyFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies of the families: their files, rules and generators. */
class StudiesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"location", "interdiction", "logistics"})
  void aStudyIsSavedWhole(String family) {
    for (int seed = 0; seed < Installed.SEEDS; seed++) {
      Study study = Studies.of(EcoreUtil.copy(Sample.of(family, seed).problem));
      Path file = folder.resolve("study.hedgeway");
      Installed.STUDIES.write(study, file);
      Problem read = Installed.read(file, "").getProblem();
      assertEquals(Fingerprint.of(study.getProblem()), Fingerprint.of(read));
      assertEquals(contents(study.getProblem()), contents(read));
    }
  }

  private static List<String> contents(Problem problem) {
    List<String> values = new ArrayList<>();
    problem
        .eAllContents()
        .forEachRemaining(object -> {
          for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            values.add(
                Arrays.deepToString(
                    new Object[] {object.eIsSet(attribute), object.eGet(attribute)}));
          }
        });
    return values;
  }

  @ParameterizedTest
  @ValueSource(strings = {"location", "interdiction", "logistics"})
  void theSeedFixesAValidProblem(String family) {
    Problem problem = Installed.generate(family, "seed=5");
    assertEquals(List.of(), findings(problem));
    assertEquals(Fingerprint.of(problem), Fingerprint.of(Installed.generate(family, "seed=5")));
    assertNotEquals(Fingerprint.of(problem), Fingerprint.of(Installed.generate(family, "seed=6")));
  }

  @Test
  void locationRulesNameThePlaceAndTheRemedy() {
    location(
        p -> p.getSites().get(1).setCapacity(-1),
        true,
        "the capacity of site 'f2' is -1.0, which is negative. Give zero or more.");
    location(p -> p.getSites().get(1).setName("f1"), true, "more than one site is called 'f1'");
    location(
        p -> p.getCustomers().getFirst().getDemandSeries().setValues(new double[] {1, -2}),
        true,
        "the demand of customer 'c1' in scenario 's2' is -2.0");
    location(
        p -> p.getCustomers().getFirst().getDemandSeries().setValues(new double[1]),
        true,
        "has 1 values for 2 scenarios");
    location(
        p -> p.getLinks().getFirst().setSite(null),
        true,
        "the site of link 'l1' is missing. Choose a site of this problem.");
    location(
        p -> p.getLinks().get(1).setCustomer(p.getCustomers().getFirst()),
        true,
        "link 'l2' joins site 'f1' and customer 'c1' a second time");
    location(
        p -> p.getLinks().getFirst().setUnitCost(Double.NaN),
        true,
        "the unit cost of link 'l1' is NaN");
    location(
        p -> p.getLinks().removeIf(link -> link.getCustomer().getName().equals("c2")),
        false,
        "customer 'c2' has no link to a site that may open. Link it");
    location(
        p -> p.getSites().forEach(site -> site.setCapacity(1)),
        false,
        "all sites together hold 3, but");
  }

  @Test
  void interdictionRulesNameThePlaceAndTheRemedy() {
    interdiction(
        p -> p.setBudget(-1), true, "the budget of the problem is -1.0, which is negative");
    interdiction(
        p -> p.getArcs().getFirst().setReliability(1.5),
        true,
        "the reliability of arc 'a1' is 1.5, which is too large. Give a number from 0 to 1.");
    interdiction(
        p -> p.getArcs().getFirst().setReliabilityWithSensor(1),
        true,
        "a sensor would raise the reliability of arc 'a1'");
    interdiction(p -> p.getArcs().getFirst().setTo(null), true, "the end of arc 'a1' is missing");
    interdiction(
        p -> ((Intrusion) p.getScenarios().get(1)).setOrigin(null),
        true,
        "the origin of scenario 's2' is missing");
    interdiction(
        p -> p.getScenarios().set(0, StudyFactory.eINSTANCE.createScenario()),
        true,
        "scenario 's1' is no intrusion");
    interdiction(p -> p.getScenarios().clear(), true, "there is no intruder. Add a scenario");
    interdiction(p -> p.setBudget(0.5), false, "the budget pays for no sensor");
    interdiction(
        p -> p.getArcs().clear(),
        false,
        "the intruder of scenario 's1' has no path to the destination");
  }

  private static void location(Consumer<FacilityLocation> fault, boolean refused, String message) {
    FacilityLocation problem =
        (FacilityLocation) Installed.generate("location", "sites=3 customers=3 scenarios=2");
    fault.accept(problem);
    finds(problem, refused, message);
  }

  private static void interdiction(Consumer<Interdiction> fault, boolean refused, String message) {
    Interdiction problem = (Interdiction) Installed.generate("interdiction", "candidates=1");
    fault.accept(problem);
    finds(problem, refused, message);
  }

  /** The editor shows the finding. Solving either refuses with the same words, or goes ahead. */
  static void finds(Problem problem, boolean refused, String message) {
    List<String> findings = findings(problem);
    assertTrue(
        findings.stream().anyMatch(finding -> finding.contains(message)), findings.toString());
    if (refused) {
      String refusal =
          assertThrows(InputException.class, () -> Installed.compile(problem)).getMessage();
      assertTrue(refusal.contains(message), refusal);
    } else {
      assertEquals(problem.getScenarios().size(), Installed.compile(problem).tree().size());
    }
  }

  private static List<String> findings(Problem problem) {
    List<String> findings = new ArrayList<>();
    Installed.family(problem)
        .validate(problem, found -> findings.add(found.fault() + ". " + found.remedy()));
    return findings;
  }
}
