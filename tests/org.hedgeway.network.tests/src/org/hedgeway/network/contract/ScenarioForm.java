package org.hedgeway.network.contract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/**
 * The extensive form as no solver builds it: each scenario has its own copy of every stage, and
 * rows make the copies of one node equal.
 */
final class ScenarioForm {
  private final LinearModel.Builder form = new LinearModel.Builder();

  /** By node: the first column of its first copy. */
  private final Map<Integer, Integer> originals = new HashMap<>();

  private ScenarioForm() {}

  /** The optimum of the minimising program, whose scenarios' probabilities sum to 1. */
  static double optimum(StochasticProgram program) {
    ScenarioForm whole = new ScenarioForm();
    ScenarioTree tree = program.tree();
    for (int leaf : tree.leaves()) {
      List<Integer> nodes = new ArrayList<>();
      for (int n = leaf; n != ScenarioTree.ROOT; n = tree.nodes().get(n).parent()) {
        nodes.addFirst(n);
      }
      LinearModel first = program.firstStage();
      double weight = tree.probability(leaf);
      int start =
          whole.copy(
              ScenarioTree.ROOT, new Block(first, SparseMatrix.empty(first.rows())), weight, 0);
      for (int node : nodes) {
        whole.copy(node, tree.block(node), weight, start);
      }
    }
    MipResult result =
        Solving.engine("highs")
            .mip(whole.form.build(), new MipSettings(1e-9, 0, false), Stop.NEVER, MipListener.NONE);
    return switch (result.end()) {
      case OPTIMAL, INFEASIBLE -> result.objective();
      case UNBOUNDED -> Double.NEGATIVE_INFINITY;
      case STOPPED -> throw new AssertionError("The reference did not end");
    };
  }

  /** Adds a copy of a node to the scenario that begins at a column, and returns its first one. */
  private int copy(int node, Block block, double weight, int scenarioStart) {
    LinearModel model = block.model();
    int start = 0;
    for (int j = 0; j < model.columns(); j++) {
      start =
          form.column(
                  weight * model.costs()[j], model.lower()[j], model.upper()[j], model.integer()[j])
              - j;
    }
    for (int i = 0; i < model.rows(); i++) {
      RandomPrograms.copy(block.linking(), i, scenarioStart, form);
      RandomPrograms.copy(model.matrix(), i, start, form)
          .endRow(model.rowLower()[i], model.rowUpper()[i]);
    }
    Integer original = originals.putIfAbsent(node, start);
    for (int j = 0; original != null && j < model.columns(); j++) {
      form.add(original + j, 1).add(start + j, -1).endRow(0, 0);
    }
    return start;
  }
}
