package org.hedgeway.smps.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hedgeway.core.program.Block;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/** Compares the blocks of one stage, to find rows that suit them all and the numbers that vary. */
final class StageLayout {
  /** A written row: one side, or both equal sides, of a block's row or of a column's bounds. */
  record Line(char sense, boolean ofColumn, int index) {
    double rightSide(LinearModel model) {
      if (index < 0) {
        return 0;
      }
      return sense == 'L'
          ? (ofColumn ? model.upper() : model.rowUpper())[index]
          : (ofColumn ? model.lower() : model.rowLower())[index];
    }

    /** Whether it has the entries of the block's row at the index. */
    boolean ofRow() {
      return !ofColumn && index >= 0;
    }
  }

  private final Block first;
  private final int left;
  private final double[] lowest;
  private final double[] highest;
  private final BitSet costs = new BitSet();
  private final BitSet lowers = new BitSet();
  private final BitSet uppers = new BitSet();
  private final BitSet rowLowers = new BitSet();
  private final BitSet rowUppers = new BitSet();
  private final BitSet inequalities = new BitSet();
  private final Map<Integer, SortedSet<Integer>> entries = new HashMap<>();

  /**
   * Starts from the block that the core holds.
   *
   * @param left the number of columns in the earlier stages
   */
  StageLayout(Block first, int left) {
    this.first = first;
    this.left = left;
    lowest = first.model().lower().clone();
    highest = first.model().upper().clone();
    compare(first);
  }

  Block first() {
    return first;
  }

  int left() {
    return left;
  }

  /** Whether a block has the same columns and as many rows as the first. */
  boolean fits(Block block) {
    return block.model().rows() == first.model().rows()
        && Arrays.equals(block.model().integer(), first.model().integer());
  }

  void compare(Block block) {
    LinearModel model = block.model();
    LinearModel base = first.model();
    mark(costs, model.costs(), base.costs());
    mark(lowers, model.lower(), base.lower());
    mark(uppers, model.upper(), base.upper());
    mark(rowLowers, model.rowLower(), base.rowLower());
    mark(rowUppers, model.rowUpper(), base.rowUpper());
    mark(inequalities, model.rowLower(), model.rowUpper());
    lowers.stream().forEach(j -> lowest[j] = Math.min(lowest[j], model.lower()[j]));
    uppers.stream().forEach(j -> highest[j] = Math.max(highest[j], model.upper()[j]));
    for (int i = 0; i < model.rows(); i++) {
      if (!sameRow(model.matrix(), base.matrix(), i)
          || !sameRow(block.linking(), first.linking(), i)) {
        Map<Integer, Double> differences = row(first, i);
        row(block, i).forEach((j, value) -> differences.merge(j, -value, Double::sum));
        differences.values().removeIf(difference -> difference == 0);
        entries.computeIfAbsent(i, _ -> new TreeSet<>()).addAll(differences.keySet());
      }
    }
  }

  /** The entries of a block's row, by their column along the path from the first stage. */
  Map<Integer, Double> row(Block block, int row) {
    Map<Integer, Double> values = new HashMap<>();
    SparseMatrix linking = block.linking();
    for (int p = linking.starts()[row]; p < linking.starts()[row + 1]; p++) {
      values.put(linking.indices()[p], linking.values()[p]);
    }
    SparseMatrix own = block.model().matrix();
    for (int p = own.starts()[row]; p < own.starts()[row + 1]; p++) {
      values.put(left + own.indices()[p], own.values()[p]);
    }
    return values;
  }

  /**
   * The rows to write. A range becomes two rows, and a row that never binds none.
   *
   * @param forSmps whether to add a row for each bound that varies, since few readers take random
   *     bounds, and an empty row if there is no other, since a time file names one for each period
   */
  List<Line> lines(boolean forSmps) {
    List<Line> lines = new ArrayList<>();
    LinearModel base = first.model();
    for (int i = 0; i < base.rows(); i++) {
      if (!inequalities.get(i)) {
        lines.add(new Line('E', false, i));
        continue;
      }
      if (rowLowers.get(i) || Double.isFinite(base.rowLower()[i])) {
        lines.add(new Line('G', false, i));
      }
      if (rowUppers.get(i) || Double.isFinite(base.rowUpper()[i])) {
        lines.add(new Line('L', false, i));
      }
    }
    if (forSmps) {
      lowers.stream().forEach(j -> lines.add(new Line('G', true, j)));
      uppers.stream().forEach(j -> lines.add(new Line('L', true, j)));
      if (lines.isEmpty()) {
        lines.add(new Line('G', false, -1));
      }
    }
    return lines;
  }

  /** The least lower bound of a column in any block. */
  double lowest(int column) {
    return lowest[column];
  }

  double highest(int column) {
    return highest[column];
  }

  IntStream randomCosts() {
    return costs.stream();
  }

  boolean hasRandomRightSide(Line line) {
    return line.ofColumn
        || line.ofRow() && (line.sense == 'L' ? rowUppers : rowLowers).get(line.index);
  }

  /** The columns, along the path, whose entries in a written row vary. */
  SortedSet<Integer> randomEntries(Line line) {
    return line.ofRow() && entries.get(line.index) instanceof SortedSet<Integer> columns
        ? columns
        : Collections.emptySortedSet();
  }

  private static void mark(BitSet differences, double[] values, double[] base) {
    for (int i = 0; values != base && i < values.length; i++) {
      if (values[i] != base[i]) {
        differences.set(i);
      }
    }
  }

  private static boolean sameRow(SparseMatrix a, SparseMatrix b, int row) {
    int from = a.starts()[row];
    int to = a.starts()[row + 1];
    int start = b.starts()[row];
    int end = b.starts()[row + 1];
    return a == b
        || Arrays.equals(a.indices(), from, to, b.indices(), start, end)
            && Arrays.equals(a.values(), from, to, b.values(), start, end);
  }
}
