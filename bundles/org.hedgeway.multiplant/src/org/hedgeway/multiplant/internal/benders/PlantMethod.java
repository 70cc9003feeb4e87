package org.hedgeway.multiplant.internal.benders;

import java.util.List;
import org.hedgeway.benders.internal.steps.IterativeMaster;
import org.hedgeway.benders.internal.steps.Plans;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersMethod;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.location.internal.program.TotalCapacity;
import org.hedgeway.location.internal.search.CapacityRounding;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.SearchMethod;

/** The steps of the shared Benders loop for a restated problem. */
record PlantMethod(Restatement problem, CutMemory memory, BendersPlan plan, int rounds)
    implements BendersMethod {
  /**
   * How hard the master works for its bound.
   *
   * @param stabilisation the weight of the core point in the root's in-out separation
   * @param candidates the columns tried in strong branching
   * @param rounds the most rounds of cuts at a node
   */
  record Effort(double stabilisation, int candidates, int rounds) {
    /** For a master that is solved once. */
    static final Effort FULL = new Effort(0.7, 8, 6);

    /** For one that starts with the cuts of its earlier solves. */
    static final Effort LIGHT = new Effort(0.3, 2, 2);
  }

  /** Solves a program of the restatement, and reports in its columns and parts. */
  static Outcome solve(
      PlantOracle.Source oracles, StochasticProgram program, Effort effort, InnerContext context) {
    Tactics tactics = oracles.problem().tactics;
    boolean everywhere = tactics.schedule() == Tactics.Schedule.ALL_POINTS;
    BendersPlan plan =
        new BendersPlan(
            false,
            false,
            Plans.suitsDenseSimplex(program.firstStage()),
            Plans.depth(tactics.groups()),
            ScenarioHierarchy.SCENARIOS,
            everywhere ? effort.stabilisation : 0,
            everywhere ? 1 : 0,
            everywhere ? tactics.heuristicShare() : 0,
            effort.candidates);
    return Benders.solve(
        program.with(oracles).with(oracles.problem()),
        context,
        new PlantMethod(oracles.problem(), oracles.memory(), plan, effort.rounds));
  }

  @Override
  public OracleChoice oracle(StochasticProgram program) {
    return OracleChoice.Standard.FAMILY;
  }

  /** No cost column is below what its clients pay at their cheapest sites. */
  @Override
  public LinearModel extend(
      StochasticProgram program,
      LinearModel master,
      List<RecourseOracle.Cluster> groups,
      double unit) {
    double[] lower = master.lower().clone();
    for (int g = 0; g < groups.size(); g++) {
      double floor = 0;
      for (int part : groups.get(g).scenarios()) {
        floor += program.tree().probability(part) * problem.floors[part];
      }
      lower[problem.plants.columns() + g] = floor / unit;
    }
    return master.withBounds(lower, master.upper());
  }

  @Override
  public List<CutSeparator.Session> separators(StochasticProgram program, SolveContext context) {
    LinearModel first = program.firstStage();
    TotalCapacity row = new TotalCapacity(problem.plants.weights(), problem.demand);
    return problem.tactics.rounding() && problem.demand > 0
        ? List.of(point -> CapacityRounding.separate(row, first, point))
        : List.of();
  }

  @Override
  public Region root(Benders.Parts parts, double bound) {
    memory.recall(parts);
    return switch (problem.tactics.schedule()) {
      case ITERATIVE ->
          IterativeMaster.run(
              parts, bound, point -> parts.master().separate(parts.master().design(point)));
      case INTEGER_POINTS -> Region.ALL.raised(bound);
      case ALL_POINTS -> BendersMethod.super.root(parts, bound);
    };
  }

  @Override
  public SearchMethod search(Benders.Parts parts, double bound) {
    return new PlantSearch(parts, bound, rounds);
  }
}
