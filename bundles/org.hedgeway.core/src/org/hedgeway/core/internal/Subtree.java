package org.hedgeway.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.structure.RecourseWitness.Certificate;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * A node of the second stage with all its descendants, at one design. Such subtrees are independent
 * of each other. Within one, the scenarios share the columns of their common nodes, so it is priced
 * as one model, with costs weighted by the probabilities given its top node.
 */
final class Subtree {
  /**
   * A node's place.
   *
   * @param parent among the members, or -1
   * @param start its first column in the subtree's model
   * @param pathStart its first column along a path from the second stage on
   */
  private record Member(int node, LinearModel own, int parent, int start, int pathStart) {}

  /** A scenario's recourse: its cost, and the columns along its path that are not zero. */
  record Path(double cost, int[] columns, double[] values) {}

  private static final double MOST_BLUR = 1e-8;

  private final List<Member> members = new ArrayList<>();
  private final LinearModel model;
  private double blur;

  /** The subtree of these nodes, which ascend, so that each parent is before its children. */
  Subtree(ScenarioTree tree, int[] nodes, LinearModel first, double[] design) {
    if (nodes.length == 1) {
      Block block = tree.block(nodes[0]);
      model = block.at(design);
      blur = blur(block.linking(), first, design);
      members.add(new Member(nodes[0], model, -1, 0, 0));
      return;
    }
    LinearModel.Builder whole = new LinearModel.Builder();
    double top = tree.probability(nodes[0]);
    int start = 0;
    for (int node : nodes) {
      Block block = tree.block(node);
      LinearModel own = block.model();
      int parent = Math.max(-1, Arrays.binarySearch(nodes, tree.nodes().get(node).parent()));
      int pathStart =
          parent < 0 ? 0 : members.get(parent).pathStart + members.get(parent).own.columns();
      members.add(new Member(node, own, parent, start, pathStart));
      double weight = top > 0 ? tree.probability(node) / top : 0;
      for (int j = 0; j < own.columns(); j++) {
        whole.column(weight * own.costs()[j], own.lower()[j], own.upper()[j], own.integer()[j]);
      }
      addRows(whole, members.getLast(), block.linking(), design);
      blur = Math.max(blur, blur(block.linking(), first, design));
      start += own.columns();
    }
    model = whole.build();
  }

  /** The nodes of each subtree, in the order of their top nodes. */
  static List<int[]> partition(ScenarioTree tree) {
    List<List<Integer>> subtrees = new ArrayList<>();
    int[] subtreeOf = new int[tree.size()];
    for (int n = 0; n < subtreeOf.length; n++) {
      int parent = tree.nodes().get(n).parent();
      subtreeOf[n] = parent == ScenarioTree.ROOT ? subtrees.size() : subtreeOf[parent];
      if (parent == ScenarioTree.ROOT) {
        subtrees.add(new ArrayList<>(1));
      }
      subtrees.get(subtreeOf[n]).add(n);
    }
    List<int[]> arrays = new ArrayList<>();
    for (List<Integer> nodes : subtrees) {
      int[] array = new int[nodes.size()];
      Arrays.setAll(array, i -> nodes.get(i));
      arrays.add(array);
    }
    return arrays;
  }

  private void addRows(
      LinearModel.Builder whole, Member member, SparseMatrix linking, double[] design) {
    SparseMatrix matrix = member.own.matrix();
    for (int i = 0; i < member.own.rows(); i++) {
      double shift = 0;
      for (int p = linking.starts()[i]; p < linking.starts()[i + 1]; p++) {
        int column = linking.indices()[p] - design.length;
        if (column < 0) {
          shift += linking.values()[p] * design[linking.indices()[p]];
        } else {
          Member ancestor = members.get(member.parent);
          while (column < ancestor.pathStart) {
            ancestor = members.get(ancestor.parent);
          }
          whole.add(ancestor.start + column - ancestor.pathStart, linking.values()[p]);
        }
      }
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        whole.add(member.start + matrix.indices()[p], matrix.values()[p]);
      }
      whole.endRow(member.own.rowLower()[i] - shift, member.own.rowUpper()[i] - shift);
    }
  }

  /**
   * How inexact the design makes the sides. Whole numbers bring only the rounding of a sum; other
   * decisions come from an LP, and are as exact as its tolerance.
   */
  private static double blur(SparseMatrix linking, LinearModel first, double[] design) {
    double blur = 0;
    for (int p = 0; p < linking.indices().length && blur < MOST_BLUR; p++) {
      int j = linking.indices()[p];
      if (j < design.length) {
        double error =
            first.integer()[j] ? 1e-13 * design[j] : MOST_BLUR * (1 + Math.abs(design[j]));
        blur = Math.max(blur, Math.abs(error * linking.values()[p]));
      }
    }
    return Math.min(blur, MOST_BLUR);
  }

  double blur() {
    return blur;
  }

  LinearModel model() {
    return model;
  }

  /** What a witness offers for this model. Of several nodes, only the column values are joined. */
  Optional<Certificate> certificate(IntFunction<Optional<Certificate>> witness) {
    if (members.size() == 1) {
      return witness.apply(members.getFirst().node);
    }
    double[] x = new double[model.columns()];
    for (Member member : members) {
      Optional<Certificate> part = witness.apply(member.node);
      double[] values = part.isPresent() ? part.get().primal() : null;
      if (values == null || values.length != member.own.columns()) {
        return Optional.empty();
      }
      System.arraycopy(values, 0, x, member.start, values.length);
    }
    return Optional.of(new Certificate(x, new double[0]));
  }

  /** The part of a solution that leads to the member with this index. */
  Path path(int index, double[] x) {
    Member last = members.get(index);
    double[] values = new double[last.pathStart + last.own.columns()];
    double cost = 0;
    double largest = 0;
    for (int m = index; m >= 0; m = members.get(m).parent) {
      Member member = members.get(m);
      for (int j = 0; j < member.own.columns(); j++) {
        double value = x[member.start + j];
        values[member.pathStart + j] = value;
        cost += member.own.costs()[j] * value;
        largest = Math.max(largest, Math.abs(value));
      }
    }
    int[] columns = new int[values.length];
    int size = 0;
    for (int j = 0; j < values.length; j++) {
      if (Math.abs(values[j]) > 1e-12 * largest) {
        columns[size] = j;
        values[size++] = values[j];
      }
    }
    return new Path(cost, Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
  }
}
