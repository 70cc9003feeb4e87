package org.hedgeway.benders.internal.classic;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.benders.internal.duals.DualChoice;
import org.hedgeway.benders.internal.duals.Form;
import org.hedgeway.benders.internal.steps.LazySearch;
import org.hedgeway.benders.internal.steps.MasterMip;
import org.hedgeway.benders.internal.steps.Pass;
import org.hedgeway.benders.internal.steps.PassPricer;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.Cut;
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
  /** A cut of length 1 that a point misses by less than this may leave it the master's optimum. */
  private static final double VIOLATION = 1e-6;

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

  /**
   * The iterative method: solve the master, price its optimum, and add the cuts. Should they not
   * cut the optimum off, the one tree ends the proof.
   */
  @Override
  public Region root(Benders.Parts parts, double bound) {
    Region all = Region.ALL.raised(bound);
    boolean cutOff = iterative;
    while (cutOff && all.bound() < parts.incumbent().cutoff()) {
      MasterMip.Solved solved =
          new MasterMip(parts, parts.context().gap() / 4, _ -> List.of())
              .solve(Region.ALL, Long.MAX_VALUE);
      all = all.raised(solved.bound());
      parts.incumbent().bound(all.bound());
      cutOff = !solved.pool().isEmpty() && cut(parts, solved.pool().getLast());
    }
    return all;
  }

  private static boolean cut(Benders.Parts parts, double[] optimum) {
    List<Cut> cuts = new ArrayList<>();
    parts.pricer().price(parts.master().design(optimum), cuts, _ -> false);
    parts.master().relaxation().addAll(cuts);
    return cuts.stream().anyMatch(cut -> cut.violation(optimum) > VIOLATION * cut.norm());
  }

  @Override
  public SearchMethod search(Benders.Parts parts, double bound) {
    return new LazySearch(parts, bound);
  }
}
