package org.hedgeway.decomposition.internal.dual;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.decomposition.internal.recourse.Lane;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.engine.LinearModel;

/** Other forms of a program's scenarios, each with its LP as an oracle. */
public enum Forms implements OracleChoice {
  /** Without the bounds {@code x <= b y}. */
  WEAK,

  /** Costs what the rows are missed by, which is 0 at every feasible design. */
  ELASTIC,
  WEAK_ELASTIC;

  @Override
  public RecourseOracle oracle(Lane lane) {
    // An elastic block is made anew each time, so our simplex could keep nothing of the last.
    OracleChoice solver = this == WEAK ? Standard.CHAIN : Standard.ENGINE;
    return lane.kept(
        this,
        RecourseOracle.class,
        () -> solver.oracle(new Lane(of(lane.program()), lane.engine(), lane.stop())));
  }

  private StochasticProgram of(StochasticProgram program) {
    ScenarioTree tree = program.tree();
    List<ScenarioTree.Node> nodes = tree.nodes();
    if (this != WEAK) {
      // A scenario of probability 0 has no costs, but its violation counts.
      nodes = nodes.stream().map(n -> new ScenarioTree.Node(n.name(), n.parent(), 1)).toList();
    }
    UnaryOperator<Block> form =
        switch (this) {
          case WEAK -> Forms::weak;
          case ELASTIC -> Forms::elastic;
          case WEAK_ELASTIC -> block -> weak(elastic(block));
        };
    return new StochasticProgram(
        program.name(),
        program.firstStage(),
        program.labels(),
        new ScenarioTree(nodes, s -> form.apply(tree.block(s)), tree.labels()));
  }

  private static Block weak(Block block) {
    return new Block(block.model(), block.linking());
  }

  /** The block with no costs but those of a slack for each finite side of each row. */
  static Block elastic(Block block) {
    LinearModel model = block.model();
    LinearModel.Builder builder = new LinearModel.Builder();
    for (int j = 0; j < model.columns(); j++) {
      builder.column(0, model.lower()[j], model.upper()[j], model.integer()[j]);
    }
    for (int i = 0; i < model.rows(); i++) {
      CopyProblem.append(builder, model.matrix(), i, 0);
      if (Double.isFinite(model.rowLower()[i])) {
        builder.add(builder.column(1, 0, Double.POSITIVE_INFINITY, false), 1);
      }
      if (Double.isFinite(model.rowUpper()[i])) {
        builder.add(builder.column(1, 0, Double.POSITIVE_INFINITY, false), -1);
      }
      builder.endRow(model.rowLower()[i], model.rowUpper()[i]);
    }
    return new Block(builder.build(), block.linking(), block.strengthening());
  }
}
