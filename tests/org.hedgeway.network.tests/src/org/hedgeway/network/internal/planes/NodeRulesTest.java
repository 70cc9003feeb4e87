package org.hedgeway.network.internal.planes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.option.Settings;
import org.hedgeway.network.internal.planes.FourWayBranching.Choice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The branching and the heuristic of branch-and-cut, on cases worked out by arithmetic. */
class NodeRulesTest {
  /** The optimum of B's strong LP: the arcs, then each commodity's flows. */
  private static final double[] STRONG = {
    3 / 8.0, 0, 5 / 6.0, 0, 1, 0, 3, 0, 5, 0, 3, 0, 0, 0, 0, 0, 3, 0
  };

  private final FourWayBranching branching = new FourWayBranching(FourNodes.B);

  @Test
  void branchesOnTheTwoCheapestArcsAndOpensBothFirst() {
    Choice choice = branching.choose(STRONG, _ -> false, 2, true);
    assertEquals(new Choice(List.of(0, 2), true), choice);
    assertEquals(
        List.of("[1.0, 1.0]", "[1.0, 0.0]", "[0.0, 1.0]", "[0.0, 0.0]"),
        choice.children().stream().map(child -> Arrays.toString(child.box().upper())).toList());
    assertEquals(2, branching.choose(STRONG, _ -> false, 1, true).children().size());
  }

  @Test
  void prefersAnArcIntoADestinationThatLacksCapacity() {
    // With 13 open, node 1 can ship its 8 units, but nothing reaches node 4.
    assertEquals(new Choice(List.of(2), true), branching.choose(STRONG, a -> a == 1, 2, true));
    assertEquals(new Choice(List.of(0, 2), false), branching.choose(STRONG, a -> a == 1, 2, false));
  }

  @Test
  void takesTheMostFractionalArcsIfNoneCarriesFlow() {
    double[] idle = Arrays.copyOf(new double[] {0.1, 0.6, 0, 0.3, 1, 0}, STRONG.length);
    assertEquals(List.of(1, 3), branching.choose(idle, _ -> false, 2, true).arcs());
  }

  @Test
  void opensTheArcsThatWereOftenOpenOrAreFixed() {
    AlphaFixing heuristic = heuristic("repair=false");
    heuristic.remember(new double[] {1, 0.3, 0.31, 0, 1, 0}, _ -> 0);
    heuristic.remember(new double[] {0, 0.3, 0.31, 0, 1, 0}, _ -> 0);
    heuristic.remember(new double[] {0, 0.3, 0, 0, 1, 0}, _ -> 0);
    assertArrayEquals(new double[] {0, 0, 1, 0, 1, 1}, heuristic.propose(a -> a == 5).design());
  }

  /**
   * Arc 12 is open, so node 2 needs 23 or 24. They have F = 2 and 1, and in each case the sums R
   * and the counts L that are given.
   */
  @ParameterizedTest
  @CsvSource({
    "'', -5, -5, 1, 3",
    "'', -5, -15, 1, 4",
    "memory-reduced-costs=false, -5, -15, 1, 3",
    "'', -5, -5, 3, 4",
    "memory-covers=false, -5, -5, 3, 3",
    "'', -5, -7, 1, 3",
    "memory-frequency=false, -5, -7, 1, 4",
    "'', 5, 5, 1, 4",
    "score=shifted, 5, 5, 1, 3"
  })
  void repairsANodeWithTheArcThatTheMemoriesFavour(
      String setting, double r23, double r24, int l24, int expected) {
    AlphaFixing heuristic = heuristic(setting);
    for (int round = 0; round < 5; round++) {
      heuristic.remember(
          new double[] {1, 0, 0, round < 2 ? 1 : 0, round < 1 ? 1 : 0, 0},
          a -> a == 3 ? r23 / 5 : a == 4 ? r24 / 5 : 0);
    }
    for (int more = 1; more < l24; more++) {
      heuristic.remember(new int[] {4});
    }
    AlphaFixing.Proposal proposal = heuristic.propose(_ -> false);
    // After 23, node 3 is only entered, and gets 34.
    assertArrayEquals(
        expected == 3 ? new double[] {1, 0, 0, 1, 0, 1} : new double[] {1, 0, 0, 0, 1, 0},
        proposal.design());
    assertEquals(expected == 3 ? 2 : 1, proposal.repairs());
  }

  private static AlphaFixing heuristic(String setting) {
    String[] words = setting.split("=");
    return new AlphaFixing(
        FourNodes.B,
        setting.isEmpty()
            ? Settings.DEFAULTS
            : Settings.DEFAULTS.with("branch-and-cut." + words[0], words[1]));
  }
}
