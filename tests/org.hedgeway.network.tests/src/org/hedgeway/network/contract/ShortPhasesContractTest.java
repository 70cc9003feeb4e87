package org.hedgeway.network.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.solver.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@link Contract} holds when local branching has next to no time for its neighbourhoods. */
class ShortPhasesContractTest {
  private static final Solver SOLVER =
      Plugins.find(Solving.PLUGINS.solvers(), "solver", "benders-local-branching");

  /** Limits by the clock cut anywhere; those in steps do so in the same place each time. */
  private static final List<String> LIMITS =
      List.of("seconds=1e-9", "steps=1", "seconds=1e-4", "steps=2", "seconds=5e-4", "steps=5");

  @ParameterizedTest
  @ValueSource(
      strings = {"empty=beside lp-phase=false", "empty=instead radius=2", "preset=logistics"})
  void holdsWhereverAPhaseIsCutShort(String words) {
    Budget budget = new Budget(0.3);
    int turn = 0;
    long phases = 0;
    for (int round = 0; budget.allows(round); round++) {
      for (Problem problem : Problems.accepted(SOLVER, round)) {
        String settings =
            (" " + words + " " + LIMITS.get(turn++ % LIMITS.size()))
                .replace(" ", " local-branching.");
        Result result =
            Contract.check(
                problem, Contract.request(SOLVER).withSettings(Solving.settings(settings)));
        phases += budget.charge(result).counters().getOrDefault("localPhases", 0L);
      }
    }
    assertTrue(phases > 0);
  }
}
