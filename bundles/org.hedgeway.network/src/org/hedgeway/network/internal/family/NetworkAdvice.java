package org.hedgeway.network.internal.family;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.model.internal.family.ScenarioTable;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Balance;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkPackage.Literals;
import org.hedgeway.model.study.Series;

/** What the editor points out beyond {@link NetworkRules}: such a network still compiles. */
final class NetworkAdvice {
  private final Rosters rosters;
  private final Consumer<Finding> findings;
  private final int scenarios;
  private final List<List<Integer>> successors = new ArrayList<>();
  private final Map<Integer, BitSet> reached = new HashMap<>();

  private NetworkAdvice(Network network, Rosters rosters, Consumer<Finding> findings) {
    this.rosters = rosters;
    this.findings = findings;
    scenarios = Math.max(1, network.getScenarios().size());
    network.getNodes().forEach(_ -> successors.add(new ArrayList<>()));
  }

  static void check(Network network, Rosters rosters, Consumer<Finding> findings) {
    NetworkAdvice advice = new NetworkAdvice(network, rosters, findings);
    Rules rules = new Rules("network", rosters.scenarios(), findings);
    for (int n = 0; n < network.getNodes().size(); n++) {
      rules.coordinates(network.getNodes().get(n), rosters.nodes().describe(n));
    }
    for (int a = 0; a < network.getArcs().size(); a++) {
      advice.arc(network.getArcs().get(a), a);
    }
    for (int k = 0; k < network.getCommodities().size(); k++) {
      Commodity commodity = network.getCommodities().get(k);
      if (commodity.getBalances().isEmpty()) {
        advice.path(commodity, rosters.commodities().describe(k));
      } else {
        advice.paths(commodity, rosters.commodities().describe(k));
      }
    }
  }

  private void arc(Arc arc, int position) {
    int from = rosters.nodes().position(arc.getFrom());
    int to = rosters.nodes().position(arc.getTo());
    if (from < 0 || to < 0) {
      return;
    }
    if (from == to) {
      String fault = rosters.arcs().describe(position) + " ends where it starts";
      findings.accept(Finding.warning(arc, Literals.ARC__TO, fault, "Choose another end."));
    }
    if (arc.getStatus() != ArcStatus.FORBIDDEN
        && ever(arc.getCapacity(), arc.getCapacitySeries(), 1)) {
      successors.get(from).add(to);
      if (arc.isTwoWay()) {
        successors.get(to).add(from);
      }
    }
  }

  private void path(Commodity commodity, String owner) {
    int from = rosters.nodes().position(commodity.getOrigin());
    int to = rosters.nodes().position(commodity.getDestination());
    if (from < 0 || to < 0) {
      return;
    }
    if (from == to) {
      findings.accept(
          Finding.warning(
              commodity,
              Literals.COMMODITY__DESTINATION,
              owner + " is wanted where it is supplied",
              "Choose another destination."));
    } else if (!reach(from).get(to)) {
      String ends = rosters.nodes().describe(from) + " to " + rosters.nodes().describe(to);
      noPath(commodity, owner, ends, ever(commodity.getDemand(), commodity.getDemandSeries(), 1));
    }
  }

  /** Every sink needs a path from some source, and every source one to some sink. */
  private void paths(Commodity commodity, String owner) {
    BitSet sources = places(commodity, 1);
    BitSet sinks = places(commodity, -1);
    if (sources.isEmpty() || sinks.isEmpty()) {
      return;
    }
    BitSet unserved = (BitSet) sinks.clone();
    sources.stream().forEach(source -> unserved.andNot(reach(source)));
    if (!unserved.isEmpty()) {
      noPath(
          commodity,
          owner,
          "any source to " + rosters.nodes().describe(unserved.nextSetBit(0)),
          true);
      return;
    }
    OptionalInt stuck = sources.stream().filter(n -> !reach(n).intersects(sinks)).findFirst();
    if (stuck.isPresent()) {
      noPath(commodity, owner, rosters.nodes().describe(stuck.getAsInt()) + " to any sink", true);
    }
  }

  private BitSet places(Commodity commodity, int sign) {
    BitSet places = new BitSet();
    for (Balance balance : commodity.getBalances()) {
      int node = rosters.nodes().position(balance.getNode());
      if (node >= 0 && ever(balance.getAmount(), balance.getAmountSeries(), sign)) {
        places.set(node);
      }
    }
    return places;
  }

  private void noPath(Commodity commodity, String owner, String ends, boolean wanted) {
    String fault = owner + " has no path from " + ends;
    String remedy =
        "Add arcs that lead there; forbidden arcs and those of capacity 0 do not count.";
    findings.accept(
        wanted && commodity.getShortfallCost() == Double.POSITIVE_INFINITY
            ? Finding.error(commodity, null, fault, remedy)
            : Finding.warning(commodity, null, fault, remedy));
  }

  /** Whether a quantity has this sign in some scenario. */
  private boolean ever(double base, @Nullable Series series, int sign) {
    return IntStream.range(0, series == null ? 1 : scenarios)
        .anyMatch(s -> sign * ScenarioTable.value(base, series, s) > 0);
  }

  private BitSet reach(int origin) {
    return reached.computeIfAbsent(origin, this::search);
  }

  private BitSet search(int origin) {
    BitSet seen = new BitSet();
    seen.set(origin);
    Deque<Integer> waiting = new ArrayDeque<>(List.of(origin));
    while (!waiting.isEmpty()) {
      for (int next : successors.get(waiting.pop())) {
        if (!seen.get(next)) {
          seen.set(next);
          waiting.add(next);
        }
      }
    }
    return seen;
  }
}
