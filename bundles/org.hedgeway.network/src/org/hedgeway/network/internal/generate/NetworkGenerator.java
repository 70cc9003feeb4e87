package org.hedgeway.network.internal.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Distribution;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.Shape;
import org.hedgeway.network.internal.family.NetworkBuilder;

/**
 * Makes a random network. The number of scenarios and their distribution change only capacities.
 */
public final class NetworkGenerator {
  /** How the network is drawn. */
  enum Style {
    GEOMETRIC,
    MULGEN
  }

  private static final int ARCS_PER_NODE = 4;
  private static final int MOST_DRAWS = 200;
  private static final Option<Style> STYLE =
      Option.choice(
          "style",
          Style.GEOMETRIC,
          "Points in a square with short arcs, or arcs at random in the manner of mulgen, with no scenarios unless an option of theirs is given.");
  private static final Option<Integer> NODES =
      Option.integer("nodes", 10, 2, 100_000, "The number of nodes.");
  private static final Option<Integer> ARCS =
      Option.integer(
          "arcs",
          40,
          2,
          1_000_000,
          "The number of arcs. If not given, four for each node, as far as they fit.");
  private static final Option<Integer> COMMODITIES =
      Option.integer(
          "commodities",
          10,
          1,
          10_000,
          "The number of commodities, each between its own pair of nodes.");
  private static final Option<Integer> SCENARIOS =
      Option.integer(
          "scenarios",
          16,
          1,
          (int) Limit.SCENARIOS.most(),
          "The number of equally likely demand scenarios.");
  private static final Option<Shape> DISTRIBUTION =
      Option.choice("distribution", Shape.TRIANGULAR, "The distribution of each demand.");
  private static final Option<Double> SPREAD =
      Option.number(
          "spread", 0.3, 0, 10, "The standard deviation of a demand, as a fraction of its mean.");
  private static final Option<Double> CORRELATION =
      Option.number("correlation", 0.2, -1, 1, "The correlation between any two demands.");
  private static final Option<Double> TIGHTNESS =
      Option.number(
          "tightness",
          2,
          0.01,
          1000,
          "The total mean demand divided by the average capacity of an arc.");
  private static final Option<Double> FIXED_COST_RATIO =
      Option.number(
          "fixed-cost-ratio",
          1,
          0,
          1e6,
          "An arc's fixed cost divided by the cost of carrying an average demand over it.");
  private static final Option<Boolean> FEASIBLE =
      Option.flag(
          "feasible",
          true,
          "Make sure that every scenario can be served: raise capacities along one path of each commodity, or in the style mulgen draw again.");
  private static final Option<Integer> SEED =
      Option.integer("seed", 1, 0, Integer.MAX_VALUE, "The seed of the random numbers.");

  /** All that the generator reads. */
  public static final List<Option<?>> OPTIONS =
      List.of(
          STYLE,
          NODES,
          ARCS,
          COMMODITIES,
          SCENARIOS,
          DISTRIBUTION,
          SPREAD,
          CORRELATION,
          TIGHTNESS,
          FIXED_COST_RATIO,
          FEASIBLE,
          SEED);

  private final Settings settings;
  private final Random random;
  private final int nodes;
  private final int arcs;
  private final int commodities;

  private NetworkGenerator(Settings settings) {
    this.settings = settings;
    nodes = settings.get(NODES);
    arcs = count(ARCS, ARCS_PER_NODE * nodes);
    commodities = count(COMMODITIES, COMMODITIES.defaultValue());
    if (arcs < nodes) {
      throw new InputException(
          arcs + " arcs cannot connect " + nodes + " nodes both ways",
          "Set arcs to at least " + nodes + ", or lower nodes.");
    }
    random = Parts.random(settings.get(SEED));
  }

  /**
   * The network of these settings.
   *
   * @throws InputException if they contradict each other
   */
  public static Network generate(Settings settings) {
    NetworkGenerator generator = new NetworkGenerator(settings);
    return settings.get(STYLE) == Style.MULGEN ? generator.mulgen() : generator.geometric();
  }

