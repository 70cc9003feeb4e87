package org.hedgeway.multiplant.tests;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.Series;
import org.hedgeway.multiplant.internal.multiplant.CapacityModel;
import org.hedgeway.multiplant.internal.multiplant.Client;
import org.hedgeway.multiplant.internal.multiplant.Link;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.hedgeway.multiplant.internal.multiplant.Site;

/** The thesis's formulation, in shares of the demands, written straight from the model. */
final class Reference {
  private final MultiPlantLocation problem;
  private final LinearModel.Builder model = new LinearModel.Builder();

  private Reference(MultiPlantLocation problem, double[] costs, double[] lower, double[] upper) {
    this.problem = problem;
    for (int i = 0; i < costs.length; i++) {
      model.column(costs[i], lower[i], upper[i], true);
    }
  }

  /** The least cost, or infinity. */
  static double optimum(MultiPlantLocation problem) {
    return least(problem, new double[problem.getSites().size()], most(problem));
  }

  static double cost(MultiPlantLocation problem, double[] design) {
    return least(problem, design, design);
  }

  static double[] most(MultiPlantLocation problem) {
    return problem.getSites().stream().mapToDouble(Site::getMostPlants).toArray();
  }

  private static double least(MultiPlantLocation problem, double[] lower, double[] upper) {
    double[] costs = problem.getSites().stream().mapToDouble(Site::getFixedCost).toArray();
    Reference whole = new Reference(problem, costs, lower, upper);
    List<Scenario> all = problem.getScenarios();
    int count = Math.max(1, all.size());
    for (int s = 0; s < count; s++) {
      boolean stated = !all.isEmpty() && all.get(s).isSetProbability();
      whole.add(s, stated ? all.get(s).getProbability() : 1.0 / count, null);
    }
    return whole.solve();
  }

  /** The optimum of one scenario, with other costs and bounds of the early plants. */
  static double scenario(
      MultiPlantLocation problem, int s, double[] costs, double[] lower, double[] upper) {
    Reference one = new Reference(problem, costs, lower, upper);
    one.add(s, 1, null);
    return one.solve();
  }

  /** What the first scenario's service alone costs with these plants of both stages. */
  static double service(MultiPlantLocation problem, double[] early, double[] later) {
    Reference one = new Reference(problem, new double[early.length], early, early);
    one.add(0, 1, later);
    return one.solve();
  }

  private void add(int s, double weight, double[] fixedLater) {
    List<Site> sites = problem.getSites();
    Map<Link, Integer> share = new HashMap<>();
    for (Link link : problem.getLinks()) {
      double cost =
          value(link.getUnitCost(), link.getUnitCostSeries(), s) * demand(link.getClient(), s);
      share.put(link, model.column(weight * cost, 0, 1, false));
    }
    double total = 0;
    for (Client client : problem.getClients()) {
      if (demand(client, s) > 0) {
        problem.getLinks().stream()
            .filter(l -> l.getClient() == client)
            .forEach(l -> model.add(share.get(l), 1));
        model.endRow(1, 1);
        total += demand(client, s);
      }
    }
    int[] later = new int[sites.size()];
    double[] q = new double[later.length];
    double[] t = new double[later.length];
    for (int i = 0; i < later.length; i++) {
      Site site = sites.get(i);
      q[i] = Double.isFinite(site.getCapacity()) ? site.getCapacity() : 2 * total;
      t[i] = value(site.getLaterCapacity(), site.getLaterCapacitySeries(), s);
      double cost = weight * value(site.getLaterFixedCost(), site.getLaterFixedCostSeries(), s);
      later[i] =
          fixedLater == null
              ? model.column(cost, 0, t[i] > 0 ? site.getMostPlants() : 0, true)
              : model.column(0, fixedLater[i], fixedLater[i], true);
      model.add(i, 1).add(later[i], 1).endRow(0, site.getMostPlants());
      List<Link> own = problem.getLinks().stream().filter(link -> link.getSite() == site).toList();
      boolean relaxed = problem.getModel() == CapacityModel.RELAXED;
      for (List<Link> rivals : relaxed ? own.stream().map(List::of).toList() : List.of(own)) {
        rivals.forEach(link -> model.add(share.get(link), -demand(link.getClient(), s)));
        model.add(i, q[i]).add(later[i], t[i]).endRow(0, Desk.NONE);
      }
    }
    for (int i = 0; i < later.length; i++) {
      model.add(i, q[i]).add(later[i], t[i]);
    }
    model.endRow(total * (1 - 1e-12), Desk.NONE);
  }

  private double solve() {
    return Desk.HIGHS
        .mip(model.build(), new MipSettings(1e-9, 0, false), Stop.NEVER, MipListener.NONE)
        .objective();
  }

  private static double demand(Client client, int s) {
    return value(client.getDemand(), client.getDemandSeries(), s);
  }

  private static double value(double base, Series series, int s) {
    return series == null || Double.isNaN(series.getValues()[s]) ? base : series.getValues()[s];
  }
}
