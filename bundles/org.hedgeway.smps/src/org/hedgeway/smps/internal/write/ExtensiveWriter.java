package org.hedgeway.smps.internal.write;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.model.io.AtomicFiles;
import org.hedgeway.smps.internal.write.StageLayout.Line;

/**
 * Writes the extensive form as MPS: the first stage under its own names, then a copy of its stage
 * for each node, with costs weighted by its probability and names that end in its number.
 */
public final class ExtensiveWriter {
  /** The most columns, rows and entries together. Their lines would fill about 2 GiB. */
  private static final long MOST_LINES = 50_000_000;

  private final StochasticProgram program;
  private final ScenarioTree tree;
  private final Layout layout;
  private final LinearModel.Builder model = new LinearModel.Builder();
  private final StringBuilder senses = new StringBuilder();

  /** Where the root, and after it each node, starts. */
  private final int[] columnStarts;

  private final int[] rowStarts;

  private ExtensiveWriter(StochasticProgram program, Path output) {
    this.program = program;
    tree = program.tree();
    layout = new Layout(program, false, output);
    columnStarts = new int[tree.size() + 2];
    rowStarts = new int[tree.size() + 2];
  }

  public static void write(StochasticProgram program, Path output) {
    ExtensiveWriter writer = new ExtensiveWriter(program, output);
    writer.requireRoom(output);
    MpsModel form = writer.form();
    AtomicFiles.write(Map.of(output, form::writeTo));
  }

  private void requireRoom(Path output) {
    long lines =
        IntStream.range(ScenarioTree.ROOT, tree.size())
            .mapToObj(node -> layout.stage(layout.stageOf(node)).first())
            .mapToLong(b ->
                (long) b.model().columns()
                    + b.model().rows()
                    + b.model().matrix().values().length
                    + b.linking().values().length)
            .sum();
    // The model is held twice, by rows and by columns, while it is written.
    long most = Math.min(MOST_LINES, Runtime.getRuntime().maxMemory() / 64);
    if (lines > most) {
      throw new InputException(
          output,
          "the extensive form has "
              + lines
              + " columns, rows and entries, over the limit of "
              + most,
          "Write it as SMPS (.cor), or use fewer scenarios.");
    }
  }

  private MpsModel form() {
    add(ScenarioTree.ROOT, layout.stage(0).first(), 1);
    for (int node = 0; node < tree.size(); node++) {
      add(node, tree.block(node), tree.probability(node));
    }
    return new MpsModel(
        new Names().take(program.name()),
        program.maximises(),
        model.build(),
        senses,
        column -> {
          int node = nodeAt(columnStarts, column);
          int left = layout.stage(layout.stageOf(node)).left();
          return layout.columnName(left + column - columnStarts[node + 1]) + suffix(node);
        },
        row -> {
          int node = nodeAt(rowStarts, row);
          return layout.rowNames(layout.stageOf(node)).get(row - rowStarts[node + 1])
              + suffix(node);
        });
  }

  private void add(int node, Block block, double weight) {
    LinearModel own = block.model();
    int t = layout.stageOf(node);
    for (int j = 0; j < own.columns(); j++) {
      model.column(weight * own.costs()[j], own.lower()[j], own.upper()[j], own.integer()[j]);
    }
    for (Line line : layout.lines(t)) {
      layout
          .stage(t)
          .row(block, line.index())
          .forEach((j, value) -> model.add(copy(node, j), value));
      model.endRow(line.rightSide(own), line.rightSide(own));
      senses.append(line.sense());
    }
    columnStarts[node + 2] = columnStarts[node + 1] + own.columns();
    rowStarts[node + 2] = senses.length();
  }

  /** The copy of a column, numbered along the path, that a node or one of its ancestors owns. */
  private int copy(int node, int column) {
    int owner = node;
    while (column < layout.stage(layout.stageOf(owner)).left()) {
      owner = tree.nodes().get(owner).parent();
    }
    return columnStarts[owner + 1] + column - layout.stage(layout.stageOf(owner)).left();
  }

  private static int nodeAt(int[] starts, int index) {
    int at = Arrays.binarySearch(starts, index);
    at = at < 0 ? -at - 2 : at;
    while (starts[at + 1] <= index) {
      at++;
    }
    return at - 1;
  }

  private static String suffix(int node) {
    return node == ScenarioTree.ROOT ? "" : Names.SEPARATOR + String.valueOf(node + 1);
  }
}
