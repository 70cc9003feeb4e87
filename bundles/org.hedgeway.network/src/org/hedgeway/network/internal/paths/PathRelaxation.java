package org.hedgeway.network.internal.paths;

import java.util.List;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.network.internal.single.CuttingLp;

/**
 * The relaxation of a plain network for a cutting-plane loop, solved on paths. It adds the strong
 * inequalities itself, on demand.
 */
public final class PathRelaxation implements CuttingLp {
  private final Monitor monitor;
  private final PathLp lp;
  private final ArcSpace space;
  private double[] point = {};
  private long strongRows;
  private long paths;

  /** A relaxation that keeps at most so many cuts beside those in use. */
  public PathRelaxation(StochasticProgram program, SolveContext context, int mostCuts) {
    PathNetwork network = new PathNetwork(program);
    monitor = context.monitor();
    lp = new PathLp(network, context, mostCuts);
    space = new ArcSpace(program, network);
  }

  @Override
  public LpStatus solve() {
    LpStatus status = lp.solve();
    point = space.point(lp);
    monitor.count("strongCuts", lp.strongRows() - strongRows);
    monitor.count("paths", lp.paths() - paths);
    strongRows = lp.strongRows();
    paths = lp.paths();
    if (status == LpStatus.STOPPED) {
      monitor.bound(lp.bound());
    }
    return status;
  }

  @Override
  public double[] point() {
    return point;
  }

  @Override
  public double bound() {
    return lp.bound();
  }

  @Override
  public boolean add(Cut cut) {
    return space.row(cut).filter(lp::add).isPresent();
  }

  @Override
  public void addAuxiliaries(int count, List<Cut> definitions) {
    lp.addAuxiliaries(count);
    point = space.point(lp);
    definitions.forEach(this::add);
  }

  @Override
  public long dropped() {
    return lp.droppedCuts();
  }
}
