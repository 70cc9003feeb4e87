package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.Series;
import org.hedgeway.uncapacitated.internal.uncapacitated.Client;
import org.hedgeway.uncapacitated.internal.uncapacitated.Link;
import org.hedgeway.uncapacitated.internal.uncapacitated.Outcome;
import org.hedgeway.uncapacitated.internal.uncapacitated.Site;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedLocation;

/** A small problem of uncapacitated location, priced by trying every set of sites at every node. */
final class UncapacitatedSample {
  static final String FAMILY = "uncapacitated-location";
  private static final double NONE = Installed.NONE;

  final UncapacitatedLocation problem;
  final List<Scenario> secondStage;
  private final Map<List<Integer>, Double> priced = new HashMap<>();

  UncapacitatedSample(UncapacitatedLocation problem) {
    this.problem = problem;
    secondStage = children(null);
  }

  static UncapacitatedLocation generate(String options) {
    return (UncapacitatedLocation) Installed.generate(FAMILY, options);
  }

  /**
   * With missing links, clients with no demand, sites that are decided or cannot open late, unequal
   * probabilities, and for odd seeds an uneven third stage.
   */
  static UncapacitatedSample random(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    UncapacitatedLocation problem =
        generate(
            "sites=%d clients=%d scenarios=%d children=%d premium=%d seed=%d"
                .formatted(
                    2 + random.nextInt(4),
                    1 + random.nextInt(7),
                    1 + random.nextInt(3),
                    seed % 2 * (1 + random.nextInt(3)),
                    random.nextInt(8),
                    seed));
    problem.setIntegerService(random.nextBoolean());
    problem.getLinks().removeIf(_ -> random.nextInt(5) == 0);
    for (Site site : problem.getSites()) {
      site.setStatus(Sample.status(random));
      spoil(site.getLateCostSeries(), random, cost -> random.nextInt(3) == 0 ? cost / 2 : NONE);
    }
    for (Client client : problem.getClients()) {
      spoil(client.getDemandSeries(), random, demand -> random.nextInt(2) * demand / 7);
    }
    UncapacitatedSample sample = new UncapacitatedSample(problem);
    List<Scenario> cousins = sample.children(sample.secondStage.getLast());
    if (cousins.size() > 1) {
      ((Outcome) cousins.getLast()).setParent(sample.secondStage.getFirst());
    }
    weigh(sample.secondStage, random);
    sample.secondStage.forEach(parent -> weigh(sample.children(parent), random));
    return sample;
  }

  private static void spoil(Series series, Random random, DoubleUnaryOperator change) {
    series.setValues(
        Arrays.stream(series.getValues())
            .map(value -> random.nextInt(4) == 0 ? change.applyAsDouble(value) : value)
            .toArray());
  }

  private static void weigh(List<Scenario> siblings, Random random) {
    int[] weights =
        IntStream.range(0, siblings.size()).map(s -> random.nextInt(s == 0 ? 1 : 0, 4)).toArray();
    for (int s = 0; s < weights.length; s++) {
      siblings.get(s).setProbability(weights[s] / (double) IntStream.of(weights).sum());
    }
  }

  StochasticProgram program(String options) {
    return Installed.family(problem).compile(problem, Installed.settings(options));
  }

  int sites() {
    return problem.getSites().size();
  }

  double[] design(int open) {
    return IntStream.range(0, sites()).mapToDouble(i -> open >> i & 1).toArray();
  }

  static int bits(double[] design) {
    return IntStream.range(0, design.length).map(i -> (int) design[i] << i).sum();
  }

  double optimum() {
    return IntStream.range(0, 1 << sites()).mapToDouble(this::cost).min().orElseThrow();
  }

  /** The expected cost of opening now the sites whose bits are set. */
  double cost(int open) {
    double cost = expected(secondStage, open);
    for (int i = 0; i < sites(); i++) {
      Site site = problem.getSites().get(i);
      if (!Sample.allows(site.getStatus(), open >> i & 1)) {
        return NONE;
      }
      cost += site.getStatus() == ArcStatus.CANDIDATE ? (open >> i & 1) * site.getFixedCost() : 0;
    }
    return cost;
  }

  /** The least cost of a node and its children, after these sites were opened. */
  double recourse(Scenario node, int before) {
    int s = problem.getScenarios().indexOf(node);
    Double known = priced.get(List.of(s, before));
    if (known != null) {
      return known;
    }
    double least = NONE;
    for (int open = before; open < 1 << sites(); open = open + 1 | before) {
      double cost = service(s, open) + expected(children(node), open);
      for (int i = 0; i < sites(); i++) {
        Site site = problem.getSites().get(i);
        if (((open & ~before) >> i & 1) == 1) {
          cost +=
              site.getStatus() == ArcStatus.CANDIDATE
                  ? value(site.getLateCost(), site.getLateCostSeries(), s)
                  : NONE;
        }
      }
      least = Math.min(least, cost);
    }
    priced.put(List.of(s, before), least);
    return least;
  }

  /** The cost of serving all clients in the scenario at this position from these sites. */
  double service(int s, int open) {
    Map<Client, Double> cheapest = new HashMap<>();
    for (Link link : problem.getLinks()) {
      if ((open >> problem.getSites().indexOf(link.getSite()) & 1) == 1) {
        cheapest.merge(
            link.getClient(), value(link.getUnitCost(), link.getUnitCostSeries(), s), Math::min);
      }
    }
    double cost = 0;
    for (Client client : problem.getClients()) {
      double demand = value(client.getDemand(), client.getDemandSeries(), s);
      demand = problem.isIntegerService() ? Math.ceil(demand) : demand;
      cost += demand == 0 ? 0 : demand * cheapest.getOrDefault(client, NONE);
    }
    return cost;
  }

  private double expected(List<Scenario> siblings, int open) {
    double sum = 0;
    for (Scenario node : siblings) {
      double cost = recourse(node, open);
      double share = node.isSetProbability() ? node.getProbability() : 1.0 / siblings.size();
      sum += cost == NONE ? NONE : share * cost;
    }
    return sum;
  }

  List<Scenario> children(Scenario parent) {
    return problem.getScenarios().stream()
        .filter(s -> ((Outcome) s).getParent() == parent)
        .toList();
  }

  private static double value(double base, Series series, int s) {
    return series == null || Double.isNaN(series.getValues()[s]) ? base : series.getValues()[s];
  }

  /** Asserts that all that a result says is true, and if so wanted that it has its proof. */
  void check(Result result, boolean proven, String where) {
    double optimum = optimum();
    assertFalse(result.bound() > optimum + Installed.slack(optimum), where);
    if (result.evaluation() != null) {
      double cost = cost(bits(result.evaluation().design()));
      assertEquals(cost, result.objective(), Installed.slack(cost), where);
    }
    if (proven || result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE) {
      assertEquals(optimum == NONE ? Status.INFEASIBLE : Status.OPTIMAL, result.status(), where);
    }
    if (result.status() == Status.OPTIMAL) {
      assertEquals(optimum, result.objective(), Installed.slack(optimum), where);
    }
  }
}
