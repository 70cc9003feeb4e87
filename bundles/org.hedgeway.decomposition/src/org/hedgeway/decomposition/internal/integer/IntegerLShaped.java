package org.hedgeway.decomposition.internal.integer;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersMethod;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.Incumbent;
import org.hedgeway.decomposition.internal.Master;
import org.hedgeway.decomposition.internal.Pricer;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.search.internal.SearchMethod;

/**
 * The integer L-shaped method of Laporte and Louveaux. Integer recourse needs a binary first stage,
 * and a program with no safe design, which the loop would price by LPs. With continuous recourse
 * the LPs say all, and the steps are the standard ones.
 */
public class IntegerLShaped implements BendersMethod {
  /**
   * When a design's MIPs may wait.
   *
   * @param alternate while its LPs' cuts remove it from the master (Angulo, Ahmed and Dey)
   * @param postpone until no open node has a lower bound
   */
  public record Patience(boolean alternate, boolean postpone) {}

  private final SolveContext context;
  private final BendersPlan plan;
  private final IntegerOracle.Choice mips;
  private final Patience patience;

  public IntegerLShaped(
      SolveContext context, BendersPlan plan, IntegerOracle.Choice mips, Patience patience) {
    this.context = context;
    this.plan = plan;
    this.mips = mips;
    this.patience = patience;
  }

  /** Names a first-stage column that is neither binary nor fixed, as a clause. */
  public static Optional<String> notBinary(StochasticProgram program) {
    LinearModel first = program.firstStage();
    return IntStream.range(0, first.columns())
        .filter(j -> first.lower()[j] < first.upper()[j])
        .filter(j -> !first.integer()[j] || first.lower()[j] <= -1 || first.upper()[j] >= 2)
        .mapToObj(
            j -> "its first-stage column " + program.labels().get(j).name() + " is not binary")
        .findFirst();
  }

  @Override
  public final BendersPlan plan() {
    return plan;
  }

  @Override
  public final OracleChoice oracle(StochasticProgram program) {
    return mips.lps();
  }

  @Override
  public final Pricer pricer(
      StochasticProgram program, Master master, Subproblems subproblems, Incumbent incumbent) {
    return program.hasIntegerRecourse()
        ? new IntegerPricer(program, context, plan, mips, master, subproblems, incumbent)
        : BendersMethod.super.pricer(program, master, subproblems, incumbent);
  }

  @Override
  public SearchMethod search(Benders.Parts parts, double bound) {
    return parts.pricer() instanceof IntegerPricer pricer
        ? new IntegerSearch(parts, bound, pricer, patience)
        : BendersMethod.super.search(parts, bound);
  }
}
