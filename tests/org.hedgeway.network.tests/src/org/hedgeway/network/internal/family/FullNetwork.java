package org.hedgeway.network.internal.family;

import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Balance;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.CommodityTerms;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkFactory;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Series;

/** A network with three nodes and two scenarios that uses every feature of the model. */
final class FullNetwork {
  final Arc road;
  final Arc rail;
  final Arc ferry;
  final Commodity parcels;
  final Commodity grain;
  final CommodityTerms terms = NetworkFactory.eINSTANCE.createCommodityTerms();
  final Network network;

  FullNetwork() {
    NetworkBuilder builder = new NetworkBuilder("full");
    builder.scenario().setProbability(0.25);
    builder.scenario().setProbability(0.75);
    road = builder.arc(1, 2, 3, 10, 100);
    road.setTwoWay(true);
    road.setCapacitySeries(series(Double.NaN, 4));
    rail = builder.arc(2, 3, 1, Double.POSITIVE_INFINITY, 200);
    rail.setStatus(ArcStatus.EXISTING);
    rail.setUnitCostSeries(series(2, Double.NaN));
    ferry = builder.arc(1, 3, -1, 5, -7);
    ferry.setStatus(ArcStatus.FORBIDDEN);
    parcels = builder.commodity(1, 3, 6);
    parcels.setShortfallCost(50);
    parcels.setDemandSeries(series(Double.NaN, 9));
    grain = builder.commodity();
    grain.getBalances().add(balance(builder.node(1), 2, series(Double.NaN, 3)));
    grain.getBalances().add(balance(builder.node(2), 1, null));
    grain.getBalances().add(balance(builder.node(3), -3, series(Double.NaN, -4)));
    terms.setCommodity(grain);
    terms.setUnitCost(0);
    terms.setCapacity(2.5);
    road.getTerms().add(terms);
    builder.node(1).setX(0);
    builder.node(1).setY(-2);
    builder.node(2).setLatitude(46.8);
    builder.node(2).setLongitude(-71.2);
    network = builder.build();
  }

  static Series series(double... values) {
    return NetworkBuilder.series(values);
  }

  private static Balance balance(Node node, double amount, Series series) {
    Balance balance = NetworkFactory.eINSTANCE.createBalance();
    balance.setNode(node);
    balance.setAmount(amount);
    balance.setAmountSeries(series);
    return balance;
  }
}
