package org.hedgeway.core.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.run.CheckException;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.solver.Outcome;

/**
 * What may be said of a solver's claims after the check.
 *
 * @param bound of the minimising program
 */
public record Verdict(
    Status status,
    @Nullable Evaluation evaluation,
    double bound,
    @Nullable String unservedScenario) {

  /** How far a solver's figures may be from the checked ones, relative to the size of the costs. */
  private static final double TOLERANCE = 2e-6;

  /**
   * Checks what a solver reported.
   *
   * @throws CheckException on any contradiction
   */
  public static Verdict of(
      DesignCheck check, String solver, Outcome outcome, Scoreboard board, double gap) {
    Optional<double[]> design = board.bestDesign();
    if (outcome == Outcome.INFEASIBLE) {
      if (design.isPresent()) {
        throw mismatch(solver, "found a design and then called the problem infeasible");
      }
      Optional<String> scenario = check.unservedScenario(board.suspect());
      if (scenario.isEmpty() && check.hasSafeDesign()) {
        throw mismatch(solver, "called the problem infeasible, but a design serves every scenario");
      }
      return new Verdict(
          Status.INFEASIBLE,
          null,
          Double.POSITIVE_INFINITY,
          scenario.isPresent() ? scenario.get() : null);
    }
    if (outcome == Outcome.UNBOUNDED) {
      if (Double.isFinite(board.bestBound()) || check.isBounded()) {
        throw mismatch(solver, "called the problem unbounded, but its cost has a bound");
      }
      return new Verdict(Status.UNBOUNDED, null, Double.NEGATIVE_INFINITY, null);
    }
    if (design.isEmpty()) {
      return new Verdict(Status.UNKNOWN, null, board.bestBound(), null);
    }
    check
        .firstStageFault(design.get())
        .ifPresent(fault -> {
          throw mismatch(solver, "gave a design that " + fault);
        });
    Evaluation evaluation = check.price(design.get());
    double size = Math.abs(evaluation.firstStageCost());
    for (Evaluation.Scenario scenario : evaluation.scenarios()) {
      if (!scenario.served()) {
        throw mismatch(solver, "gave a design that does not serve scenario " + scenario.name());
      }
      size += scenario.probability() == 0 ? 0 : scenario.probability() * Math.abs(scenario.cost());
    }
    double cost = check.program().reported(evaluation.objective());
    if (cost == Double.NEGATIVE_INFINITY && board.bestBound() == cost) {
      return new Verdict(Status.UNBOUNDED, null, cost, null);
    }
    size = Double.isFinite(cost) ? Math.max(size, Math.abs(cost)) : 0;
    double slack = TOLERANCE * size + 1e-9;
    if (cost > board.bestCost() + slack) {
      throw mismatch(solver, "priced its design at " + board.bestCost() + ", but it costs " + cost);
    }
    if (cost < board.bestBound() - slack) {
      throw mismatch(
          solver, "claimed the bound " + board.bestBound() + ", but its design costs " + cost);
    }
    // The two prices of one design differ by rounding, which must not undo a proof. A cut is
    // rounded at the scale of the costs even where the design pays none of them.
    double noise =
        1e-9 * size + 1e-12 * Math.clamp(check.program().firstStage().costUnit(), 1, 1000);
    double bound = cost - board.bestBound() <= noise ? cost : board.bestBound();
    boolean proven = cost - bound <= gap * Math.abs(cost) + noise;
    return new Verdict(proven ? Status.OPTIMAL : Status.FEASIBLE, evaluation, bound, null);
  }

  private static CheckException mismatch(String solver, String fault) {
    return new CheckException("The check failed: the solver " + solver + " " + fault + ".");
  }
}
