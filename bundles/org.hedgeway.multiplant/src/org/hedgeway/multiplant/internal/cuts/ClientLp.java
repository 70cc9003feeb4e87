package org.hedgeway.multiplant.internal.cuts;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;

/**
 * One client's LP in an engine: the shares of its demand that the sites send, which sum to 1. Each
 * solve starts from the basis of the last.
 */
final class ClientLp implements AutoCloseable {
  /** A bound above 1 never binds, however large it is. */
  private static final double AMPLE = 2;

  private final Engine engine;
  private final double[] zeros;
  private @Nullable LpSolver lp;

  ClientLp(Engine engine, int sites) {
    this.engine = engine;
    zeros = new double[sites];
  }

  /**
   * The dual price of a client that can be served. Empty if the engine is stopped or fails.
   *
   * @param limit the most that one plant counts for
   */
  Optional<Double> price(
      Offers offers, int client, Built built, double demand, double limit, Stop stop) {
    int from = offers.start()[client];
    int to = offers.start()[client + 1];
    double least = offers.cost()[from];
    double spread = offers.cost()[to - 1] - least;
    if (spread == 0) {
      return Optional.of(least);
    }
    double[] costs = new double[zeros.length];
    double[] upper = new double[zeros.length];
    for (int p = from; p < to; p++) {
      int i = offers.site()[p];
      costs[i] = (offers.cost()[p] - least) / spread;
      upper[i] = Math.min(AMPLE, built.capacity(i, limit) / demand);
    }
    LpSolver solver = solver();
    solver.setCosts(costs);
    solver.setBounds(zeros, upper);
    return solver.solve(stop) == LpStatus.OPTIMAL
        ? Optional.of(least + spread * solver.duals()[0])
        : Optional.empty();
  }

  private LpSolver solver() {
    LpSolver solver = lp;
    if (solver == null) {
      LinearModel.Builder model = new LinearModel.Builder();
      for (int i = 0; i < zeros.length; i++) {
        model.add(model.column(0, 0, AMPLE, false), 1);
      }
      model.endRow(1, 1);
      solver = engine.lp(model.build());
      lp = solver;
    }
    return solver;
  }

  @Override
  public void close() {
    LpSolver solver = lp;
    if (solver != null) {
      solver.close();
    }
  }
}
