package org.hedgeway.multiplant.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.internal.structure.Caveat;
import org.hedgeway.core.internal.structure.ImpliedRows;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.core.structure.ScenarioFeatures;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.multiplant.internal.program.PlantData.Case;

/**
 * The two-stage program: the number of early plants at each site, and then the {@link Formulation}
 * of each scenario.
 */
public final class PlantProgram {
  private static final Caveat RELAXED =
      new Caveat(
          "This is the relaxed model, in which each client may use the whole capacity of a site."
              + " Its optimum is only a lower bound on that of the true model, where its design may"
              + " cost more. The option multiplant.model=true gives the true model.");

  private PlantProgram() {}

  /** The program, with no solver of its scenarios yet. */
  public static StochasticProgram of(PlantData data) {
    PlantData.Sites sites = data.sites();
    LinearModel.Builder first = new LinearModel.Builder();
    List<Label> labels = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      first.column(sites.cost()[i], 0, sites.most()[i], true);
      labels.add(Label.of(sites.names().get(i), "sites"));
    }
    double demand = data.earlyDemand();
    if (demand > 0) {
      for (int i = 0; i < sites.size(); i++) {
        first.add(i, sites.capacity()[i]);
      }
      first.endRow(demand, Double.POSITIVE_INFINITY);
    }
    Formulation.Later later =
        data.hasLaterPlants() ? Formulation.Later.IN_BLOCK : Formulation.Later.NOWHERE;
    Formulation formulation = new Formulation(data, later, 0, data.clients().size());
    ScenarioTree tree =
        new ScenarioTree(
            data.leaves(), s -> formulation.block(data.cases().get(s)), k -> label(data, k));
    String name = data.name() + (data.relaxed() ? " (relaxed model)" : " (true model)");
    ScenarioFeatures features = s -> data.cases().get(s).demand();
    StochasticProgram program =
        new StochasticProgram(name, first.build(), labels, tree)
            .with(data)
            .with(new ImpliedRows())
            .with(features);
    program = data.relaxed() ? program.with(RELAXED) : program;
    return safeDesign(data).map(program::with).orElse(program);
  }

  /** Each site is left to its larger kind of plant, if that is the same in all scenarios. */
  private static Optional<SafeDesign> safeDesign(PlantData data) {
    double[] design = new double[data.sites().size()];
    for (int i = 0; i < design.length; i++) {
      boolean smaller = false;
      boolean larger = false;
      for (Case scenario : data.cases()) {
        smaller |= scenario.laterCapacity()[i] < data.sites().capacity()[i];
        larger |= scenario.laterCapacity()[i] > data.sites().capacity()[i];
      }
      if (smaller && larger) {
        return Optional.empty();
      }
      design[i] = larger ? 0 : data.sites().most()[i];
    }
    return Optional.of(new SafeDesign(design));
  }

  private static Label label(PlantData data, int column) {
    PlantData.Links links = data.links();
    if (column >= links.size()) {
      String site = data.sites().names().get(column - links.size());
      return Label.of("open[" + site + "]", "later plants", "site", site);
    }
    String link = links.names().get(column);
    String site = data.sites().names().get(links.site()[column]);
    String client = data.clients().get(links.client()[column]);
    return Label.of("flow[" + link + "]", "flows", "link", link, "site", site, "client", client);
  }
}
