package org.hedgeway.uncapacitated.internal.search;

import java.util.Optional;
import org.hedgeway.core.internal.structure.RecourseProver;
import org.hedgeway.engine.Stop;
import org.hedgeway.uncapacitated.internal.program.Formulation;
import org.hedgeway.uncapacitated.internal.program.UncapacitatedData;

/**
 * Lets the check follow the search of a scenario. A client's price v gives its row the dual v / d,
 * and each of its links the dual min(0, c - v / d); the LP's bound is then that of the {@link
 * Ascent}.
 */
public record SiteProver(UncapacitatedData data) implements RecourseProver {
  /** Whether the search's bounds are those of the formulation's own rows. */
  public static boolean suits(Formulation formulation) {
    return formulation.linking() == Formulation.Linking.STRONG
        && !formulation.data().hasThirdStage();
  }

  @Override
  public Optional<double[]> solve(int node, double[] design, Audit audit, Stop stop) {
    Offers offers = new Offers(data.region().links(), data.periods().get(node));
    SiteSearch.Trail trail =
        new SiteSearch.Trail() {
          @Override
          public void split(int site, boolean open) {
            audit.split(site, 0, open);
          }

          @Override
          public void close(double[] prices) {
            audit.close(duals(offers, prices));
          }
        };
    boolean[] before = SiteSolver.open(design);
    SiteSearch search = new SiteSearch(offers, null);
    // With the optimum known from the start, the tree that has to be verified is smaller.
    search.complete(before, null, stop);
    SiteSearch.Choice choice = search.complete(before, trail, stop);
    return choice.cost() == Double.POSITIVE_INFINITY
        ? Optional.empty()
        : Optional.of(offers.columns(choice.open(), before));
  }

  private static double[] duals(Offers offers, double[] prices) {
    double[] demand = offers.period.demand();
    double[] unitCost = offers.period.unitCost();
    double[] duals = new double[demand.length + unitCost.length];
    for (int k = 0; k < offers.clients(); k++) {
      double price = prices[k] / demand[offers.client[k]];
      duals[offers.client[k]] = price;
      for (int p = offers.start[k];
          p < offers.start[k + 1] && unitCost[offers.link[p]] < price;
          p++) {
        duals[demand.length + offers.link[p]] = unitCost[offers.link[p]] - price;
      }
    }
    return duals;
  }
}
