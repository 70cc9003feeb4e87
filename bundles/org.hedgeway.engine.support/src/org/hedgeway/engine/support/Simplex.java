package org.hedgeway.engine.support;

import java.util.Optional;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;

/** One linear program inside a library. {@link VerifiedLp} believes nothing that it says. */
public interface Simplex extends AutoCloseable {
  /** The settings under which a library is tried, in turn, until an answer verifies. */
  enum Tuning {
    FAST,
    CAREFUL,
    /** For numbers so large that tight absolute tolerances cannot be met. */
    TOLERANT
  }

  /** Loads models into a library. */
  interface Factory {
    /** The model has at least one matrix entry, and no bounds that cross. */
    Simplex open(LinearModel model, Tuning tuning);
  }

  /** Solves. {@code UNBOUNDED} may also stand for "infeasible or unbounded". */
  LpStatus solve(Stop stop, int iterationLimit);

  /** Fills in the point and the row multipliers of the last solve, and returns its objective. */
  double solution(double[] primal, double[] duals);

  /** Row multipliers that prove infeasibility, if the library has them. */
  Optional<double[]> ray();

  int iterations();

  @Override
  void close();
}
