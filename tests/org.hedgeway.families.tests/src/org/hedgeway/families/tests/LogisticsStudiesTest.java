package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.core.InputException;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.logistics.internal.chain.Assignment;
import org.hedgeway.logistics.internal.chain.Component;
import org.hedgeway.logistics.internal.chain.Demand;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.hedgeway.model.Finding;
import org.hedgeway.model.network.ArcStatus;
import org.junit.jupiter.api.Test;

/** The rules and the generator of logistics networks. */
class LogisticsStudiesTest {
  @Test
  void aProductThatNoPlantCanMakeIsRefused() {
    refused(
        p -> p.getPlants().forEach(plant -> plant.getAssignments().removeFirst()),
        "no plant can make product 'F1'. Assign it to a plant");
    refused(
        p -> p.getPlants().forEach(plant -> plant.setStatus(ArcStatus.FORBIDDEN)),
        "no plant can make product 'F1': plant 'P1' is forbidden. Let a plant");
    refused(
        p -> p.getSuppliers().forEach(supplier -> supplier.getAssignments().removeFirst()),
        "no plant can make product 'F1': plant 'P1' gets no material 'R1'");
    marked(
        p -> {
          p.getPlants().forEach(plant -> plant.setStatus(ArcStatus.FORBIDDEN));
          p.getCustomers().forEach(c -> c.getDemands().forEach(d -> d.setShortfallCost(9)));
        },
        "no plant can make product 'F1'");
  }

  @Test
  void aBillOfMaterialsThatNamesNothingIsRefused() {
    refused(
        p -> p.getProducts().getLast().getComponents().clear(),
        "the bill of materials of product 'F2' names nothing. Add a component");
    String fault = "component 1 in the bill of materials of product 'F1' names no material. Choose";
    refused(p -> component(p).setMaterial(null), fault);
    refused(p -> p.getMaterials().removeFirst(), fault);
    refused(
        p -> p.getProducts().getFirst().getComponents().add(EcoreUtil.copy(component(p))),
        "of product 'F1' names material 'R1' a second time");
    refused(p -> component(p).setQuantity(-1), "is -1.0. Give a number from 0 to 1e9.");
  }

  @Test
  void otherFaultsNameTheElementAndTheRemedy() {
    refused(
        p -> demand(p).getDemandSeries().getDistribution().setSpread(-0.1),
        "the deviation of the demand of customer 'C1' for product 'F1' is -0.1. Give");
    refused(
        p -> demand(p).getDemandSeries().setValues(new double[] {1, -2}),
        "the demand of customer 'C1' for product 'F1' in scenario 's2' is -2.0");
    refused(p -> demand(p).setProduct(null), "demand 1 of customer 'C1' names no product");
    refused(
        p -> line(p).setItem(p.getMaterials().getFirst()),
        "assignment 1 of plant 'P1' names no product");
    refused(
        p -> line(p).setUsage(0),
        "the usage of the assignment of product 'F1' to plant 'P1' is 0.0");
    refused(p -> line(p).setFixedCost(-1), "is -1.0. Give a number from 0 to 1e15.");
    refused(p -> line(p).setName("W1/F1"), "or assignment is called 'W1/F1'");
    refused(p -> p.getPlants().getFirst().setName("S2"), "or assignment is called 'S2'");
    refused(p -> p.getMaterials().getFirst().setWeight(Double.NaN), "of material 'R1' is NaN");
    refused(p -> p.getLanes().getFirst().setFrom(null), "the start of lane 'l1' is missing");
    refused(
        p -> p.getLanes().getFirst().setTo(p.getCustomers().getFirst()),
        "lane 'l1' starts at supplier 'S1', but does not end at a plant");
    refused(
        p -> p.getLanes().getFirst().setItem(p.getProducts().getFirst()),
        "but its item is no material");
  }

  @Test
  void demandThatNoDesignServesIsMarked() {
    marked(
        p -> p.getLanes().removeIf(lane -> lane.getTo() == p.getCustomers().getLast()),
        "product 'F1' cannot reach customer 'C3'. Add lanes");
    marked(
        p -> p.getSuppliers().forEach(site -> site.getAssignments().getLast().setCapacity(1)),
        "of material 'R2', the suppliers can ship 2, but");
  }

  /** The editor validates after each keystroke, when any reference may be missing. */
  @Test
  void eachMissingReferenceIsMarkedAtItsElement() {
    SupplyChain problem = problem();
    List<EObject> objects = new ArrayList<>();
    problem.eAllContents().forEachRemaining(objects::add);
    for (EObject object : objects) {
      for (EReference reference : object.eClass().getEAllReferences()) {
        if (reference.isRequired()) {
          Object value = object.eGet(reference);
          object.eUnset(reference);
          List<Finding> findings = new ArrayList<>();
          Installed.family(problem).validate(problem, findings::add);
          assertTrue(
              findings.stream().anyMatch(f -> f.object() == object && f.feature() == reference),
              reference.getName());
          object.eSet(reference, value);
        }
      }
    }
  }

  @Test
  void generatedNetworksAreFeasibleAndTheirDemandsInRange() {
    for (int seed = 0; seed < Installed.SEEDS; seed++) {
      String options = "customers=6 sites=%d items=3 scenarios=2 capacity-ratio=1 seed=%d";
      boolean wide = seed % 2 == 0;
      SupplyChain problem =
          (SupplyChain)
              Installed.generate(
                  "logistics",
                  options.formatted(1 + seed % 5, seed) + (wide ? " least-offset=1" : ""));
      Sample sample = new LogisticsSample(problem);
      double[] all = sample.program.structure(SafeDesign.class).orElseThrow().design();
      assertTrue(sample.cost(all) < Installed.NONE, "seed " + seed);
      for (Demand demand : problem.getCustomers().getFirst().getDemands()) {
        double least = Math.max(0, 0.8 * demand.getDemand() - (wide ? 1 : 0)) - 0.005;
        assertTrue(
            Arrays.stream(demand.getDemandSeries().getValues())
                .allMatch(d -> d >= least && d <= demand.getDemand()));
      }
    }
    assertEquals(
        "Lower customers, sites or items.",
        assertThrows(InputException.class, () -> Installed.generate("logistics", "customers=9999"))
            .remedy());
  }

  private static Component component(SupplyChain problem) {
    return problem.getProducts().getFirst().getComponents().getFirst();
  }

  private static Demand demand(SupplyChain problem) {
    return problem.getCustomers().getFirst().getDemands().getFirst();
  }

  private static Assignment line(SupplyChain problem) {
    return problem.getPlants().getFirst().getAssignments().getFirst();
  }

  private static SupplyChain problem() {
    return (SupplyChain) Installed.generate("logistics", "customers=3 items=2 scenarios=2");
  }

  private static void refused(Consumer<SupplyChain> fault, String message) {
    SupplyChain problem = problem();
    fault.accept(problem);
    StudiesTest.finds(problem, true, message);
  }

  private static void marked(Consumer<SupplyChain> fault, String message) {
    SupplyChain problem = problem();
    fault.accept(problem);
    StudiesTest.finds(problem, false, message);
  }
}
