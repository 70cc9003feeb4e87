package org.hedgeway.network.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Studies;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.network.internal.family.NetworkCompiler;
import org.hedgeway.network.internal.program.NetworkData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.random.SampleSet;

/** The generator keeps what its options promise. */
class NetworkGeneratorTest {
  @ParameterizedTest
  @CsvSource({
    "nodes=2, 2, 2, 2",
    "nodes=50, 50, 200, 10",
    "nodes=6 arcs=30 commodities=30, 6, 30, 30",
    "nodes=9 arcs=9 commodities=1, 9, 9, 1",
    "style=mulgen nodes=6 arcs=30 commodities=30, 6, 30, 30",
    "style=mulgen nodes=9 arcs=9 commodities=1 tightness=0.5, 9, 9, 1"
  })
  void sizes(String settings, int nodes, int arcs, int commodities) {
    NetworkData data = NetworkCompiler.compile(generate(settings));
    assertEquals(nodes, data.nodes().size());
    assertEquals(arcs, data.arcs().size());
    assertEquals(
        arcs,
        data.arcs().stream()
            .filter(a -> a.tail() != a.head())
            .map(a -> List.of(a.tail(), a.head()))
            .distinct()
            .count());
    assertEquals(
        commodities,
        data.commodities().stream()
            .filter(k -> k.origin() != k.destination())
            .map(k -> List.of(k.origin(), k.destination()))
            .distinct()
            .count());
  }

  /**
   * The share within one deviation of the mean tells the shapes apart. Through a Gaussian copula, a
   * correlation r becomes 6 asin(r / 2) / pi for uniform values and (1.09^r - 1) / 0.09 for these
   * lognormal ones.
   */
  @ParameterizedTest
  @CsvSource({
    "normal, 0.5, 0.5, 0.6827",
    "normal, -0.5, -0.5, 0.6827",
    "normal, 1, 1, 0.6827",
    "lognormal, 0.5, 0.4892, 0.7082",
    "uniform, 0.5, 0.4826, 0.5774",
    "triangular, 0, 0, 0.6498"
  })
  void demandsFollowTheirDistribution(
      String shape, double correlation, double expected, double central) {
    Network network =
        generate(
            "commodities=3 scenarios=20000 distribution=" + shape + " correlation=" + correlation);
    SampleSet previous = null;
    for (Commodity commodity : network.getCommodities()) {
      double[] factors =
          Arrays.stream(commodity.getDemandSeries().getValues())
              .map(d -> d / commodity.getDemand())
              .toArray();
      SampleSet sample = SampleSet.wrap(factors);
      assertEquals(1, sample.getMean(), 0.01);
      assertEquals(0.3, sample.getStandardDeviation(), 0.01);
      assertTrue(sample.getMinimum() >= 0);
      assertEquals(
          central,
          Arrays.stream(factors).filter(f -> Math.abs(f - 1) < 0.3).count() / 20000.0,
          0.012);
      if (previous != null) {
        assertEquals(expected, sample.getCorrelation(previous), 0.025);
      }
      previous = sample;
    }
  }

  @Test
  void tightnessAndFixedCostRatio() {
    Network network = generate("nodes=60 arcs=2000 tightness=4 fixed-cost-ratio=3 feasible=false");
    double total = network.getCommodities().stream().mapToDouble(Commodity::getDemand).sum();
    assertEquals(
        4,
        total / network.getArcs().stream().mapToDouble(Arc::getCapacity).average().orElseThrow(),
        0.15);
    assertEquals(
        3,
        network.getArcs().stream()
                .mapToDouble(a -> a.getFixedCost() / a.getUnitCost())
                .average()
                .orElseThrow()
            / (total / 10),
        0.1);
  }

