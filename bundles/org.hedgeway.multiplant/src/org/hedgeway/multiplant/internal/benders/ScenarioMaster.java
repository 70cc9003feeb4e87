package org.hedgeway.multiplant.internal.benders;

import java.util.function.ObjLongConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.hedgeway.multiplant.internal.cuts.Service;

/** One scenario in one model, solved again and again with other costs and bounds. */
final class ScenarioMaster {
  private static final int REMEMBERED_CUTS = 50;

  /** Below this, the difference is rounding error in the LPs. */
  private static final double LEAST_GAP = 1e-9;

  /** The end of one solve. */
  static final class Found implements Monitor {
    double bound = Double.NEGATIVE_INFINITY;
    double value = Double.POSITIVE_INFINITY;

    /** The plants of both stages. */
    double @Nullable [] design;

    private final ObjLongConsumer<String> counters;

    private Found(ObjLongConsumer<String> counters) {
      this.counters = counters;
    }

    @Override
    public void design(double[] found, double cost) {
      design = found.clone();
      value = cost;
    }

    @Override
    public void bound(double proven) {
      bound = Math.max(bound, proven);
    }

    @Override
    public void count(String counter, long amount) {
      counters.accept(counter.equals("nodes") ? "masterNodes" : counter, amount);
    }

    @Override
    public void time(String timer, double seconds) {}

    @Override
    public void note(String sentence) {}

    @Override
    public void unserved(int scenario) {}
  }

  final Restatement problem;
  final Service service;
  private final Engine engine;
  private final ObjLongConsumer<String> counters;
  private final CutMemory memory = new CutMemory(REMEMBERED_CUTS);

  ScenarioMaster(Restatement problem, Engine engine, ObjLongConsumer<String> counters) {
    this.problem = problem;
    this.engine = engine;
    this.counters = counters;
    service = problem.service(engine, counters);
  }

  /** Minimises the cost of the early plants in a box, of the later ones and of the service. */
  Found solve(double[] costs, double[] lower, double[] upper, double gap, Stop stop) {
    Found found = new Found(counters);
    Outcome outcome =
        PlantMethod.solve(
            new PlantOracle.Source(problem, () -> service, memory),
            problem.program(costs, lower, upper),
            PlantMethod.Effort.LIGHT,
            InnerContext.inline(Math.max(gap, LEAST_GAP), stop, found, engine));
    found.bound = outcome == Outcome.INFEASIBLE ? found.value : Math.min(found.bound, found.value);
    double[] design = found.design;
    if (design != null) {
      memory.learn(design);
    }
    return found;
  }
}
