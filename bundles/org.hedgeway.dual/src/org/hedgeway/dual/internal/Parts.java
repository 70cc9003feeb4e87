package org.hedgeway.dual.internal;

import java.util.Optional;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.dual.internal.scenario.Scenarios;

/** What every method of this bundle works with during one solve. */
record Parts(
    StochasticProgram program,
    SolveContext context,
    Domain root,
    Optional<ScenarioSolver.Factory> family,
    Scenarios scenarios,
    Lagrangian lagrangian,
    Designs designs,
    Candidates candidates)
    implements AutoCloseable {
  /**
   * Opens the workers.
   *
   * @param own whether to take the family's scenario solver, if there is one
   * @param seconds the time limit of one scenario
   */
  static Parts open(StochasticProgram program, SolveContext context, boolean own, double seconds) {
    Optional<ScenarioSolver.Factory> family =
        program.structure(ScenarioSolver.Factory.class).filter(_ -> own);
    boolean byValue = family.isPresent() && family.get().prunesByValue();
    Domain root = Domain.of(program);
    Scenarios scenarios = new Scenarios(program, context, own, seconds);
    Designs designs = new Designs(program, context, scenarios, root, byValue);
    return new Parts(
        program,
        context,
        root,
        family,
        scenarios,
        new Lagrangian(
            scenarios,
            program.firstStage().costs(),
            context.gap() / 20,
            byValue,
            context.monitor()),
        designs,
        new Candidates(program, context, root, designs));
  }

  /** Whether a box is known to hold no feasible design, with no scenario solved. */
  boolean excludes(Domain box) {
    return box.isEmpty() || family.isPresent() && family.get().excludes(box.lower(), box.upper());
  }

  /** How much the bound may still gain: up to the best design, or else a twentieth. */
  double room(double bound) {
    double best = designs.best();
    return Double.isFinite(best)
        ? Math.max(0, best - bound)
        : 0.05 * Math.max(Math.abs(bound), program.firstStage().costUnit());
  }

  /** What a first move of the prices aims to gain. It is positive. */
  double hope(double bound) {
    double hope = Math.min(room(bound), 0.1 * Math.abs(bound));
    return hope > 0 ? hope : program.firstStage().costUnit();
  }

  /** Reports a bound on the optimum, which rounding must not lift above the best design. */
  void report(double bound) {
    double valid = Math.min(bound, designs.cost());
    if (Double.isFinite(valid)) {
      context.monitor().bound(valid);
    }
  }

  void count(String counter) {
    context.monitor().count(counter, 1);
  }

  @Override
  public void close() {
    scenarios.close();
  }
}
