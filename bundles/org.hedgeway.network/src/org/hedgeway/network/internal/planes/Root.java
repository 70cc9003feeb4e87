package org.hedgeway.network.internal.planes;

import java.util.Arrays;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.search.internal.Relaxation;

/** The relaxation of a whole network under the chosen {@link Variant}. It reports its bounds. */
final class Root implements AutoCloseable {
  /** An arc that the relaxation opens by less than this is closed. */
  private static final double CLOSED = 1e-9;

  private final StochasticProgram program;
  private final SolveContext context;
  private final Variant variant;
  private final Relaxation lp;
  private final CuttingLoop loop;

  Root(StochasticProgram program, SolveContext context) {
    this.program = program;
    this.context = context;
    variant = context.settings().get(LoopOptions.VARIANT);
    Relaxation relaxation = CuttingLoop.relaxation(program, context, variant == Variant.STRONG_LP);
    lp = relaxation;
    loop =
        new CuttingLoop(
            program,
            context,
            relaxation,
            variant.families(),
            () -> context.monitor().bound(relaxation.bound()));
  }

  /** Solves and cuts, and returns how the last LP ended. */
  LpStatus run() {
    LpStatus status = loop.solve();
    return status == LpStatus.OPTIMAL && variant.cuts()
        ? loop.runAtRoot(variant.isAdvanced())
        : status;
  }

  boolean isIntegral() {
    return loop.isIntegral();
  }

  /** Reports the design with every arc that the optimum needs, and returns whether it is one. */
  boolean offerRoundedUp() {
    double[] design =
        Arrays.stream(lp.point(), 0, program.firstStage().columns())
            .map(y -> y > CLOSED ? 1 : 0)
            .toArray();
    try (FixedDesign flows = new FixedDesign(program, context)) {
      FixedDesign.Price price = flows.price(design);
      return new Incumbent(context).offer(price.used(), price.usedCost());
    }
  }

  /** The MIP with all the cuts. */
  LinearModel strengthened() {
    return lp.strengthened();
  }

  @Override
  public void close() {
    lp.close();
  }
}
