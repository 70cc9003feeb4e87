package org.hedgeway.benders.internal.classic;

import static org.hedgeway.benders.internal.Cases.count;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hedgeway.benders.internal.Cases;
import org.hedgeway.core.InputException;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The textbook method on the fixture T4. */
class ClassicTest {
  @ParameterizedTest
  @CsvSource({"multi,one-tree", "multi,iterative", "single,one-tree", "single,iterative"})
  void provesTheOptimumByBothKindsOfCut(String cuts, String master) {
    for (String own : new String[] {"true", "false"}) {
      Result result =
          Cases.solve(
              Cases.T4,
              "benders-classic",
              "cuts=" + cuts + " master=" + master + " own-oracle=" + own);
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(127, result.objective(), 1e-9);
      assertArrayEquals(Cases.T4_OPTIMUM, result.evaluation().design());
      assertTrue(count(result, "feasibilityCuts") > 0 && count(result, "optimalityCuts") > 0);
      assertEquals(master.equals("iterative"), count(result, "masterSolves") > 1);
      // A pass is three subproblems.
      assertEquals(
          cuts.equals("single"),
          3 * count(result, "optimalityCuts") <= count(result, "subproblems"));
      assertEquals(0, count(result, "separatorCuts"));
    }
  }

  @Test
  void rejectsASingleCutForManyGroups() {
    InputException error =
        assertThrows(
            InputException.class,
            () -> Cases.solve(Cases.T4, "benders-classic", "cuts=single groups=8"));
    assertTrue(error.remedy().contains("solver benders"), error.getMessage());
  }
}
