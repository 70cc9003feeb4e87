package org.hedgeway.network.internal.family;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EReference;
import org.hedgeway.model.CommonRules;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.model.internal.family.ScenarioTable;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.Balance;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.CommodityTerms;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkPackage.Literals;

/** What a network must satisfy to be compiled. The editor shows the same findings as one types. */
final class NetworkRules {

  private final Rosters rosters;
  private final Consumer<Finding> findings;
  private final Rules rules;
  private final int count;

  private NetworkRules(Network network, Rosters rosters, Consumer<Finding> findings) {

    this.rosters = rosters;
    this.findings = findings;
    rules = new Rules("network", rosters.scenarios(), findings);
    count = network.getScenarios().size();
  }

  /** Reports every fault; of those that recur in many scenarios, the first. */
  static void check(Network network, Rosters rosters, Consumer<Finding> findings) {
    rosters.nodes().checkNames(findings);
    rosters.arcs().checkNames(findings);
    rosters.commodities().checkNames(findings);
    rosters.scenarios().checkNames(findings);
    NetworkRules own = new NetworkRules(network, rosters, findings);
    for (int a = 0; a < network.getArcs().size(); a++) {
      own.arc(network.getArcs().get(a), rosters.arcs().describe(a));
    }
    for (int k = 0; k < network.getCommodities().size(); k++) {
      own.commodity(network.getCommodities().get(k), rosters.commodities().describe(k));
    }
    CommonRules.probabilities(network, findings);
  }

  private void arc(Arc arc, String owner) {
    rules.number(arc, Literals.ARC__CAPACITY, arc.getCapacitySeries(), owner);
    rules.number(arc, Literals.ARC__UNIT_COST, arc.getUnitCostSeries(), owner);
    boolean pays = false;
    BitSet seen = new BitSet();
    Roster commodities = rosters.commodities();
    for (CommodityTerms terms : arc.getTerms()) {
      EReference reference = Literals.COMMODITY_TERMS__COMMODITY;
      int k =
          rules.position(commodities, terms, reference, "commodity", "a cost or limit on " + owner);
      if (k < 0) {
        continue;
      }
      String pair = commodities.describe(k) + " on " + owner;
      if (seen.get(k)) {
        rules.error(
            terms, reference, "the terms of " + pair + " are given twice", "Keep one of them.");
      }
      seen.set(k);
      rules.number(terms, Literals.COMMODITY_TERMS__UNIT_COST, null, pair);
      rules.number(terms, Literals.COMMODITY_TERMS__CAPACITY, null, pair);
      pays |= terms.getUnitCost() < 0;
    }
    rules.position(rosters.nodes(), arc, Literals.ARC__FROM, "start", owner);
    rules.position(rosters.nodes(), arc, Literals.ARC__TO, "end", owner);
    rules.number(arc, Literals.ARC__FIXED_COST, null, owner);
    boundedProfit(arc, pays, owner);
  }

  /** Flow that earns money could circle for ever, unless the arc that pays limits it. */
  private void boundedProfit(Arc arc, boolean paysForSome, String owner) {
    boolean varies =
        count > 0 && (arc.getCapacitySeries() != null || arc.getUnitCostSeries() != null);
    for (int s = 0; s < (varies ? count : 1); s++) {
      if ((paysForSome || ScenarioTable.value(arc.getUnitCost(), arc.getUnitCostSeries(), s) < 0)
          && ScenarioTable.value(arc.getCapacity(), arc.getCapacitySeries(), s)
              > Quantity.LARGEST) {
        rules.error(
            arc,
            Literals.ARC__CAPACITY,
            owner
                + " has a negative unit cost and an unlimited capacity"
                + (varies ? rules.in(s) : ""),
            "Give it a capacity of at most 1e15.");
        return;
      }
    }
  }

  private void commodity(Commodity commodity, String owner) {
    rules.number(commodity, Literals.COMMODITY__DEMAND, commodity.getDemandSeries(), owner);
    rules.number(commodity, Literals.COMMODITY__SHORTFALL_COST, null, owner);
    if (commodity.getBalances().isEmpty()) {
      rules.position(rosters.nodes(), commodity, Literals.COMMODITY__ORIGIN, "origin", owner);
      rules.position(
          rosters.nodes(), commodity, Literals.COMMODITY__DESTINATION, "destination", owner);
      return;
    }
    if (commodity.getOrigin() != null
        || commodity.getDestination() != null
        || commodity.getDemand() != 0
        || commodity.getDemandSeries() != null) {
      rules.error(
          commodity,
          Literals.COMMODITY__ORIGIN,
          owner + " has balances as well as an origin, a destination or a demand",
          "Keep either the balances or the other three.");
    }
    BitSet seen = new BitSet();
    for (Balance balance : commodity.getBalances()) {
      EReference reference = Literals.BALANCE__NODE;
      int node =
          rules.position(rosters.nodes(), balance, reference, "node", "a balance of " + owner);
      if (node >= 0) {
        String place = " at " + rosters.nodes().describe(node);
        if (seen.get(node)) {
          rules.error(
              balance, reference, owner + " has two balances" + place, "Add them up into one.");
        }
        seen.set(node);
        rules.number(balance, Literals.BALANCE__AMOUNT, balance.getAmountSeries(), owner + place);
      }
    }
    balanced(commodity.getBalances(), owner);
  }

  private void balanced(List<Balance> balances, String owner) {
    Optional<Balance> varying =
        balances.stream().filter(b -> b.getAmountSeries() != null).findFirst();
    boolean varies = varying.isPresent() && count > 0;
    double[] amounts = new double[balances.size()];
    for (int s = 0; s < (varies ? count : 1); s++) {
      for (int i = 0; i < amounts.length; i++) {
        Balance balance = balances.get(i);
        amounts[i] = ScenarioTable.value(balance.getAmount(), balance.getAmountSeries(), s);
      }
      double excess = Balances.settle(amounts);
      if (excess != 0) {
        findings.accept(
            Finding.error(
                    varying.orElse(balances.getFirst()),
                    Literals.BALANCE__AMOUNT,
                    "the balances of "
                        + owner
                        + (varies ? rules.in(s) : "")
                        + " sum to "
                        + excess
                        + ", not 0",
                    "Make the supplies equal the demands.")
                .in(varies ? s : -1));
        return;
      }
    }
  }
}
