package org.hedgeway.uncapacitated.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.hedgeway.uncapacitated.internal.program.Formulation;
import org.hedgeway.uncapacitated.internal.program.UncapacitatedData;

/**
 * The family's scenario solver. A scenario that has its own copy of the first stage opens each site
 * at the cheaper of its two costs, now or late, and so is an ordinary location problem.
 */
public final class SiteSolver implements ScenarioSolver {
  /** The search recurses once for each site. */
  public static final int MOST_SITES = 2000;

  /** A node's offers, and a search for each kind of request, since each keeps its own start. */
  private record Subtree(
      Offers offers, @Nullable ThirdStage later, SiteSearch solving, SiteSearch pricing) {}

  private final Formulation formulation;
  private final UncapacitatedData data;
  private final Map<Integer, Subtree> subtrees = new HashMap<>();
  private long nodes;

  private SiteSolver(Formulation formulation) {
    this.formulation = formulation;
    data = formulation.data();
  }

  /** The structure for a program in this formulation. */
  public static ScenarioSolver.Factory factory(Formulation formulation) {
    return new ScenarioSolver.Factory() {
      @Override
      public ScenarioSolver open(Engine engine) {
        return new SiteSolver(formulation);
      }

      @Override
      public boolean recommended() {
        return true;
      }
    };
  }

  @Override
  public Solution solve(
      int node, double[] costs, double[] lower, double[] upper, double gap, Stop stop) {
    Subtree subtree = subtree(node);
    double[] late = subtree.offers.period.lateCost();
    double[] opening = new double[costs.length];
    double[] copy = new double[costs.length];
    double sum = 0;
    for (int i = 0; i < costs.length; i++) {
      if (lower[i] > 0 || upper[i] >= 1 && costs[i] < 0) {
        copy[i] = 1;
        sum += costs[i];
      } else {
        opening[i] = upper[i] >= 1 ? Math.min(costs[i], late[i]) : late[i];
      }
    }
    double paid = sum;
    SiteSearch.Choice choice =
        subtree.solving.solve(opening, cost -> gap * Math.abs(paid + cost), null, stop);
    count(subtree);
    if (choice.cost() == Double.POSITIVE_INFINITY) {
      return Solution.INFEASIBLE;
    }
    for (int i = 0; i < costs.length; i++) {
      if (choice.open()[i] && upper[i] >= 1 && costs[i] <= late[i]) {
        copy[i] = 1;
      }
    }
    return new Solution(paid + choice.bound(), paid + choice.cost(), copy);
  }

  @Override
  public Price price(int node, double[] design, double gap, Stop stop) {
    Subtree subtree = subtree(node);
    boolean[] before = open(design);
    SiteSearch search = subtree.pricing;
    SiteSearch.Choice choice =
        search.solve(search.lateCosts(before), cost -> gap * cost, null, stop);
    count(subtree);
    if (choice.cost() == Double.POSITIVE_INFINITY) {
      return Price.INFEASIBLE;
    }
    List<double[]> periods = new ArrayList<>();
    periods.add(subtree.offers.columns(choice.open(), before));
    if (subtree.later instanceof ThirdStage third) {
      for (int r = 0; r < third.periods.size(); r++) {
        periods.add(third.periods.get(r).columns(choice.openLater().get(r), choice.open()));
      }
    }
    return new Price(choice.bound(), choice.cost(), choice.cost(), formulation.recourse(periods));
  }

  @Override
  public Map<String, Long> drainCounters() {
    Map<String, Long> counters = Map.of("siteSearchNodes", nodes);
    nodes = 0;
    return counters;
  }

  /** The sites that a design opens. */
  static boolean[] open(double[] design) {
    boolean[] open = new boolean[design.length];
    for (int i = 0; i < open.length; i++) {
      open[i] = design[i] > 0.5;
    }
    return open;
  }

  private void count(Subtree subtree) {
    nodes += subtree.solving.drainNodes() + subtree.pricing.drainNodes();
    nodes += subtree.later instanceof ThirdStage third ? third.drainNodes() : 0;
  }

  private Subtree subtree(int node) {
    Subtree subtree = subtrees.get(node);
    if (subtree == null) {
      Offers own = offers(node);
      ThirdStage later =
          data.hasThirdStage()
              ? new ThirdStage(Arrays.stream(data.children()[node]).mapToObj(this::offers).toList())
              : null;
      subtree = new Subtree(own, later, new SiteSearch(own, later), new SiteSearch(own, later));
      subtrees.put(node, subtree);
    }
    return subtree;
  }

  private Offers offers(int node) {
    return new Offers(data.region().links(), data.periods().get(node));
  }
}
