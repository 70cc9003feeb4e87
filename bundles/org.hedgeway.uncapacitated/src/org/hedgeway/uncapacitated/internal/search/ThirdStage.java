package org.hedgeway.uncapacitated.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hedgeway.engine.Stop;

/** The children of a node. Once its sites are chosen, each is a problem of its own. */
final class ThirdStage {
  /**
   * The expected cost of the children; infinite if one cannot be served.
   *
   * @param bound at most the least such cost
   * @param open by child, the sites that lead to the cost
   */
  record Cost(double bound, double cost, List<boolean[]> open) {}

  /** The most answers of single children that are remembered. */
  private static final int MEMORY = 2048;

  final List<Offers> periods;
  private final List<SiteSearch> searches;
  private final Map<BitSet, Cost> known = new HashMap<>();

  ThirdStage(List<Offers> periods) {
    this.periods = periods;
    searches = periods.stream().map(offers -> new SiteSearch(offers, null)).toList();
  }

  /** The cost after these sites were opened. */
  Cost cost(boolean[] open, Stop stop) {
    BitSet key = new BitSet();
    for (int i = 0; i < open.length; i++) {
      key.set(i, open[i]);
    }
    Cost cost = known.get(key);
    if (cost == null) {
      cost = search(open, stop);
      if (known.size() * periods.size() >= MEMORY) {
        known.clear();
      }
      if (cost.bound >= cost.cost * (1 - 1e-9)) {
        known.put(key, cost);
      }
    }
    return cost;
  }

  private Cost search(boolean[] open, Stop stop) {
    double bound = 0;
    double cost = 0;
    List<boolean[]> sites = new ArrayList<>();
    for (int r = 0; r < periods.size(); r++) {
      SiteSearch.Choice choice = searches.get(r).complete(open, null, stop);
      if (choice.cost() == Double.POSITIVE_INFINITY) {
        return new Cost(choice.cost(), choice.cost(), List.of());
      }
      bound += periods.get(r).period.share() * choice.bound();
      cost += periods.get(r).period.share() * choice.cost();
      sites.add(choice.open());
    }
    return new Cost(bound, cost, sites);
  }

  long drainNodes() {
    return searches.stream().mapToLong(SiteSearch::drainNodes).sum();
  }
}