  /** A number of different pairs of nodes: the one given, which must fit, or else one that does. */
  private int count(Option<Integer> option, int usual) {
    long pairs = (long) nodes * (nodes - 1);
    if (!settings.values().containsKey(option.key())) {
      return (int) Math.min(usual, pairs);
    }
    int count = settings.get(option);
    if (count > pairs) {
      throw new InputException(
          nodes
              + " nodes have only "
              + pairs
              + " ordered pairs, too few for "
              + count
              + " "
              + option.key(),
          "Set " + option.key() + " to at most " + pairs + ", or raise nodes.");
    }
    return count;
  }

  private Network mulgen() {
    Mulgen mulgen =
        new Mulgen(
            nodes, arcs, commodities, settings.get(TIGHTNESS), settings.get(FIXED_COST_RATIO));
    boolean stochastic =
        Stream.of(SCENARIOS, DISTRIBUTION, SPREAD, CORRELATION)
            .anyMatch(option -> settings.values().containsKey(option.key()));
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      Network network = mulgen.draw(random);
      if (stochastic) {
        drawDemands(network);
      }
      if (!settings.get(FEASIBLE) || Mulgen.serves(network)) {
        return network;
      }
    }
    throw new InputException(
        "none of " + MOST_DRAWS + " networks could serve its demand",
        "Lower tightness, raise arcs, or set feasible to false.");
  }

  private Network geometric() {
    NetworkBuilder builder = new NetworkBuilder("random-" + nodes + "-" + arcs + "-" + commodities);
    Topology topology = new Topology(nodes, arcs, random);
    List<Topology.Pair> trips = topology.pairs(commodities);
    for (int i = 0; i < nodes; i++) {
      Node node = builder.node(i + 1);
      node.setX(topology.x(i));
      node.setY(topology.y(i));
    }
    double total = 0;
    for (Topology.Pair trip : trips) {
      total += builder.commodity(trip.from() + 1, trip.to() + 1, around(50)).getDemand();
    }
    double capacity = total / settings.get(TIGHTNESS);
    double fixedPerUnitCost = settings.get(FIXED_COST_RATIO) * total / trips.size();
    for (Topology.Pair pair : topology.arcs()) {
      double unitCost = 1 + around(topology.length(pair) / 10);
      builder.arc(
          pair.from() + 1,
          pair.to() + 1,
          unitCost,
          Math.max(1, around(capacity)),
          around(fixedPerUnitCost * unitCost));
    }
    Network network = builder.build();
    drawDemands(network);
    if (settings.get(FEASIBLE)) {
      makeRoom(network, topology, trips);
    }
    return network;
  }

  /** A whole number from half to one and a half times a value. */
  private double around(double value) {
    return Math.rint(value * (0.5 + random.nextDouble()));
  }

  private void drawDemands(Network network) {
    List<Commodity> goods = network.getCommodities();
    List<Distribution> distributions =
        goods.stream()
            .map(k ->
                Parts.distribution(settings.get(DISTRIBUTION), k.getDemand(), settings.get(SPREAD)))
            .toList();
    List<Series> demands =
        Parts.draw(
            network,
            distributions,
            settings.get(SCENARIOS),
            settings.get(CORRELATION),
            settings.get(SEED));
    for (int k = 0; k < demands.size(); k++) {
      goods.get(k).setDemandSeries(Parts.rounded(demands.get(k)));
    }
  }

  /** Lets the largest demands of all commodities pass together, each on one path. */
  private static void makeRoom(Network network, Topology topology, List<Topology.Pair> trips) {
    double[] loads = new double[topology.arcs().size()];
    for (int k = 0; k < trips.size(); k++) {
      Commodity commodity = network.getCommodities().get(k);
      double peak =
          Arrays.stream(commodity.getDemandSeries().getValues())
              .reduce(commodity.getDemand(), Math::max);
      for (int a : topology.path(trips.get(k))) {
        loads[a] += Math.ceil(peak);
      }
    }
    for (int a = 0; a < loads.length; a++) {
      Arc arc = network.getArcs().get(a);
      arc.setCapacity(Math.max(arc.getCapacity(), loads[a]));
    }
  }
}
