package org.hedgeway.network.internal.planes;

import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.network.internal.single.CuttingLp;

/** The relaxation of a whole network under the chosen {@link Variant}. */
final class Root {
  private Root() {}

  /** Solves, cuts and reports the bounds. Returns how the last LP ended. */
  static LpStatus strengthen(StochasticProgram program, SolveContext context, CuttingLp lp) {
    Variant variant = context.settings().get(LoopOptions.VARIANT);
    CuttingLoop loop =
        new CuttingLoop(
            program, context, lp, variant.families(), () -> context.monitor().bound(lp.bound()));
    LpStatus status = loop.solve();
    return status == LpStatus.OPTIMAL && variant.cuts()
        ? loop.runAtRoot(variant.isAdvanced())
        : status;
  }

  /** The arc formulation that the variant starts from. */
  static ArcLp inEngine(StochasticProgram program, SolveContext context) {
    return ArcLp.of(
        program, context, context.settings().get(LoopOptions.VARIANT) == Variant.STRONG_LP);
  }
}
