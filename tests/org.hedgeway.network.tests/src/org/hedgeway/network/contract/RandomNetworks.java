package org.hedgeway.network.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.network.internal.program.NetworkData;

/** Small seeded networks, with any of the features that a network can have. */
public final class RandomNetworks {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** What a network may have beyond the plain model. */
  public enum Feature {
    EXISTING_AND_FORBIDDEN,
    TWO_WAY,
    SHORTFALL,
    BALANCES,
    COMMODITY_COSTS,
    COMMODITY_CAPACITIES,
    SCENARIO_COSTS,
    SCENARIO_CAPACITIES,
    UNLIMITED_CAPACITIES,
    PARALLEL_ARCS_AND_LOOPS,
    ZEROS,
    NEGATIVE_FIXED_COSTS,
    NEGATIVE_UNIT_COSTS,
    UNEQUAL_PROBABILITIES,
    DUPLICATED_SCENARIOS,
    MANY_SCENARIOS,
    TINY_COSTS,
    HUGE_COSTS,
    TIGHT
  }

  private final Random random;
  private final Set<Feature> features;
  private final int nodes;
  private final double scale;

  private RandomNetworks(long seed, Set<Feature> features) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.features = features;
    nodes = 3 + random.nextInt(3);
    scale = has(Feature.TINY_COSTS) ? 1e-3 : has(Feature.HUGE_COSTS) ? 1e6 : 1;
  }

  /** A network with at most 9 arcs. */
  public static NetworkData of(long seed, Set<Feature> features) {
    return new RandomNetworks(seed, features).build();
  }

  /** A network with a random mix of features. */
  public static NetworkData mixed(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    return of(
        seed,
        Stream.of(Feature.values())
            .filter(f -> random.nextInt(5) == 0)
            .collect(Collectors.toSet()));
  }

  private boolean has(Feature feature) {
    return features.contains(feature);
  }

  private boolean sometimes(Feature feature) {
    return has(feature) && random.nextInt(3) == 0;
  }

  private NetworkData build() {
    List<NetworkData.Good> goods = new ArrayList<>();
    for (int k = 1 + random.nextInt(3); k > 0; k--) {
      int origin = random.nextInt(nodes);
      int destination =
          sometimes(Feature.PARALLEL_ARCS_AND_LOOPS) ? random.nextInt(nodes) : other(origin);
      boolean balanced = has(Feature.BALANCES) && (k == 1 || random.nextBoolean());
      double penalty = has(Feature.SHORTFALL) && random.nextBoolean() ? cost(30) : UNLIMITED;
      goods.add(
          new NetworkData.Good(
              "k" + k, balanced ? -1 : origin, balanced ? -1 : destination, penalty));
    }
    List<NetworkData.Link> arcs = new ArrayList<>();
    for (int a = 0, count = 7 + random.nextInt(3); a < count; a++) {
      arcs.add(arc(a, arcs, goods.size()));
    }
    double[] costs = unitCosts(arcs.size());
    double[] capacities = capacities(arcs.size());
    List<NetworkData.Case> cases = new ArrayList<>();
    int count = has(Feature.MANY_SCENARIOS) ? 9 + random.nextInt(12) : 1 + random.nextInt(4);
    double[] weights = new double[count];
    Arrays.setAll(
        weights,
        s ->
            !has(Feature.UNEQUAL_PROBABILITIES)
                ? 1
                : s > 0 && sometimes(Feature.ZEROS) ? 0 : 1 + random.nextInt(9));
    for (int s = 0; s < count; s++) {
      double probability = weights[s] / Arrays.stream(weights).sum();
      NetworkData.Case values =
          s > 0 && has(Feature.DUPLICATED_SCENARIOS) && random.nextBoolean()
              ? cases.get(random.nextInt(s))
              : scenario(goods, capacities, costs);
      cases.add(
          new NetworkData.Case(
              "s" + s,
              probability,
              values.demands(),
              values.balances(),
              values.capacities(),
              values.unitCosts()));
    }
    return new NetworkData(
        "random", IntStream.range(0, nodes).mapToObj(i -> "n" + i).toList(), arcs, goods, cases);
  }

  /** The first arcs form a ring, so that most networks are feasible. */
  private NetworkData.Link arc(int index, List<NetworkData.Link> earlier, int commodities) {
    int tail = index < nodes ? index : random.nextInt(nodes);
    int head = index < nodes ? (index + 1) % nodes : other(tail);
    if (index >= nodes && sometimes(Feature.PARALLEL_ARCS_AND_LOOPS)) {
      NetworkData.Link twin = earlier.get(random.nextInt(index));
      tail = twin.tail();
      head = random.nextBoolean() ? twin.head() : tail;
    }
    NetworkData.State state = NetworkData.State.CANDIDATE;
    if (sometimes(Feature.EXISTING_AND_FORBIDDEN)) {
      state =
          index < nodes || random.nextBoolean()
              ? NetworkData.State.EXISTING
              : NetworkData.State.FORBIDDEN;
    }
    double[] costs = new double[has(Feature.COMMODITY_COSTS) ? commodities : 0];
    Arrays.setAll(costs, k -> random.nextBoolean() ? Double.NaN : cost(9));
    double[] limits = new double[has(Feature.COMMODITY_CAPACITIES) ? commodities : 0];
    Arrays.setAll(limits, k -> random.nextBoolean() ? UNLIMITED : 3 + random.nextInt(8));
    double fixed = sometimes(Feature.NEGATIVE_FIXED_COSTS) ? -cost(20) : cost(60);
    return new NetworkData.Link(
        "a" + index, tail, head, fixed, state, sometimes(Feature.TWO_WAY), costs, limits);
  }

  private NetworkData.Case scenario(
      List<NetworkData.Good> goods, double[] capacities, double[] costs) {
    double[] demands = new double[goods.size()];
    double[][] balances = new double[goods.size()][0];
    for (int k = 0; k < demands.length; k++) {
      demands[k] = amount();
      if (goods.get(k).hasBalances()) {
        balances[k] = new double[nodes];
        for (int pair = 0; pair < 3; pair++) {
          double amount = amount() / 2;
          balances[k][random.nextInt(nodes)] += amount;
          balances[k][random.nextInt(nodes)] -= amount;
        }
      }
    }
    return new NetworkData.Case(
        "",
        0,
        demands,
        balances,
        has(Feature.SCENARIO_CAPACITIES) ? capacities(capacities.length) : capacities,
        has(Feature.SCENARIO_COSTS) ? unitCosts(costs.length) : costs);
  }

  /** Only even arcs have negative costs, and only odd ones no limit: no arc may have both. */
  private double[] unitCosts(int arcs) {
    return IntStream.range(0, arcs)
        .mapToDouble(a -> a % 2 == 0 && sometimes(Feature.NEGATIVE_UNIT_COSTS) ? -cost(9) : cost(9))
        .toArray();
  }

  private double[] capacities(int arcs) {
    return IntStream.range(0, arcs)
        .mapToDouble(a -> {
          if (a % 2 == 1 && has(Feature.UNLIMITED_CAPACITIES) && random.nextBoolean()) {
            return UNLIMITED;
          }
          return a >= nodes && sometimes(Feature.ZEROS)
              ? 0
              : (has(Feature.TIGHT) ? 2 : 6) + random.nextInt(12);
        })
        .toArray();
  }

  private double amount() {
    return sometimes(Feature.ZEROS) ? 0 : (1 + random.nextInt(32)) / 4.0;
  }

  private double cost(int most) {
    return sometimes(Feature.ZEROS) ? 0 : scale * (1 + random.nextInt(most));
  }

  private int other(int node) {
    return (node + 1 + random.nextInt(nodes - 1)) % nodes;
  }
}
