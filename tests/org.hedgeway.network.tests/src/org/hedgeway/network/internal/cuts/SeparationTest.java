package org.hedgeway.network.internal.cuts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.core.structure.Separation.Space;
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