  @Test
  void mulgenMeetsItsTwoRatiosUpToRounding() {
    Network network = generate("style=mulgen arcs=60 commodities=15 fixed-cost-ratio=1.5");
    double total = network.getCommodities().stream().mapToDouble(Commodity::getDemand).sum();
    List<Arc> arcs = network.getArcs();
    double unitCost = arcs.stream().mapToDouble(Arc::getUnitCost).sum() / 60;
    assertEquals(total / 2 + 0.5, arcs.stream().mapToDouble(Arc::getCapacity).sum() / 60, 0.5);
    assertEquals(
        0.1 * total * unitCost + 0.5, arcs.stream().mapToDouble(Arc::getFixedCost).sum() / 60, 0.5);
    assertTrue(arcs.stream().allMatch(a -> a.getUnitCost() >= 10 && a.getUnitCost() <= 100));
    assertEquals(0, network.getScenarios().size());
  }

  @Test
  void mulgenDrawsAgainUntilEveryScenarioCanBeServed() {
    int redrawn = 0;
    for (int seed = 0; seed < 6; seed++) {
      String settings =
          "style=mulgen nodes=6 arcs=14 commodities=4 scenarios=3 tightness=2.5 seed=" + seed;
      NetworkData last = NetworkCompiler.compile(generate(settings));
      assertEquals(3, last.scenarios().stream().filter(s -> canServe(last, s)).count(), settings);
      NetworkData first = NetworkCompiler.compile(generate(settings + " feasible=false"));
      redrawn += first.scenarios().stream().allMatch(s -> canServe(first, s)) ? 0 : 1;
    }
    assertTrue(redrawn > 0);
  }

  @Test
  void everyScenarioCanBeServedUnlessThatIsSwitchedOff() {
    for (int seed = 0; seed < 8; seed++) {
      String settings =
          "nodes=6 arcs="
              + (6 + seed)
              + " commodities=4 scenarios=4 distribution=lognormal spread=1 tightness=100 seed="
              + seed;
      NetworkData roomy = NetworkCompiler.compile(generate(settings));
      assertTrue(roomy.scenarios().stream().allMatch(s -> canServe(roomy, s)), settings);
      NetworkData tight = NetworkCompiler.compile(generate(settings + " feasible=false"));
      assertFalse(tight.scenarios().stream().allMatch(s -> canServe(tight, s)), settings);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "nodes=4 arcs=13, at most 12",
    "nodes=10 arcs=9, at least 10",
    "nodes=3 commodities=7, at most 6",
    "commodities=5 correlation=-0.3, from -0.25 to 1",
    "commodities=90 scenarios=1000000, 222222",
    "nodes=1, from 2",
    "style=mulgen nodes=3 arcs=3 tightness=50, Lower tightness",
    "distribution=cauchy, lognormal",
    "colour=red, nodes"
  })
  void refusesContradictions(String settings, String remedy) {
    String message = assertThrows(InputException.class, () -> generate(settings)).getMessage();
    assertTrue(message.contains(remedy), message);
  }

  /** Solves the flow problem with all arcs open. */
  private static boolean canServe(NetworkData data, NetworkData.Case scenario) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    List<Expression> loads =
        Arrays.stream(scenario.capacities()).mapToObj(u -> model.addExpression().upper(u)).toList();
    for (int k = 0; k < data.commodities().size(); k++) {
      List<Expression> balances = new ArrayList<>();
      for (int i = 0; i < data.nodes().size(); i++) {
        balances.add(model.addExpression().level(data.balance(scenario, k, i)));
      }
      for (int a = 0; a < loads.size(); a++) {
        Variable flow = model.addVariable().lower(0).weight(1);
        loads.get(a).set(flow, 1);
        balances.get(data.arcs().get(a).tail()).set(flow, 1);
        balances.get(data.arcs().get(a).head()).set(flow, -1);
      }
    }
    return model.minimise().getState().isFeasible();
  }

  private static Network generate(String settings) {
    Map<String, String> values =
        Arrays.stream(settings.split(" "))
            .map(pair -> pair.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    return (Network)
        Studies.installed(_ -> {}).generate("network", new Settings(values)).getProblem();
  }
}
