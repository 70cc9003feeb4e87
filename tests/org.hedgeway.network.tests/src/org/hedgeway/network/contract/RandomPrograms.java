package org.hedgeway.network.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/**
 * Small seeded two-stage programs that are no networks: general integers, first-stage rows,
 * negative costs, and recourse that may be infeasible or unbounded.
 */
final class RandomPrograms {
  private static final double FREE = Double.POSITIVE_INFINITY;

  private RandomPrograms() {}

  /** A program whose four first-stage columns are integers, or all but the last. */
  static StochasticProgram of(long seed, boolean mixed) {
    SplittableRandom random = new SplittableRandom(seed);
    LinearModel.Builder first = new LinearModel.Builder();
    List<Label> labels = new ArrayList<>();
    for (int j = 0; j < 4; j++) {
      first.add(
          first.column(
              random.nextInt(-4, 12), random.nextInt(-1, 1), random.nextInt(1, 3), !mixed || j < 3),
          random.nextInt(1, 4));
      labels.add(Label.of("y" + j, "decisions"));
    }
    first.endRow(-FREE, random.nextInt(2, 10));
    List<Block> blocks = new ArrayList<>();
    List<ScenarioTree.Node> nodes = new ArrayList<>();
    for (int s = 0, count = random.nextInt(1, 4); s < count; s++) {
      blocks.add(block(random));
      nodes.add(new ScenarioTree.Node("s" + s, ScenarioTree.ROOT, 1.0 / count));
    }
    return new StochasticProgram(
        "random",
        first.build(),
        labels,
        new ScenarioTree(nodes, blocks::get, j -> Label.of("x" + j, "recourse")));
  }

  private static Block block(SplittableRandom random) {
    LinearModel.Builder model = new LinearModel.Builder();
    SparseMatrix.Builder linking = new SparseMatrix.Builder();
    for (int j = 0; j < 4; j++) {
      model.column(
          random.nextInt(-3, 9),
          random.nextInt(8) == 0 ? -FREE : 0,
          random.nextBoolean() ? FREE : random.nextInt(1, 5),
          false);
    }
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 4; j++) {
        model.add(j, random.nextInt(-2, 4));
        linking.add(j, random.nextInt(-2, 4));
      }
      double side = random.nextInt(-3, 9);
      model.endRow(side, random.nextInt(3) == 0 ? side + random.nextInt(3) : FREE);
      linking.endRow();
    }
    return new Block(model.build(), linking.build());
  }

  /** The optimum by enumeration of the integers, with one LP over all scenarios for each. */
  static double optimum(StochasticProgram program) {
    LinearModel first = program.firstStage();
    LinearModel.Builder whole = new LinearModel.Builder();
    for (int j = 0; j < first.columns(); j++) {
      whole.column(first.costs()[j], first.lower()[j], first.upper()[j], first.integer()[j]);
    }
    copy(first.matrix(), 0, 0, whole).endRow(first.rowLower()[0], first.rowUpper()[0]);
    for (int s = 0; s < program.tree().size(); s++) {
      Block block = program.tree().block(s);
      LinearModel model = block.model();
      for (int j = 0; j < model.columns(); j++) {
        whole.column(
            program.tree().probability(s) * model.costs()[j],
            model.lower()[j],
            model.upper()[j],
            false);
      }
      for (int i = 0; i < model.rows(); i++) {
        copy(model.matrix(), i, 4 + 4 * s, copy(block.linking(), i, 0, whole))
            .endRow(model.rowLower()[i], model.rowUpper()[i]);
      }
    }
    LinearModel model = whole.build();
    try (LpSolver lp = Solving.engine("highs").lp(model)) {
      return enumerate(lp, model, model.lower().clone(), model.upper().clone(), 0);
    }
  }

  private static double enumerate(
      LpSolver lp, LinearModel model, double[] lower, double[] upper, int column) {
    if (!model.integer()[column]) {
      lp.setBounds(lower, upper);
      return switch (lp.solve(Stop.NEVER)) {
        case OPTIMAL -> lp.objective();
        case INFEASIBLE -> FREE;
        case UNBOUNDED -> -FREE;
        default -> throw new AssertionError("The reference LP failed");
      };
    }
    double best = FREE;
    for (double value = model.lower()[column]; value <= model.upper()[column]; value++) {
      lower[column] = value;
      upper[column] = value;
      best = Math.min(best, enumerate(lp, model, lower, upper, column + 1));
    }
    return best;
  }

  static LinearModel.Builder copy(
      SparseMatrix matrix, int row, int offset, LinearModel.Builder target) {
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      target.add(offset + matrix.indices()[p], matrix.values()[p]);
    }
    return target;
  }
}
