package org.hedgeway.routing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.run.Result;
import org.hedgeway.model.Finding;
import org.hedgeway.routing.internal.family.Route;
import org.hedgeway.routing.internal.family.RoutingFamily;
import org.hedgeway.routing.internal.routing.Customer;
import org.hedgeway.routing.internal.routing.Metric;
import org.hedgeway.routing.internal.routing.Routing;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** The stored example, the rules and the generator. */
class StudyTest {
  private final RoutingFamily family = new RoutingFamily();

  private static Routing example() {
    return (Routing)
        Routes.STUDIES
            .read(
                Routes.ROOT.resolve("examples/heating-oil.hedgeway"),
                null,
                null,
                Settings.DEFAULTS,
                Assertions::fail)
            .getProblem();
  }

  private Result solve(Routing problem, String options) {
    return Routes.solve(family.compile(problem, Routes.settings(options)), Routes.request("auto"));
  }

  private static Route route(Routing problem, Integer... customers) {
    return Route.of(
            problem, Stream.of(customers).map(j -> problem.getCustomers().get(j - 1)).toList())
        .orElseThrow();
  }

  @Test
  void theTankerTakesADetourToRunDryNearTheDepot() {
    Routing problem = example();
    family.validate(problem, finding -> Assertions.fail(finding.fault()));
    Route best = route(problem, 9, 1, 2, 3, 4, 5, 6, 7, 8, 10);
    assertEquals(135.58, solve(problem, "").objective(), 0.005);
    assertEquals(135.58, best.length() + best.recourse(), 0.005);
    assertEquals("Ivybridge", best.stops().getLast().customer().getName());
    assertEquals(0.274, best.stops().getLast().failures(), 0.0005);
    Route shortest = route(problem, 1, 2, 3, 4, 5, 6, 7, 8, 10, 9);
    assertEquals(137.80, shortest.length() + shortest.recourse(), 0.005);
    assertTrue(Route.of(problem, problem.getCustomers().subList(1, 10)).isEmpty());

    problem.setCapacity(Double.POSITIVE_INFINITY);
    assertEquals(shortest.length(), solve(problem, "").objective(), 1e-9);
  }

  @Test
  void aSampleGivesNearlyTheExactCost() {
    double exact = solve(example(), "").objective();
    double sampled = solve(example(), "routing.samples=2000").objective();
    assertNotEquals(exact, sampled, 1e-6);
    assertEquals(exact, sampled, 0.01 * exact);
  }

  @Test
  void marksWhatItRefuses() {
    Finding negative =
        refused(
            p -> p.getCustomers().get(1).setDeviation(-1),
            "the deviation of customer 'Birchwood' is -1.0");
    assertEquals("Birchwood", ((Customer) negative.object()).getName());
    assertEquals("deviation", negative.feature().getName());
    refused(
        p -> p.getCustomers().get(1).setDemand(Double.NaN),
        "the demand of customer 'Birchwood' is NaN");
    refused(p -> p.getCustomers().get(1).unsetY(), "customer 'Birchwood' has no y");
    refused(p -> p.getCustomers().get(1).setName("Depot"), "more than one place is called 'Depot'");
    refused(p -> p.setCapacity(0), "the capacity of the vehicle is 0.0");
    refused(p -> p.setCapacity(1e-3), "more than 10,000 times");
    refused(p -> p.getDepots().clear(), "there is no depot");
    refused(p -> p.getCustomers().clear(), "there is no customer");
    refused(p -> p.setMetric(Metric.GEOGRAPHIC), "depot 'Depot' has no latitude");
    refused(p -> matrix(p, 120), "the distance matrix has 120 entries");
    refused(
        p -> matrix(p, 100),
        "customer 'Juniper End' has no row in the distance matrix, which has 10");
  }

  private static void matrix(Routing problem, int entries) {
    problem.setMetric(Metric.MATRIX);
    problem.setDistances(new double[entries]);
    problem.getDepots().getFirst().setMatrixRow(1);
    for (int j = 0; j < problem.getCustomers().size(); j++) {
      problem.getCustomers().get(j).setMatrixRow(j + 2);
    }
  }

  private Finding refused(Consumer<Routing> edit, String fault) {
    Routing problem = example();
    edit.accept(problem);
    List<Finding> findings = new ArrayList<>();
    family.validate(problem, findings::add);
    InputException refusal =
        assertThrows(InputException.class, () -> family.compile(problem, Settings.DEFAULTS));
    assertTrue(refusal.fault().contains(fault), refusal.fault());
    assertEquals(refusal.fault(), findings.getFirst().fault());
    assertSame(Finding.Severity.ERROR, findings.getFirst().severity());
    return findings.getFirst();
  }

  @Test
  void aMatrixOutlivesADeletedCustomer() {
    Routing problem = example();
    matrix(problem, 121);
    problem.getDistances()[2] = 7;
    problem.getDistances()[22] = 7;
    problem.getCustomers().removeFirst();
    assertEquals(7, family.compile(problem, Settings.DEFAULTS).firstStage().costs()[0]);
  }

  @Test
  void noTwoLegsHaveOneName() {
    Routing problem = example();
    List<String> names = List.of("a-b", "a", "c", "b-c");
    for (int j = 0; j < names.size(); j++) {
      problem.getCustomers().get(j).setName(names.get(j));
    }
    assertEquals(
        55,
        family.compile(problem, Settings.DEFAULTS).labels().stream()
            .map(Label::name)
            .distinct()
            .count());
  }

  @Test
  void generatesTheThesissInstances() {
    Settings settings = Routes.settings("places=30 fill-rate=1.05 seed=4");
    Routing problem = (Routing) family.generate(settings);
    assertEquals(29, problem.getCustomers().size());
    assertEquals(
        1.05 * problem.getCapacity(),
        problem.getCustomers().stream().mapToDouble(Customer::getDemand).sum(),
        1e-9);
    for (Customer customer : problem.getCustomers()) {
      assertEquals(5.5, customer.getDemand(), 4.5);
      assertEquals(0.3 * customer.getDemand(), customer.getDeviation());
      assertEquals(50, customer.getX(), 50);
    }
    assertTrue(
        EcoreUtil.equals(
            problem.getCustomers(), ((Routing) family.generate(settings)).getCustomers()));
  }
}
