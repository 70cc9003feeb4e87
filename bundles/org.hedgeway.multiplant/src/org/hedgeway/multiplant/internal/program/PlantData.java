package org.hedgeway.multiplant.internal.program;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.program.ScenarioTree;

/**
 * A valid multi-plant problem as plain data. Its arrays are shared and must not be changed. Every
 * capacity is finite, since no plant can deliver more than the largest total demand.
 *
 * @param relaxed whether each client may use the whole capacity of a site
 * @param cases what each of the leaves holds
 */
public record PlantData(
    String name,
    boolean relaxed,
    Sites sites,
    List<String> clients,
    Links links,
    List<ScenarioTree.Node> leaves,
    List<Case> cases) {

  /** The share of a demand that capacity may lack, for rounding. */
  public static final double ROUNDING = 1e-11;

  /** The sites: how many plants each holds, and the capacity and cost of one that is built now. */
  public record Sites(List<String> names, double[] most, double[] capacity, double[] cost) {
    public int size() {
      return most.length;
    }
  }

  /** The links, of which no two have the same ends. */
  public record Links(List<String> names, int[] site, int[] client) {
    public int size() {
      return site.length;
    }
  }

  /**
   * One scenario. What does not vary is the same array in all.
   *
   * @param laterCapacity of a plant that is built in the second stage; 0 where none can be
   */
  public record Case(
      double[] demand, double[] unitCost, double[] laterCapacity, double[] laterCost) {
    public double totalDemand() {
      return Arrays.stream(demand).sum();
    }
  }

  /** The same data in one of the two models. */
  public PlantData withRelaxed(boolean model) {
    return new PlantData(name, model, sites, clients, links, leaves, cases);
  }

  /** Whether any plant can be built in the second stage. */
  public boolean hasLaterPlants() {
    return cases.stream().anyMatch(one -> Arrays.stream(one.laterCapacity).anyMatch(t -> t > 0));
  }

  /** Whether some design in a box leaves room for the capacity that a scenario needs in all. */
  public boolean mayHold(Case scenario, double[] lower, double[] upper) {
    double sum = 0;
    for (int i = 0; i < sites.size(); i++) {
      double later = scenario.laterCapacity[i];
      double early = sites.capacity[i] >= later ? upper[i] : lower[i];
      sum += sites.capacity[i] * early + later * (sites.most[i] - early);
    }
    return sum >= scenario.totalDemand() * (1 - ROUNDING);
  }

  /**
   * The capacity that the first stage's row asks for: the largest total demand. There is no row,
   * and this is 0, if later plants can make up for it, or if no design would meet it. The scenarios
   * are then left to say which of them is at fault.
   */
  public double earlyDemand() {
    double[] none = new double[sites.size()];
    return hasLaterPlants() || !cases.stream().allMatch(one -> mayHold(one, none, sites.most))
        ? 0
        : cases.stream().mapToDouble(Case::totalDemand).max().orElse(0);
  }
}
