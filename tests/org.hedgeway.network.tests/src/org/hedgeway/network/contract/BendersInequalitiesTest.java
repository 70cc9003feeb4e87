package org.hedgeway.network.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.junit.jupiter.api.Test;

/** Beyond 10 nodes, benders searches for cutsets and lifts covers on request. */
class BendersInequalitiesTest {
  private static final List<String> COUNTERS =
      List.of("liftedCoverCuts", "liftedCardinalityCuts", "multiNodeSets", "addDropNodeSets");

  private static Result solve(StochasticProgram program, String solver, String settings) {
    Request request = Request.defaults().withSolver(solver).withThreads(1).withGap(1e-6);
    Result result = Solving.solve(program, request.withSettings(Solving.settings(settings)));
    assertEquals(Status.OPTIMAL, result.status());
    return result;
  }

  @Test
  void thePartsAreCountedCanBeSwitchedAndKeepTheOptimum() {
    StochasticProgram program =
        Solving.generated(
            "nodes=12 arcs=36 commodities=5 scenarios=3 tightness=4 fixed-cost-ratio=4");
    double optimum = solve(program, "extensive", "").objective();
    Map<String, Set<String>> expected =
        Map.of(
            "",
            Set.of("multiNodeSets", "addDropNodeSets"),
            "network.cuts.lifted-cover=on network.cuts.add-drop=off",
            Set.of("liftedCoverCuts", "multiNodeSets"),
            "network.cuts.lifted-cardinality=on network.cuts.multi-sets=off",
            Set.of("liftedCardinalityCuts", "addDropNodeSets"));
    expected.forEach((settings, counters) -> {
      Result result = solve(program, "benders", settings);
      assertEquals(optimum, result.objective(), 2e-6 * optimum, settings);
      for (String counter : COUNTERS) {
        assertEquals(counters.contains(counter), result.counters().containsKey(counter), counter);
      }
    });
  }

  @Test
  void aFamilyOnFlowsGetsANote() {
    StochasticProgram program = Solving.generated("nodes=4 arcs=8 commodities=2 scenarios=2");
    List<String> notes = solve(program, "benders", "network.cuts.nci=on").notes();
    assertTrue(notes.stream().anyMatch(note -> note.contains("network.cuts.nci")), "" + notes);
  }
}
