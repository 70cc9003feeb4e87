package org.hedgeway.network.internal.family;

import static org.hedgeway.network.internal.family.FullNetwork.series;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.network.internal.program.NetworkData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every feature of the model reaches the plain arrays, and nothing invalid does. */
class NetworkCompilerTest {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final FullNetwork full = new FullNetwork();

  @Test
  void arcsAndCommodities() {
    NetworkData data = compile();
    assertEquals(
        List.of("0>1 100.0 CANDIDATE true", "1>2 200.0 EXISTING false", "0>2 -7.0 FORBIDDEN false"),
        data.arcs().stream()
            .map(a ->
                a.tail()
                    + ">"
                    + a.head()
                    + " "
                    + a.fixedCost()
                    + " "
                    + a.state()
                    + " "
                    + a.twoWay())
            .toList());
    assertArrayEquals(new double[] {Double.NaN, 0}, data.arcs().get(0).commodityCosts());
    assertArrayEquals(new double[] {UNLIMITED, 2.5}, data.arcs().get(0).commodityCapacities());
    assertEquals(0, data.arcs().get(1).commodityCosts().length);
    assertEquals(
        List.of(
            new NetworkData.Good("k1", 0, 2, 50), new NetworkData.Good("k2", -1, -1, UNLIMITED)),
        data.commodities());
  }

  @Test
  void aValueThatAScenarioLeavesOutIsTheBaseValue() {
    NetworkData.Case first = compile().scenarios().get(0);
    NetworkData.Case second = compile().scenarios().get(1);
    assertArrayEquals(
        new double[] {0.25, 6, 0.75, 9},
        new double[] {
          first.probability(), first.demands()[0], second.probability(), second.demands()[0]
        });
    assertArrayEquals(
        new double[][] {{10, UNLIMITED, 5}, {4, UNLIMITED, 5}},
        new double[][] {first.capacities(), second.capacities()});
    assertArrayEquals(
        new double[][] {{3, 2, -1}, {3, 1, -1}},
        new double[][] {first.unitCosts(), second.unitCosts()});
    assertArrayEquals(new double[][] {{}, {2, 1, -3}}, first.balances());
    assertArrayEquals(new double[][] {{}, {3, 1, -4}}, second.balances());
  }

  @Test
  void whatDoesNotVaryIsOneArray() {
    full.road.setCapacitySeries(series(Double.NaN, 10));
    full.rail.setUnitCostSeries(null);
    List<NetworkData.Case> cases = compile().scenarios();
    assertSame(cases.get(0).capacities(), cases.get(1).capacities());
    assertSame(cases.get(0).unitCosts(), cases.get(1).unitCosts());
  }

  @Test
  void withoutProbabilitiesScenariosAreEquallyLikely() {
    full.network.getScenarios().forEach(Scenario::unsetProbability);
    assertEquals(0.5, compile().scenarios().get(1).probability());
  }

  @Test
  void unnamedElementsAreNamedByPosition() {
    full.road.setName("road");
    full.rail.setName(null);
    full.ferry.setName(" ");
    assertEquals(
        List.of("road", "a2", "a3"),
        compile().arcs().stream().map(NetworkData.Link::name).toList());
  }

  @Test
  void roundingInBalancesIsAbsorbed() {
    full.grain.getBalances().get(2).setAmount(-3 - 1e-10);
    assertArrayEquals(new double[] {2, 1, -3}, compile().scenarios().get(0).balances()[1]);
  }

  @Test
  void theFacadeFindsTheFamily() {
    Studies studies = Studies.installed(_ -> {});
    StochasticProgram program = studies.compile(Studies.of(full.network), Settings.DEFAULTS);
    assertArrayEquals(new double[] {0, 1, 0}, program.firstStage().lower());
    assertArrayEquals(new double[] {1, 1, 0}, program.firstStage().upper());
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault("more than one arc is called 'a1'", f -> f.rail.setName("a1")),
        fault("more than one node", f -> f.network.getNodes().get(1).setName("1")),
        fault("the end of arc 'a1' is missing", f -> f.road.setTo(null)),
        fault("is not in the network", f -> f.network.getNodes().remove(0)),
        fault(
            "commodity of a cost or limit on arc 'a1'",
            f -> f.network.getCommodities().remove(f.grain)),
        fault("capacity of arc 'a3' is -1.0", f -> f.ferry.setCapacity(-1)),
        fault("capacity of arc 'a3' is NaN", f -> f.ferry.setCapacity(Double.NaN)),
        fault("fixed cost of arc 'a1'", f -> f.road.setFixedCost(UNLIMITED)),
        fault("unit cost of arc 'a1'", f -> f.road.setUnitCost(Double.NaN)),
        fault("commodity 'k2' on arc 'a1' is -2.0", f -> f.terms.setCapacity(-2)),
        fault("given twice", f -> f.road.getTerms().add(EcoreUtil.copy(f.terms))),
        fault("shortfall cost", f -> f.parcels.setShortfallCost(-1)),
        fault("'k1' in scenario 's2' is -1.0", f -> f.parcels.setDemandSeries(series(1, -1))),
        fault("3 values for 2 scenarios", f -> f.parcels.setDemandSeries(series(1, 2, 3))),
        fault("origin of commodity 'k1' is missing", f -> f.parcels.setOrigin(null)),
        fault("balances as well as", f -> f.grain.setDemand(1)),
        fault("two balances", f -> f.grain.getBalances().get(1).setNode(f.road.getFrom())),
        fault(
            "in scenario 's2' sum to 1.0",
            f -> f.grain.getBalances().get(1).setAmountSeries(series(1, 2))),
        fault("'s2' has no probability", f -> f.network.getScenarios().get(1).unsetProbability()),
        fault(
            "probability of scenario 's1'",
            f -> f.network.getScenarios().get(0).setProbability(-1)),
        fault("probability 0", f -> f.network.getScenarios().forEach(s -> s.setProbability(0))),
        fault("unlimited capacity in scenario 's2'", f -> f.rail.setUnitCostSeries(series(1, -1))),
        fault(
            "arc 'a2' has a negative unit cost",
            f -> {
              f.terms.setUnitCost(-1);
              f.rail.getTerms().add(f.terms);
            }));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void refuses(String fault, Consumer<FullNetwork> edit) {
    edit.accept(full);
    String message = assertThrows(InputException.class, this::compile).getMessage();
    assertTrue(message.contains(fault), message);
  }

  private static Arguments fault(String message, Consumer<FullNetwork> edit) {
    return Arguments.of(message, edit);
  }

  private NetworkData compile() {
    return NetworkCompiler.compile(full.network);
  }
}
