package org.hedgeway.network.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkProgram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The unit in which flows are counted changes no optimum of a model, with or without cuts on them.
 */
class FlowUnitsTest {
  private static final String FLOW_CUTS =
      "network.cuts.flow-pack=on network.cuts.generalised-flow-cover=on network.cuts.mnci=on"
          + " network.cuts.net-demand=true";

  /** The last commodity keeps only a share of its demand. */
  @ParameterizedTest
  @CsvSource({
    "0, 1e5, 1",
    "1, 1e7, 1",
    "3, 1e9, 1",
    "8, 1e9, 1",
    "3, 1e-7, 1",
    "0, 1e5, 1e-5",
    "5, 1e5, 1e-5",
    "7, 1e9, 1e-9",
    "11, 1e9, 1e-9",
    "12, 1e11, 1e-11",
    "14, 1e11, 1e-11"
  })
  void keepsTheOptimum(int seed, double factor, double share) {
    NetworkData network = generated(seed);
    double optimum = solve(scaled(network, 1, share), "extensive", "").objective();
    NetworkData scaled = scaled(network, factor, share);
    Result result = solve(scaled, "cut-and-branch", FLOW_CUTS);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.objective(), 2e-6 * optimum);
    for (String lp : List.of("auto", "engine")) {
      double bound =
          solve(scaled, "cutting-planes", FLOW_CUTS + " cutting-planes.lp=" + lp).bound();
      assertTrue(bound < optimum * (1 + 2e-6), lp);
    }
  }

  /** With a share of 1 scaling makes the model safe; with a tiny one, no scaling does. */
  @ParameterizedTest
  @CsvSource({
    "5, 1e11, 1e-11",
    "6, 1e11, 1e-11",
    "8, 1e11, 1e-11",
    "12, 1e11, 1e-11",
    "13, 1e11, 1e-11",
    "14, 1e11, 1e-11",
    "8, 1e13, 1e-13",
    "12, 1e13, 1",
    "13, 1e-9, 1"
  })
  void theExtensiveFormKeepsTheOptimum(int seed, double factor, double share) {
    NetworkData network = generated(seed);
    NetworkData scaled = scaled(network, factor, share);
    // Paths carry shares of a demand, and their search uses no engine's MIP.
    Result reference = solve(share == 1 ? network : scaled, "branch-and-price", "");
    assertEquals(Status.OPTIMAL, reference.status());
    double optimum = reference.objective();
    Result result = solve(scaled, "extensive", "");
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.objective(), 2e-6 * optimum);
    assertTrue(result.bound() <= optimum * (1 + 1e-7));
  }

  private static NetworkData generated(int seed) {
    return Solving.generated(
            "nodes=7 arcs=22 commodities=6 scenarios=1 tightness=4 fixed-cost-ratio=10 seed="
                + seed)
        .structure(NetworkData.class)
        .orElseThrow();
  }

  private static NetworkData scaled(NetworkData network, double factor, double share) {
    NetworkData.Case s = network.scenarios().getFirst();
    double[] demands = times(s.demands(), factor);
    demands[demands.length - 1] *= share;
    NetworkData.Case scenario =
        new NetworkData.Case(
            s.name(),
            1,
            demands,
            s.balances(),
            times(s.capacities(), factor),
            times(s.unitCosts(), 1 / factor));
    return new NetworkData(
        "", network.nodes(), network.arcs(), network.commodities(), List.of(scenario));
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  private static Result solve(NetworkData network, String solver, String settings) {
    return Solving.solve(
        NetworkProgram.of(network),
        Request.defaults()
            .withSolver(solver)
            .withGap(1e-6)
            .withThreads(1)
            .withTimeLimit(20)
            .withSettings(Solving.settings(settings)));
  }
}
