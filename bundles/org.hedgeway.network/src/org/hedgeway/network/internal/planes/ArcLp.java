package org.hedgeway.network.internal.planes;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.network.internal.single.CuttingLp;
import org.hedgeway.search.internal.Relaxation;

/** The relaxation of the arc formulation, in the engine. */
record ArcLp(Relaxation relaxation) implements CuttingLp, AutoCloseable {
  /** The weak or the strong form, with no cuts yet. */
  static ArcLp of(StochasticProgram program, SolveContext context, boolean strong) {
    return new ArcLp(
        Relaxation.keeping(
            ArcModel.of(program, strong),
            context.settings().get(LoopOptions.MOST_CUTS),
            context.engine(),
            context.stop()));
  }

  @Override
  public LpStatus solve() {
    return relaxation.solve();
  }

  @Override
  public double[] point() {
    double[] point = relaxation.point();
    return point.length < relaxation.columns() ? Arrays.copyOf(point, relaxation.columns()) : point;
  }

  @Override
  public double bound() {
    return relaxation.bound();
  }

  @Override
  public boolean add(Cut cut) {
    return relaxation.add(cut);
  }

  @Override
  public void addAuxiliaries(int count, List<Cut> definitions) {
    relaxation.addAuxiliaries(count, definitions);
  }

  @Override
  public long dropped() {
    return relaxation.dropped();
  }

  @Override
  public void close() {
    relaxation.close();
  }
}
