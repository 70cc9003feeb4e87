package org.hedgeway.multiplant.tests;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.multiplant.internal.multiplant.CapacityModel;
import org.hedgeway.multiplant.internal.multiplant.Client;
import org.hedgeway.multiplant.internal.multiplant.Link;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.hedgeway.multiplant.internal.multiplant.MultiplantFactory;
import org.hedgeway.multiplant.internal.multiplant.Site;

/** Small problems, made element by element. */
final class Samples {
  private Samples() {}

  /** A deterministic problem. Costs are by client and then by site; NaN leaves a link out. */
  static MultiPlantLocation of(
      double[] cost, double[] capacity, int most, double[] demand, double[]... unitCosts) {
    MultiplantFactory factory = MultiplantFactory.eINSTANCE;
    MultiPlantLocation problem = factory.createMultiPlantLocation();
    for (int i = 0; i < cost.length; i++) {
      Site site = Parts.append(problem.getSites(), factory.createSite(), "f");
      site.setFixedCost(cost[i]);
      site.setCapacity(capacity[i]);
      site.setMostPlants(most);
    }
    for (int j = 0; j < demand.length; j++) {
      Client client = Parts.append(problem.getClients(), factory.createClient(), "c");
      client.setDemand(demand[j]);
      for (int i = 0; i < cost.length; i++) {
        if (!Double.isNaN(unitCosts[j][i])) {
          Link link = Parts.append(problem.getLinks(), factory.createLink(), "l");
          link.setSite(problem.getSites().get(i));
          link.setClient(client);
          link.setUnitCost(unitCosts[j][i]);
        }
      }
    }
    return problem;
  }

  /** The problem whose relaxed optimum, 36, has a design that costs 56. The true optimum is 40. */
  static MultiPlantLocation misleading() {
    double[] costs = {1, 3};
    return of(new double[] {10, 6}, new double[] {10, 10}, 2, new double[] {10, 10}, costs, costs);
  }

  /**
   * A seeded problem. Its numbers are small multiples of one unit, so that capacities often just
   * meet demands. It may have missing links, negative costs, sites with no room or no limit,
   * clients with no demand, and a scenario of probability 0.
   */
  static MultiPlantLocation random(int seed, boolean relaxed, int scenarios, boolean later) {
    Random random = Parts.random(seed);
    double unit = new double[] {1, 0.1, 1000.0 / 3}[seed % 3];
    int sites = 2 + random.nextInt(3);
    DoubleSupplier demand = () -> unit * random.nextInt(7);
    DoubleSupplier capacity = () -> unit * random.nextInt(10);
    DoubleSupplier plantCost = () -> unit * (random.nextInt(25) - 2);
    DoubleSupplier unitCost = () -> random.nextInt(10) - 1;
    double[][] unitCosts = new double[2 + random.nextInt(4)][];
    double missing = random.nextBoolean() ? 0.25 : 0;
    Arrays.setAll(
        unitCosts,
        _ ->
            draw(sites, () -> random.nextDouble() < missing ? Double.NaN : unitCost.getAsDouble()));
    MultiPlantLocation problem =
        of(
            draw(sites, plantCost),
            draw(sites, capacity),
            0,
            draw(unitCosts.length, demand),
            unitCosts);
    problem.setModel(relaxed ? CapacityModel.RELAXED : CapacityModel.TRUE);
    for (int s = 0; s < scenarios; s++) {
      Scenario scenario =
          Parts.append(problem.getScenarios(), StudyFactory.eINSTANCE.createScenario(), "s");
      if (seed % 2 == 0) {
        scenario.setProbability(2.0 * s / scenarios / (scenarios - 1));
      }
    }
    for (Site site : problem.getSites()) {
      site.setMostPlants(random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(3));
      site.setCapacity(random.nextInt(10) == 0 ? Desk.NONE : site.getCapacity());
      if (later) {
        site.setLaterCapacity(capacity.getAsDouble());
        site.setLaterFixedCost(plantCost.getAsDouble());
        site.setLaterCapacitySeries(series(scenarios, capacity, random));
        site.setLaterFixedCostSeries(series(scenarios, plantCost, random));
      }
    }
    problem
        .getClients()
        .forEach(client -> client.setDemandSeries(series(scenarios, demand, random)));
    problem.getLinks().forEach(link -> link.setUnitCostSeries(series(scenarios, unitCost, random)));
    return problem;
  }

  private static Series series(int scenarios, DoubleSupplier values, Random random) {
    Series series = StudyFactory.eINSTANCE.createSeries();
    series.setValues(draw(scenarios, values));
    return scenarios > 0 && random.nextBoolean() ? series : null;
  }

  static double[] draw(int count, DoubleSupplier values) {
    return DoubleStream.generate(values).limit(count).toArray();
  }
}
