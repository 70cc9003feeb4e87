package org.hedgeway.multiplant.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.internal.family.ScenarioTable;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Series;
import org.hedgeway.multiplant.internal.multiplant.Client;
import org.hedgeway.multiplant.internal.multiplant.Link;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.hedgeway.multiplant.internal.multiplant.Site;
import org.hedgeway.multiplant.internal.program.PlantData;
import org.hedgeway.multiplant.internal.program.PlantData.Case;

/** Turns the model of a multi-plant problem into plain data. */
final class PlantCompiler {
  private PlantCompiler() {}

  /**
   * The data, which later edits do not change.
   *
   * @throws InputException if the problem breaks a rule
   */
  static PlantData compile(MultiPlantLocation problem, boolean relaxed) {
    PlantRules rules = new PlantRules(problem, Finding::enforce);
    rules.check();
    List<Site> sites = problem.getSites();
    List<Link> links = problem.getLinks();
    double[][] demands =
        table(problem, problem.getClients(), Client::getDemand, Client::getDemandSeries);
    double[][] unitCosts = table(problem, links, Link::getUnitCost, Link::getUnitCostSeries);
    double[][] laterCapacities =
        table(problem, sites, Site::getLaterCapacity, Site::getLaterCapacitySeries);
    double[][] laterCosts =
        table(problem, sites, Site::getLaterFixedCost, Site::getLaterFixedCostSeries);
    double largest = Stream.of(demands).mapToDouble(d -> Arrays.stream(d).sum()).max().orElse(0);
    double ample = largest > 0 ? largest : 1;
    List<Case> cases = new ArrayList<>();
    for (int s = 0; s < demands.length; s++) {
      double[] later = laterCapacities[s];
      Arrays.setAll(later, i -> Math.min(later[i], ample));
      cases.add(new Case(demands[s], unitCosts[s], later, laterCosts[s]));
    }
    return new PlantData(
        Objects.requireNonNullElse(problem.getName(), "multi-plant location"),
        relaxed,
        new PlantData.Sites(
            rules.sites.names(),
            sites.stream().mapToDouble(Site::getMostPlants).toArray(),
            sites.stream().mapToDouble(site -> Math.min(site.getCapacity(), ample)).toArray(),
            sites.stream().mapToDouble(Site::getFixedCost).toArray()),
        rules.clients.names(),
        new PlantData.Links(
            rules.links.names(),
            links.stream().mapToInt(link -> rules.sites.position(link.getSite())).toArray(),
            links.stream().mapToInt(link -> rules.clients.position(link.getClient())).toArray()),
        Parts.leaves(problem),
        cases);
  }

  /** One quantity of some elements, with a row for each scenario. */
  private static <T> double[][] table(
      Problem problem,
      List<T> elements,
      ToDoubleFunction<T> base,
      Function<T, @Nullable Series> series) {
    ScenarioTable table = new ScenarioTable(elements.size(), problem.getScenarios().size());
    int position = 0;
    for (T element : elements) {
      table.put(position++, base.applyAsDouble(element), series.apply(element));
    }
    return table.rows();
  }
}
