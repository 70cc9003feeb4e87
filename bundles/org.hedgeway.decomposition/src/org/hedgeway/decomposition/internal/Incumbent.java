package org.hedgeway.decomposition.internal;

import java.util.Optional;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.decomposition.internal.recourse.ChainLp;

/** The best design so far, and the cutoff that follows from it and the gap. */
public final class Incumbent {
  private final double gap;
  private final Optional<Monitor> monitor;
  private final Optional<RecourseWitness> witness;
  private Optional<double[]> design = Optional.empty();
  private double aside = Double.POSITIVE_INFINITY;
  private double cost = Double.POSITIVE_INFINITY;

  private Incumbent(double gap, Optional<Monitor> monitor, Optional<RecourseWitness> witness) {
    this.witness = witness;
    // Slightly inside the gap, so that rounding cannot put the reported one outside it.
    this.gap = gap * 0.999;
    this.monitor = monitor;
  }

  /** An incumbent whose designs and bounds are those of the solve. */
  static Incumbent reporting(StochasticProgram program, SolveContext context) {
    return new Incumbent(
        context.gap(),
        Optional.of(context.monitor()),
        program.hasIntegerRecourse()
            ? Optional.empty()
            : Optional.of(ChainLp.witness(program.tree())));
  }

  /** An incumbent for an auxiliary problem, of which the user hears nothing. */
  static Incumbent silent() {
    return new Incumbent(0, Optional.empty(), Optional.empty());
  }

  /** Keeps a design that is feasible in every scenario, if it is the best. */
  public void offer(double[] candidate, double candidateCost) {
    offer(candidate, candidateCost, witness);
  }

  /** The same, with the recourse for the check to start from. */
  public void offer(double[] candidate, double candidateCost, Optional<RecourseWitness> recourse) {
    if (candidateCost < cost) {
      design = Optional.of(candidate.clone());
      cost = candidateCost;
      if (monitor.isPresent() && recourse.isPresent()) {
        monitor.get().design(candidate, candidateCost, recourse.get());
      } else {
        monitor.ifPresent(to -> to.design(candidate, candidateCost));
      }
    }
  }

  public Optional<double[]> design() {
    return design;
  }

  public double cost() {
    return cost;
  }

  /** A bound that reaches this value meets the gap. */
  public double cutoff() {
    return Double.isFinite(cost) ? cost - gap * Math.abs(cost) : cost;
  }

  /** Records that some designs, none cheaper than this bound, are left out of the search. */
  public void setAside(double bound) {
    aside = Math.min(aside, bound);
  }

  /**
   * Reports a bound on all designs not set aside. It is not capped at the incumbent's cost: a
   * higher one means that a cut has removed a feasible design, which the check must get to see.
   */
  public void bound(double bound) {
    if (!isInfeasible(bound)) {
      monitor.ifPresent(to -> to.bound(Math.min(bound, aside)));
    }
  }

  /** Whether this bound on the designs not set aside shows that there is no design at all. */
  boolean isInfeasible(double bound) {
    return Math.min(bound, aside) == Double.POSITIVE_INFINITY && design.isEmpty();
  }
}
