package org.hedgeway.benders.internal.local;

import static org.hedgeway.benders.internal.Cases.count;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hedgeway.benders.internal.Cases;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each variant against the extensive form, with the counters that show its parts at work. */
class LocalBranchingTest {
  private static final String ID = "benders-local-branching";
  private static final int SEEDS = Integer.getInteger("hedgeway.seeds", 12);

  private record Known(StochasticProgram program, double optimum) {}

  private static final List<Known> NETWORKS =
      IntStream.range(0, SEEDS / 3)
          .mapToObj(seed ->
              Cases.generated(
                  "style=mulgen nodes=5 arcs=15 commodities=5 tightness=2.5 seed="
                      + seed
                      + (seed % 2 == 0 ? "" : " scenarios=3")))
          .map(program -> new Known(program, Cases.solve(program, "extensive", "").objective()))
          .toList();

  /**
   * @param used counters that some run must raise
   * @param unused counters that none may
   */
  @ParameterizedTest
  @CsvSource({
    "preset=baseline, lpRounds chosenCuts cutsetRows reducedRows masterFeasibilityCuts, neighbourhoods",
    "preset=baseline lp-phase=false pareto=false cutsets=false reduce=false, masterSolves, reducedRows lpRounds chosenCuts cutsetRows",
    "preset=all-1, neighbourhoodCuts emptyNeighbourhoods removedBalls, noGoodCuts unimprovingCuts",
    "preset=one-3 core=moving cuts=multi, neighbourhoodCuts corePointMoves, noGoodCuts",
    "preset=all-2 improvement-test=true cuts=multi, unimprovingCuts neighbourhoodCuts, noGoodCuts",
    "move=on-improvement growth=by-half, centreMoves, noGoodCuts",
    "strong=true lp-phase=false, neighbourhoods, lpRounds",
    "empty=off, emptyNeighbourhoods, removedBalls",
    "empty=instead, removedBalls noGoodCuts, masterFeasibilityCuts",
    "empty=instead seconds=1e-9, noGoodCuts localPhases, masterFeasibilityCuts neighbourhoods",
    "empty=instead seconds=0.0003, noGoodCuts, masterFeasibilityCuts",
    "steps=3 radius=3, unfinishedNeighbourhoods, noGoodCuts",
    "steps=300 radius=5 neighbourhood-gap=0.5 lp-phase=false, neighbourhoodCuts, lpRounds",
    "preset=logistics cutsets=false, neighbourhoodCuts removedBalls, neighbourhoodNodes",
    "preset=logistics cutsets=false neighbourhoods=6, retestedBalls, neighbourhoodNodes",
    "preset=logistics seconds=1e-9, localPhases, neighbourhoods",
    "preset=logistics-baseline, lpRounds, localPhases"
  })
  void provesTheOptimum(String words, String used, String unused) {
    List<Result> results = new ArrayList<>();
    for (Known network : NETWORKS) {
      Result result = Cases.solve(network.program(), ID, words);
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(network.optimum(), result.objective(), 1e-6 * network.optimum());
      results.add(result);
    }
    for (String counter : used.split(" ")) {
      assertTrue(results.stream().anyMatch(result -> count(result, counter) > 0), counter);
    }
    for (String counter : unused.split(" ")) {
      assertTrue(results.stream().allMatch(result -> count(result, counter) == 0), counter);
    }
  }

  @Test
  void asAHeuristicItGivesBendersBetterDesigns() {
    long improvements = 0;
    for (int seed = 0; seed < 3; seed++) {
      StochasticProgram program =
          Cases.generated("nodes=7 arcs=26 commodities=8 tightness=4 scenarios=3 seed=" + seed);
      Result without = Cases.solve(program, "benders", "local-branching=false");
      Result with =
          Cases.solve(
              program,
              "benders",
              "local-branching=true heuristic-share=1 network.drop-and-swap=false");
      assertEquals(Status.OPTIMAL, with.status());
      assertEquals(without.objective(), with.objective(), 1e-6 * without.objective());
      assertEquals(0, count(without, "neighbourhoods"));
      improvements += count(with, "localImprovements");
    }
    assertTrue(improvements > 0);
  }

  @Test
  void theTraceHasBothBoundsForEachIntegerMaster() {
    Known network = NETWORKS.getFirst();
    Result result = Cases.solve(network.program(), ID, "trace=true");
    List<MatchResult> lines =
        Pattern.compile("bound ([0-9.]+), best design ([0-9.]+), gap ([0-9.]+)%")
            .matcher(String.join("\n", result.notes()))
            .results()
            .toList();
    assertEquals(count(result, "masterSolves"), lines.size());
    for (MatchResult line : lines) {
      assertTrue(Double.parseDouble(line.group(1)) <= network.optimum() + 0.01, line.group());
      assertTrue(Double.parseDouble(line.group(2)) >= network.optimum() - 0.01, line.group());
    }
    assertEquals("0.000", lines.getLast().group(3));
  }

  @ParameterizedTest
  @CsvSource({
    "preset=logistics lp-phase=false",
    "preset=baseline empty=instead",
    "preset=logistics improvement-test=true"
  })
  void rejectsAPartThatThePresetHasNoPlaceFor(String words) {
    InputException error =
        assertThrows(InputException.class, () -> Cases.solve(Cases.T4, ID, words));
    assertTrue(error.fault().contains(words.split(" ")[1]), error.getMessage());
  }
}
