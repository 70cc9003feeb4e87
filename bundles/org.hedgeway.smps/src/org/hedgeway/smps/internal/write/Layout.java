package org.hedgeway.smps.internal.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.smps.internal.family.RowNames;
import org.hedgeway.smps.internal.write.StageLayout.Line;

/** The stages of a program of any family, with the rows and the names under which it is written. */
final class Layout {
  private final List<StageLayout> stages = new ArrayList<>();
  private final List<List<Line>> lines = new ArrayList<>();
  private final List<List<String>> rowNames = new ArrayList<>();
  private final List<String> columnNames = new ArrayList<>();
  private final List<String> periods = new ArrayList<>();
  private final int[] stageOfNode;

  /**
   * Looks at every block once.
   *
   * @throws InputException if the program has no such form
   */
  Layout(StochasticProgram program, boolean forSmps, Path output) {
    ScenarioTree tree = program.tree();
    if (tree.size() == 0) {
      throw refusal(output, "its recourse is a formula, not a model");
    }
    stages.add(
        new StageLayout(
            new Block(program.firstStage(), SparseMatrix.empty(program.firstStage().rows())), 0));
    stageOfNode = new int[tree.size()];
    for (int n = 0; n < tree.size(); n++) {
      int parent = tree.nodes().get(n).parent();
      int t = parent == ScenarioTree.ROOT ? 1 : stageOfNode[parent] + 1;
      stageOfNode[n] = t;
      Block block = tree.block(n);
      if (t == stages.size()) {
        StageLayout before = stages.getLast();
        stages.add(new StageLayout(block, before.left() + before.first().model().columns()));
      } else if (stages.get(t).fits(block)) {
        stages.get(t).compare(block);
      } else {
        throw refusal(output, "its scenarios differ in their columns or rows");
      }
    }
    stages.forEach(stage -> lines.add(stage.lines(forSmps)));
    name(program);
  }

  static InputException refusal(Path output, String reason) {
    return new InputException(
        output, "this format cannot hold the problem: " + reason, "Save it as a .hedgeway study.");
  }

  private void name(StochasticProgram program) {
    RowNames given = program.structure(RowNames.class).orElse(new RowNames(List.of(), List.of()));
    Names columns = new Names();
    Names rows = new Names();
    Names periodNames = new Names();
    int first = program.labels().size();
    int top = 0;
    for (int t = 0; t < stages.size(); t++) {
      StageLayout stage = stages.get(t);
      periods.add(
          periodNames.take(t < given.stages().size() ? given.stages().get(t) : "STAGE" + (t + 1)));
      for (int j = stage.left(); j < stage.left() + stage.first().model().columns(); j++) {
        Label label = t == 0 ? program.labels().get(j) : program.tree().labels().apply(j - first);
        columnNames.add(columns.take(label.name()));
      }
      List<String> names = new ArrayList<>();
      for (Line line : lines.get(t)) {
        int row = top + line.index();
        if (line.ofRow()) {
          names.add(rows.take(row < given.rows().size() ? given.rows().get(row) : "r" + (row + 1)));
        } else if (line.ofColumn()) {
          String side = line.sense() == 'L' ? ".most" : ".least";
          names.add(rows.take(columnNames.get(stage.left() + line.index()) + side));
        } else {
          names.add(rows.take("empty"));
        }
      }
      rowNames.add(names);
      top += stage.first().model().rows();
    }
  }

  int stages() {
    return stages.size();
  }

  StageLayout stage(int stage) {
    return stages.get(stage);
  }

  /** The stage of a node, counted from 0, which is the root's. */
  int stageOf(int node) {
    return node == ScenarioTree.ROOT ? 0 : stageOfNode[node];
  }

  List<Line> lines(int stage) {
    return lines.get(stage);
  }

  /** One for each of the stage's lines. */
  List<String> rowNames(int stage) {
    return rowNames.get(stage);
  }

  /** The name of a column, numbered along a path from the first stage on. */
  String columnName(int column) {
    return columnNames.get(column);
  }

  String period(int stage) {
    return periods.get(stage);
  }
}
