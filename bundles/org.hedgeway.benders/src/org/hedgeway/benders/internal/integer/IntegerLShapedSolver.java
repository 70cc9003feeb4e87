package org.hedgeway.benders.internal.integer;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.Extension;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.Recommendation;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.core.structure.RecourseFormula;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.integer.IntegerLShaped;
import org.hedgeway.decomposition.internal.integer.IntegerOracle;
import org.hedgeway.search.internal.formula.BestDesign;
import org.hedgeway.search.internal.formula.FormulaCuts;
import org.hedgeway.search.internal.formula.FormulaSearch;

/** The integer L-shaped method, for a binary first stage. */
public final class IntegerLShapedSolver implements Solver {
  private static final Option<Boolean> ALTERNATE =
      Option.flag(
          "lshaped.alternate",
          true,
          "Whether a design's MIPs wait until the cuts of its LPs no longer remove it from the master.");
  private static final Option<Boolean> POSTPONE =
      Option.flag(
          "lshaped.postpone",
          true,
          "Whether a design's MIPs wait until no open node has a lower bound.");
  private static final Option<IntegerOracle.Base> CUT =
      Option.choice(
          "lshaped.cut",
          IntegerOracle.Base.LP,
          "What the integer cut claims at other designs: the scenario's LP cut, or a constant as published.");

  private static final Option<FormulaSearch.PricedCut> FORMULA_CUT =
      Option.choice(
          "lshaped.formula-cut",
          FormulaSearch.PricedCut.NO_GOOD,
          "Where the recourse is a formula: whether a priced design is removed, or its cost is put in a cut.");
  private static final Option<Boolean> FORMULA_START =
      Option.flag(
          "lshaped.formula-start",
          true,
          "Where the recourse is a formula: whether to start from a design that the family finds.");

  /**
   * A wider first stage with fewer scenarios than columns is the hard part of its program, and
   * gains more from a MIP engine's cuts and heuristics than from decomposition.
   */
  private static final int FEW_COLUMNS = 100;

  @Override
  public String id() {
    return "integer-l-shaped";
  }

  @Override
  public String description() {
    return "Branch-and-Benders-cut for a binary first stage, with integer recourse or a formula.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ALTERNATE, POSTPONE, CUT, Setup.MIPS, FORMULA_CUT, FORMULA_START);
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.twoStage(
        Capabilities.Feature.INTEGER_RECOURSE, Capabilities.Feature.RECOURSE_FORMULA);
  }

  @Override
  public Optional<String> refusal(StochasticProgram program) {
    if (program.structure(RecourseFormula.class).isPresent()
        && program.structure(FormulaCuts.class).isEmpty()) {
      return Optional.of("its recourse is a formula with no known lower bound");
    }
    return capabilities().refusal(program).or(() -> IntegerLShaped.notBinary(program));
  }

  @Override
  public boolean uses(Extension part) {
    return !(part instanceof Heuristic);
  }

  @Override
  public Optional<Recommendation> recommendation(StochasticProgram program) {
    int scenarios = program.tree().size();
    return program.hasIntegerRecourse()
            && scenarios > 1
            && program.firstStage().columns() <= Math.max(scenarios, FEW_COLUMNS)
        ? Optional.of(
            new Recommendation(
                50, "the first stage is binary, so the integer scenarios can be solved one by one"))
        : Optional.empty();
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    Settings settings = context.settings();
    Optional<FormulaCuts> formula = program.structure(FormulaCuts.class);
    if (formula.isPresent()) {
      FormulaSearch search =
          new FormulaSearch(
              program.firstStage(),
              formula.get(),
              settings.get(FORMULA_CUT),
              BestDesign.of(context),
              context.monitor(),
              context.stop());
      if (settings.get(FORMULA_START)) {
        formula.get().start(context.seed(), context.stop()).ifPresent(search::offer);
      }
      return search.solve();
    }
    Setup setup = Setup.of(program, context, true);
    return Benders.solve(
        setup.program(),
        context,
        new IntegerLShaped(
            context,
            setup.plan(),
            new IntegerOracle.Choice(
                setup.lps(), settings.get(CUT), Setup.triesTree(settings), false),
            new IntegerLShaped.Patience(settings.get(ALTERNATE), settings.get(POSTPONE))));
  }
}
