package org.hedgeway.network.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.junit.jupiter.api.Test;

/** Beyond 10 nodes, benders searches for cutsets and lifts covers. */
class BendersInequalitiesTest {
  private static final List<String> PARTS =
      List.of("lifted-cover", "lifted-cardinality", "multi-sets", "add-drop");

  private static Result solve(StochasticProgram program, String solver, String settings) {
    Request request = Request.defaults().withSolver(solver).withThreads(1).withGap(1e-6);
    Result result = Solving.solve(program, request.withSettings(Solving.settings(settings)));
    assertEquals(Status.OPTIMAL, result.status());
    return result;
  }

  @Test
  void thePartsAreCountedCanBeSwitchedOffAndKeepTheOptimum() {
    StochasticProgram program =
        Solving.generated(
            "nodes=12 arcs=36 commodities=5 scenarios=3 tightness=4 fixed-cost-ratio=4");
    double optimum = solve(program, "extensive", "").objective();
    Result on = solve(program, "benders", "");
    Result off =
        solve(
            program,
            "benders",
            String.join(" ", PARTS.stream().map(part -> "network.cuts." + part + "=off").toList()));
    assertEquals(optimum, on.objective(), 2e-6 * optimum);
    assertEquals(optimum, off.objective(), 2e-6 * optimum);
    for (String counter : List.of("liftedCoverCuts", "multiNodeSets", "addDropNodeSets")) {
      assertTrue(on.counters().getOrDefault(counter, 0L) > 0, counter + " in " + on.counters());
      assertFalse(off.counters().containsKey(counter), counter);
    }
  }
}
