package org.hedgeway.decomposition.internal;

import java.util.List;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.SearchMethod;

/**
 * A preset of the Benders loop: a plan, and the steps that it does its own way. One serves a single
 * solve, and its steps are called once each, in the order in which they stand here; only {@link
 * #oracle} may be asked twice.
 *
 * <p>Steps use the program that they are handed. Where the cost has no lower bound, that is a copy
 * with no costs and no structure.
 */
public interface BendersMethod {
  BendersPlan plan();

  /** What solves the scenarios, until {@link Subproblems#use} says otherwise. */
  default OracleChoice oracle(StochasticProgram program) {
    return plan().familyOracle() ? OracleChoice.Standard.FAMILY : OracleChoice.Standard.ENGINE;
  }

  /**
   * The master with the method's own rows, and its own columns after the others. They must leave
   * some optimal design feasible, at no more than its cost.
   *
   * @param master the first stage, then one cost column for each group
   * @param unit the cost of one unit of a cost column
   */
  default LinearModel extend(
      StochasticProgram program,
      LinearModel master,
      List<RecourseOracle.Cluster> groups,
      double unit) {
    return master;
  }

  /** Whether the master lowers those coefficients of its cuts that no binary column needs. */
  default boolean tightensCuts() {
    return true;
  }

  /** The separators of first-stage cuts. */
  default List<CutSeparator.Session> separators(StochasticProgram program, SolveContext context) {
    return context.separators().stream()
        .flatMap(separator -> separator.open(program, context).stream())
        .toList();
  }

  /** What prices the integer designs of the tree and of the heuristics. */
  default Pricer pricer(
      StochasticProgram program, Master master, Subproblems subproblems, Incumbent incumbent) {
    return new DesignPricer(program.firstStage(), plan(), master, subproblems, incumbent);
  }

  /**
   * All that comes before the tree.
   *
   * @param bound a bound that is known already
   * @return what is left to search, with its bound; see {@link Incumbent#setAside} for the rest
   */
  default Region root(Benders.Parts parts, double bound) {
    return Region.ALL.raised(new RootLoop(parts, bound).run());
  }

  /** What the tree does at its nodes. */
  default SearchMethod search(Benders.Parts parts, double bound) {
    return new BendersSearch(parts, bound);
  }
}
