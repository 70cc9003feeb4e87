package org.hedgeway.search.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LinearModel;
import org.junit.jupiter.api.Test;

/** Which rays count as proof. */
class DualBoundTest {
  /** With y fixed at 0, the rows {@code y >= 1} and {@code y + 1e-13 theta >= 1}. */
  private static boolean refutes(double... ray) {
    LinearModel.Builder builder = new LinearModel.Builder();
    builder.column(1, 0, 0, true);
    builder.column(1, 0, Double.POSITIVE_INFINITY, false);
    LinearModel model = builder.build();
    List<Cut> rows = List.of(Cut.dense(new double[] {1}, 1), Cut.dense(new double[] {1, 1e-13}, 1));
    return DualBound.refutes(model, rows, model.lower(), model.upper(), ray);
  }

  @Test
  void aTinyEntryOfAnUnboundedColumnIsNoRoundingError() {
    assertFalse(refutes(0, 1));
    assertTrue(refutes(1, 1e-12));
  }
}
