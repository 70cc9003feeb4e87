package org.hedgeway.benders.internal.classic;

import java.util.List;
import org.hedgeway.benders.internal.duals.DualChoice;
import org.hedgeway.benders.internal.duals.Form;
import org.hedgeway.benders.internal.steps.IterativeMaster;
import org.hedgeway.benders.internal.steps.LazySearch;
import org.hedgeway.benders.internal.steps.Pass;
import org.hedgeway.benders.internal.steps.PassPricer;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersMethod;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.DesignPricer;
import org.hedgeway.decomposition.internal.Incumbent;
import org.hedgeway.decomposition.internal.Master;
import org.hedgeway.decomposition.internal.Pricer;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.SearchMethod;

/** Cuts from the weak form's own duals and rays, at integer solutions of the master only. */
record Classic(BendersPlan plan, Form form, boolean iterative) implements BendersMethod {
  @Override
  public OracleChoice oracle(StochasticProgram program) {
    return DualChoice.plain(form);
  }

  @Override
  public Pricer pricer(
      StochasticProgram program, Master master, Subproblems subproblems, Incumbent incumbent) {
    return new PassPricer(
        program.firstStage(),
        new DesignPricer(program.firstStage(), plan, master, subproblems, incumbent)::allowed,
        design -> {
          Round round = subproblems.separate(design, ScenarioHierarchy.SCENARIOS);
          return new Pass(design, round, master.cuts(round));
        },
        incumbent);
  }

  @Override
  public Region root(Benders.Parts parts, double bound) {
    return iterative ? IterativeMaster.run(parts, bound, _ -> List.of()) : Region.ALL.raised(bound);
  }

  @Override
  public SearchMethod search(Benders.Parts parts, double bound) {
    return new LazySearch(parts, bound);
  }
}
