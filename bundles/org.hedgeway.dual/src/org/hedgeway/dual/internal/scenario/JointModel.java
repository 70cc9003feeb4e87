package org.hedgeway.dual.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * The first stage and some nodes of the scenario tree as one model: the first stage's columns and
 * rows, then those of each node in the order given.
 *
 * @param links the blocks' strengthening bounds, between the model's own columns
 */
public record JointModel(LinearModel model, VariableBounds links) {
  /** For each node of the second stage, in order: it and its descendants, ascending. */
  public static List<int[]> subtrees(ScenarioTree tree) {
    List<IntStream.Builder> subtrees = new ArrayList<>();
    int[] owner = new int[tree.size()];
    for (int n = 0; n < owner.length; n++) {
      int parent = tree.nodes().get(n).parent();
      owner[n] = parent == ScenarioTree.ROOT ? subtrees.size() : owner[parent];
      if (parent == ScenarioTree.ROOT) {
        subtrees.add(IntStream.builder());
      }
      subtrees.get(owner[n]).add(n);
    }
    return subtrees.stream().map(nodes -> nodes.build().toArray()).toList();
  }

  /**
   * Joins the nodes, each of which comes after its parent.
   *
   * @param given the probability by which those of the nodes are divided; at 0 they cost nothing
   */
  public static JointModel of(StochasticProgram program, int[] nodes, double given) {
    ScenarioTree tree = program.tree();
    LinearModel first = program.firstStage();
    LinearModel.Builder joint = new LinearModel.Builder();
    IntStream.Builder bounded = IntStream.builder();
    IntStream.Builder controls = IntStream.builder();
    DoubleStream.Builder factors = DoubleStream.builder();
    // By node: where the model has the columns along the path to it.
    Map<Integer, int[]> paths = new HashMap<>();
    int[] root = add(joint, new Block(first, SparseMatrix.empty(first.rows())), new int[0], 1);
    for (int node : nodes) {
      Block block = tree.block(node);
      int[] earlier = paths.getOrDefault(tree.nodes().get(node).parent(), root);
      int[] path = add(joint, block, earlier, given > 0 ? tree.probability(node) / given : 0);
      paths.put(node, path);
      VariableBounds own = block.strengthening();
      for (int k = 0; k < own.size(); k++) {
        bounded.add(path[earlier.length + own.columns()[k]]);
        controls.add(own.controls()[k]);
        factors.add(own.factors()[k]);
      }
    }
    return new JointModel(
        joint.build(),
        new VariableBounds(
            bounded.build().toArray(), controls.build().toArray(), factors.build().toArray()));
  }

  private static int[] add(LinearModel.Builder joint, Block block, int[] earlier, double weight) {
    LinearModel own = block.model();
    int[] path = Arrays.copyOf(earlier, earlier.length + own.columns());
    for (int j = 0; j < own.columns(); j++) {
      path[earlier.length + j] =
          joint.column(weight * own.costs()[j], own.lower()[j], own.upper()[j], own.integer()[j]);
    }
    for (int i = 0; i < own.rows(); i++) {
      append(joint, block.linking(), i, path, 0);
      append(joint, own.matrix(), i, path, earlier.length);
      joint.endRow(own.rowLower()[i], own.rowUpper()[i]);
    }
    return path;
  }

  private static void append(
      LinearModel.Builder joint, SparseMatrix matrix, int row, int[] path, int shift) {
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      joint.add(path[shift + matrix.indices()[p]], matrix.values()[p]);
    }
  }

  /** The model with its first stage in a box. Its bounds are the caller's to change. */
  public LinearModel within(double[] lower, double[] upper) {
    return model.withBounds(headed(model.lower(), lower), headed(model.upper(), upper));
  }

  /** A copy of an array, with other entries at its start. */
  static double[] headed(double[] array, double[] head) {
    double[] copy = array.clone();
    System.arraycopy(head, 0, copy, 0, head.length);
    return copy;
  }

  /** A rough measure of its memory. */
  public long size() {
    return (long) model.matrix().indices().length + 2L * (model.columns() + model.rows());
  }
}
