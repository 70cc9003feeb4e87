package org.hedgeway.engine.highs.internal;

import java.util.Arrays;
import org.hedgeway.engine.EngineException;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.Stop;
import org.hedgeway.engine.support.MipSearch;
import org.hedgeway.engine.support.natives.NativeFunction;
import org.hedgeway.engine.support.natives.Scratch;

/** HiGHS's branch-and-cut, with its own presolve, cuts and heuristics. */
final class HighsSearch implements MipSearch {
  private static final NativeFunction SET_INTEGRALITY =
      Highs.function("changeColsIntegralityByRange");
  private static final int FEASIBLE_SOLUTION = 2;

  @Override
  public MipResult run(
      LinearModel model, MipSettings settings, boolean strict, Stop stop, MipListener listener) {
    try (Highs highs = new Highs(model)) {
      boolean integer = model.hasIntegers();
      if (integer) {
        int[] types = new int[model.columns()];
        Arrays.setAll(types, j -> model.integer()[j] ? 1 : 0);
        try (Scratch c = new Scratch()) {
          highs.changed(SET_INTEGRALITY.call(highs.pointer(), 0, types.length - 1, c.of(types)));
        }
        HighsCallbacks.install(
            highs, HighsCallbacks.MIP_IMPROVING_SOLUTION, HighsCallbacks.MIP_INTERRUPT);
      } else {
        highs.set("dual_feasibility_tolerance", 1e-9);
        HighsCallbacks.install(
            highs, HighsCallbacks.SIMPLEX_INTERRUPT, HighsCallbacks.IPM_INTERRUPT);
      }
      if (settings.interiorPoint()) {
        highs.set(integer ? "mip_lp_solver" : "solver", "ipx");
      }
      if (strict) {
        highs.set("mip_feasibility_tolerance", 1e-9);
        highs.set("primal_feasibility_tolerance", 1e-9);
      }
      highs.set("mip_rel_gap", settings.gap());
      highs.set("mip_abs_gap", 0.0);
      highs.set("random_seed", settings.seed() & Integer.MAX_VALUE);
      // Presolve, the root LP and sub-MIPs make no callbacks, and heed only this.
      highs.set("time_limit", Math.max(0, stop.secondsLeft()));
      return result(highs, model, HighsCallbacks.run(highs, stop, listener));
    }
  }

  private static MipResult result(Highs highs, LinearModel model, int status) {
    MipResult.End end =
        switch (status) {
          case Highs.OPTIMAL -> MipResult.End.OPTIMAL;
          case Highs.INFEASIBLE -> MipResult.End.INFEASIBLE;
          case Highs.UNBOUNDED, Highs.UNBOUNDED_OR_INFEASIBLE -> MipResult.End.UNBOUNDED;
          case Highs.TIME_LIMIT, Highs.INTERRUPTED -> MipResult.End.STOPPED;
          default -> throw new EngineException("HiGHS failed, with the status " + status + ".");
        };
    double[] x = null;
    double objective = Double.POSITIVE_INFINITY;
    if (status == Highs.OPTIMAL || highs.intInfo("primal_solution_status") == FEASIBLE_SOLUTION) {
      x = new double[model.columns()];
      highs.solution(x, new double[model.rows()]);
      objective = model.cost(x);
    }
    // The count is negative where no tree was begun, and the bound is then not a bound.
    long nodes = highs.longInfo("mip_node_count");
    if (model.hasIntegers() && nodes >= 0) {
      return new MipResult(end, x, objective, highs.doubleInfo("mip_dual_bound"), nodes);
    }
    return new MipResult(
        end, x, objective, status == Highs.OPTIMAL ? objective : Double.NEGATIVE_INFINITY, 0);
  }
}
