package org.hedgeway.example.internal;

import java.util.stream.IntStream;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;

/**
 * The program with no integrality, and with a design of its own for every scenario. Both only
 * loosen it: at the true costs its value is a lower bound, and if it is infeasible so is the
 * program.
 */
final class Relaxation {
  /** A smaller use of a decision is rounding error. */
  private static final double NOISE = 1e-9;

  private final StochasticProgram program;
  private final LinearModel first;
  private final double[] slopes;
  private final double[] meanUse;
  private final double[] peakUse;
  private double value;

  /** The relaxation with these costs in place of those of the first stage. */
  Relaxation(StochasticProgram program, double[] slopes) {
    this.program = program;
    this.slopes = slopes;
    first = program.firstStage();
    meanUse = new double[slopes.length];
    peakUse = first.lower().clone();
  }

  /** Solves every scenario, up to the first that does not end optimal. */
  LpStatus solve(SolveContext context) {
    ScenarioTree tree = program.tree();
    // Probabilities are used as written and need not sum to 1, but the design is paid for once.
    double total = IntStream.range(0, tree.size()).mapToDouble(tree::probability).sum();
    if (total == 0) {
      return LpStatus.FAILED;
    }
    for (int s = 0; s < tree.size(); s++) {
      if (context.stop().requested()) {
        return LpStatus.STOPPED;
      }
      try (LpSolver lp = context.engine().lp(join(tree.block(s), total))) {
        LpStatus status = lp.solve(context.stop());
        if (status == LpStatus.INFEASIBLE) {
          context.monitor().unserved(s);
        }
        if (status != LpStatus.OPTIMAL) {
          return status;
        }
        double share = tree.probability(s) / total;
        double[] use = lp.primal();
        value += share * lp.objective();
        for (int j = 0; j < slopes.length; j++) {
          meanUse[j] += share * use[j];
          peakUse[j] = Math.max(peakUse[j], use[j]);
        }
      }
    }
    return LpStatus.OPTIMAL;
  }

  double value() {
    return value;
  }

  /** As much of each decision as any scenario uses. It may well break a first-stage row. */
  double[] roundedUp() {
    double[] design = new double[peakUse.length];
    for (int j = 0; j < design.length; j++) {
      double amount = Math.min(peakUse[j], first.upper()[j]);
      design[j] = first.integer()[j] ? Math.ceil(amount - NOISE) + 0.0 : amount;
    }
    return design;
  }

  /** Costs at which this round's mean use of a decision would pay for all that is built of it. */
  double[] nextSlopes(double memory) {
    double[] design = roundedUp();
    double[] next = slopes.clone();
    for (int j = 0; j < next.length; j++) {
      if (first.costs()[j] > 0 && meanUse[j] > 1e-6) {
        double slope = first.costs()[j] * design[j] / meanUse[j];
        next[j] = memory * slopes[j] + (1 - memory) * slope;
      }
    }
    return next;
  }

  /** The first stage and one scenario, whose costs have this weight, as one linear program. */
  private LinearModel join(Block block, double weight) {
    LinearModel second = block.model();
    LinearModel.Builder joined = new LinearModel.Builder();
    for (int j = 0; j < first.columns(); j++) {
      joined.column(slopes[j], first.lower()[j], first.upper()[j], false);
    }
    for (int j = 0; j < second.columns(); j++) {
      joined.column(weight * second.costs()[j], second.lower()[j], second.upper()[j], false);
    }
    for (int i = 0; i < first.rows(); i++) {
      append(joined, first.matrix(), i, 0);
      joined.endRow(first.rowLower()[i], first.rowUpper()[i]);
    }
    for (int i = 0; i < second.rows(); i++) {
      append(joined, block.linking(), i, 0);
      append(joined, second.matrix(), i, first.columns());
      joined.endRow(second.rowLower()[i], second.rowUpper()[i]);
    }
    return joined.build();
  }

  private static void append(LinearModel.Builder to, SparseMatrix matrix, int row, int offset) {
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      to.add(offset + matrix.indices()[p], matrix.values()[p]);
    }
  }
}
