package org.hedgeway.network.internal.cuts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.core.structure.Separation.Space;
import org.hedgeway.network.contract.Solving;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.program.NetworkData;
import org.junit.jupiter.api.Test;

/** The separator as a solver sees it. */
class SeparationTest {
  private static double bound(NetworkData network, String families) {
    try (CutLp lp = new CutLp(network, 0)) {
      return lp.exhaust(Bench.with("").open(network, Space.EXTENDED, 0, families).orElseThrow(), 1);
    }
  }

  @Test
  void strongInequalitiesOnDemandReachTheStrongLp() {
    assertEquals(87.714, bound(Fixtures.A, "strong"), 1e-3);
    assertEquals(108.125, bound(Fixtures.B, "strong"), 1e-6);
  }

  @Test
  void eachFamilyRaisesTheBoundAsFarAsExpected() {
    for (String family : List.of("lifted-cover", "lifted-cardinality", "nci")) {
      assertEquals(92, bound(Fixtures.A, "strong " + family), 1e-6, family);
    }
    assertEquals(120, bound(Fixtures.B, "strong lifted-cover"), 1e-6);
    assertEquals(120, bound(Fixtures.B, "strong lifted-cardinality"), 1e-6);
    assertEquals(115.13, bound(Fixtures.B, "strong nci"), 0.01);
    double all = bound(Fixtures.B, "strong lifted-cover lifted-cardinality nci");
    assertTrue(all > 122.89 && all < 123 + 1e-6, "" + all);
  }

  @Test
  void setsGrowAlongOpenArcsAndThenTradeNodes() {
    NetworkData network = Fixtures.A;
    Cutsets cutsets = Cutsets.ofBusiest(network, FlowGraph.of(network));
    double[] point = {1, 0, 4 / 7.0, 0, 1, 0};
    Partition partition = new Partition(cutsets, _ -> 0);
    assertEquals("[{0, 1}, {2, 3}]", partition.create(point, 2).toString());
    List<BitSet> moved = partition.perturb(point);
    assertEquals("[{0, 1, 2}, {3}]", moved.toString());
    assertEquals(1.4, cutsets.cover(moved.getFirst(), point), 1e-9);
  }

  @Test
  void aChainOfMovesDoesNotUndoItself() {
    NetworkData network =
        Solving.generated("nodes=12 commodities=40").structure(NetworkData.class).orElseThrow();
    SplittableRandom random = new SplittableRandom(1);
    Partition partition =
        new Partition(Cutsets.ofBusiest(network, FlowGraph.of(network)), random::nextInt);
    for (int trial = 0; trial < 30; trial++) {
      double[] point = random.doubles(network.arcs().size()).toArray();
      List<BitSet> before = partition.create(point, 3);
      List<BitSet> after = partition.perturb(point);
      assertNotEquals(before, after);
      assertEquals(
          IntStream.range(0, 12).boxed().toList(),
          after.stream().flatMap(part -> part.stream().boxed()).sorted().toList());
    }
  }

  @Test
  void smallSetsAreConnected() {
    Cutsets cutsets = Cutsets.ofBusiest(Fixtures.T4, FlowGraph.of(Fixtures.T4));
    assertEquals(List.of(), cutsets.connected(0));
    assertEquals(4 + 6, cutsets.connected(2).size());
    NetworkData path = Fixtures.network("12 32 34", new double[3][1], "14", new double[1]);
    assertEquals(
        "[{0}, {1}, {2}, {3}, {0, 1}, {1, 2}, {2, 3}, {0, 1, 2}, {1, 2, 3}]",
        Cutsets.ofBusiest(path, FlowGraph.of(path)).connected(3).toString());
  }

  @Test
  void eachWayToFindSetsHasASwitchAndACounter() {
    Map<String, String> counters =
        Map.of(
            "singletons", "smallNodeSets",
            "multi-sets", "multiNodeSets",
            "add-drop", "addDropNodeSets");
    counters.forEach((option, counter) -> {
      Bench bench = Bench.with(option + "=off");
      Separation separation = bench.open(Fixtures.A, Space.FIRST_STAGE, 0, "cover").orElseThrow();
      separation.separate(new double[6], 1);
      separation.partition(new double[] {1, 0, .5, 0, 1, 0}, 2);
      separation.perturb(new double[] {1, 0, .6, 0, 1, 0});
      Set<String> others = new HashSet<>(counters.values());
      others.remove(counter);
      assertEquals(others, bench.counters().keySet());
    });
  }

  @Test
  void aSubproblemGetsNoCutOnTheDesignAlone() {
    assertTrue(Bench.with("cover=on").open(Fixtures.A, Space.RECOURSE, 0, "cutset").isEmpty());
  }

  @Test
  void theUserOverridesThePreset() {
    assertTrue(Bench.with("").open(Fixtures.A, Space.BOTH, 0, "unknown").isEmpty());
    assertTrue(Bench.with("strong=on").open(Fixtures.A, Space.BOTH, 0, "unknown").isPresent());
    assertTrue(Bench.with("strong=off").open(Fixtures.A, Space.BOTH, 0, "strong").isEmpty());
    assertTrue(Bench.with("strong=on").open(Fixtures.A, Space.FIRST_STAGE, 0, "strong").isEmpty());
  }

  @Test
  void aFamilyNamesItsCounter() {
    Cut cut = Cut.dense(new double[] {1}, 1);
    assertEquals(
        "liftedCoverCuts", new Separation.Inequality(cut, "lifted-cover", new int[0]).counter());
  }
}
