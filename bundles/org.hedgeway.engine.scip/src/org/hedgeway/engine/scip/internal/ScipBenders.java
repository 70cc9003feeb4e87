package org.hedgeway.engine.scip.internal;

import java.nio.file.Path;
import org.hedgeway.engine.EngineException;
import org.hedgeway.engine.support.natives.NativeFunction;
import org.hedgeway.engine.support.natives.Scratch;

/**
 * SCIP's own Benders decomposition of an SMPS problem, with its defaults. It is a peer for
 * benchmarks and no solver of ours: nothing checks what it says.
 */
public final class ScipBenders {
  /**
   * What SCIP says, in the sense of the file's objective.
   *
   * @param status one of the five of a result
   * @param objective NaN if there is no solution
   * @param bound NaN if there is none
   * @param seconds of solving, without reading
   */
  public record Answer(
      String status,
      double objective,
      double bound,
      boolean maximises,
      long nodes,
      double seconds) {}

  private static final NativeFunction READ = Scip.function("readProb");
  private static final NativeFunction ACTIVE = Scip.function("getNActiveBenders");
  private static final NativeFunction SENSE = Scip.function("getObjsense");
  private static final NativeFunction PRIMAL_BOUND = Scip.function("getPrimalbound");

  private ScipBenders() {}

  /**
   * Reads and solves, in a process that is about to end: SCIP is not freed, since that takes long
   * with a copy of it for each scenario.
   *
   * @param index the .smps file, which names the other three
   * @param read run between reading and solving
   */
  public static Answer solve(Path index, double gap, double seconds, int seed, Runnable read) {
    @SuppressWarnings("resource")
    ScipProblem problem = new ScipProblem();
    long scip = problem.pointer();
    problem.setBool("misc/usevartable", true);
    problem.setBool("misc/useconstable", true);
    problem.setBool("reading/storeader/usebenders", true);
    problem.setReal("limits/gap", gap);
    problem.setReal("limits/time", Math.min(seconds, ScipProblem.INFINITY));
    problem.setInt("randomization/randomseedshift", seed & Integer.MAX_VALUE);
    try (Scratch c = new Scratch()) {
      Scip.must(READ, scip, c.of(index.toString()), 0);
    }
    if (ACTIVE.call(scip) == 0) {
      throw new EngineException("SCIP read the problem, but did not decompose it.");
    }
    read.run();
    long start = System.nanoTime();
    Scip.must(ScipSearch.SOLVE, scip);
    double taken = (System.nanoTime() - start) * 1e-9;
    double objective = finite(PRIMAL_BOUND.real(scip));
    String status =
        switch (ScipSearch.STATUS.call(scip)) {
          case ScipSearch.OPTIMAL, ScipSearch.GAP_LIMIT -> "optimal";
          case ScipSearch.INFEASIBLE -> "infeasible";
          case ScipSearch.UNBOUNDED -> "unbounded";
          default -> Double.isNaN(objective) ? "unknown" : "feasible";
        };
    return new Answer(
        status,
        objective,
        finite(ScipSearch.DUAL_BOUND.real(scip)),
        SENSE.call(scip) < 0,
        ScipSearch.NODES.word(scip),
        taken);
  }

  private static double finite(double value) {
    return Math.abs(value) < ScipProblem.INFINITY ? value : Double.NaN;
  }
}
