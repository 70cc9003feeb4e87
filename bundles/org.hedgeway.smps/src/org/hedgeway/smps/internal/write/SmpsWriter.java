package org.hedgeway.smps.internal.write;

import static org.hedgeway.smps.internal.write.MpsModel.line;
import static org.hedgeway.smps.internal.write.MpsModel.number;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.model.io.AtomicFiles;
import org.hedgeway.smps.internal.family.IndependentStages;
import org.hedgeway.smps.internal.read.SmpsFiles;
import org.hedgeway.smps.internal.write.StageLayout.Line;

/**
 * Writes a program in the plainest SMPS: an implicit time file, and scenarios or blocks that
 * replace costs, right-hand sides and entries. Each scenario states every number that varies in the
 * stages that it owns, so nothing depends on what a reader lets it inherit.
 */
public final class SmpsWriter {
  private final StochasticProgram program;
  private final ScenarioTree tree;
  private final Layout layout;
  private final String name;
  private final BitSet inner = new BitSet();

  private SmpsWriter(StochasticProgram program, Path output) {
    this.program = program;
    tree = program.tree();
    layout = new Layout(program, true, output);
    name = new Names().take(program.name());
    tree.nodes().stream()
        .filter(n -> n.parent() != ScenarioTree.ROOT)
        .forEach(n -> inner.set(n.parent()));
    if (IntStream.range(0, tree.size())
        .anyMatch(n -> !inner.get(n) && layout.stageOf(n) + 1 < layout.stages())) {
      throw Layout.refusal(output, "its scenarios end in different stages");
    }
    if (IntStream.range(0, layout.stages())
        .anyMatch(t -> layout.stage(t).first().model().columns() == 0)) {
      throw Layout.refusal(output, "one of its stages has nothing to decide");
    }
  }

  /**
   * Writes the three files, and replaces none until all are complete.
   *
   * @param output the core file, or else an index that names the three
   */
  public static void write(StochasticProgram program, SmpsFiles files, Path output) {
    SmpsWriter writer =
        new SmpsWriter(inBlocks(program) ? program : Weights.consistent(program), output);
    Map<Path, AtomicFiles.Text> texts = new LinkedHashMap<>();
    texts.put(files.core(), out -> writer.core().writeTo(out));
    texts.put(files.time(), writer::writeTime);
    texts.put(files.stoch(), inBlocks(program) ? writer::writeBlocks : writer::writeScenarios);
    texts.putIfAbsent(
        output,
        out -> {
          for (Path file : List.of(files.core(), files.time(), files.stoch())) {
            out.write(file.getFileName() + "\n");
          }
        });
    AtomicFiles.write(texts);
  }

  private MpsModel core() {
    LinearModel.Builder model = new LinearModel.Builder();
    StringBuilder senses = new StringBuilder();
    List<String> rowNames = new ArrayList<>();
    for (int t = 0; t < layout.stages(); t++) {
      StageLayout stage = layout.stage(t);
      LinearModel base = stage.first().model();
      // Some readers change only numbers that the core has, so a random zero is written as 1.
      BitSet random = new BitSet();
      stage.randomCosts().forEach(random::set);
      for (int j = 0; j < base.columns(); j++) {
        double cost = base.costs()[j] == 0 && random.get(j) ? 1 : base.costs()[j];
        model.column(cost, stage.lowest(j), stage.highest(j), base.integer()[j]);
      }
      for (Line line : layout.lines(t)) {
        if (line.ofRow()) {
          Map<Integer, Double> row = stage.row(stage.first(), line.index());
          stage
              .randomEntries(line)
              .forEach(j -> row.merge(j, 1.0, (own, one) -> own == 0 ? one : own));
          row.forEach(model::add);
        } else if (line.ofColumn()) {
          model.add(stage.left() + line.index(), 1);
        }
        double side = line.rightSide(base);
        side = Double.isInfinite(side) ? 0 : side;
        model.endRow(side, side);
        senses.append(line.sense());
      }
      rowNames.addAll(layout.rowNames(t));
    }
    return new MpsModel(
        name, program.maximises(), model.build(), senses, layout::columnName, rowNames::get);
  }

  private void writeTime(Writer out) throws IOException {
    out.write("TIME          " + name + "\nPERIODS       LP\n");
    for (int t = 0; t < layout.stages(); t++) {
      line(
          out,
          "",
          layout.columnName(layout.stage(t).left()),
          layout.rowNames(t).getFirst(),
          "",
          layout.period(t));
    }
    out.write("ENDATA\n");
  }

  /** Readers differ on scenarios that branch in later stages, but not on blocks. */
  private static boolean inBlocks(StochasticProgram program) {
    return program.tree().stages() > 2 && program.structure(IndependentStages.class).isPresent();
  }

  /** One block for each stage: the children of the likeliest node of the stage before. */
  private void writeBlocks(Writer out) throws IOException {
    out.write("STOCH         " + name + "\nBLOCKS        DISCRETE\n");
    int parent = ScenarioTree.ROOT;
    for (int t = 1; t < layout.stages(); t++) {
      int above = parent;
      double reach = above == ScenarioTree.ROOT ? 1 : tree.probability(above);
      for (int node = above + 1; node < tree.size(); node++) {
        if (tree.nodes().get(node).parent() == above) {
          line(out, "BL", "BLOCK" + t, layout.period(t), number(tree.probability(node) / reach));
          writeNumbers(out, t, tree.block(node));
          parent =
              parent == above || tree.probability(node) > tree.probability(parent) ? node : parent;
        }
      }
    }
    out.write("ENDATA\n");
  }

  private void writeScenarios(Writer out) throws IOException {
    out.write("STOCH         " + name + "\nSCENARIOS     DISCRETE\n");
    Names names = new Names();
    Map<Integer, String> owners = new HashMap<>();
    for (int leaf = inner.nextClearBit(0);
        leaf < tree.size();
        leaf = inner.nextClearBit(leaf + 1)) {
      Deque<Integer> own = new ArrayDeque<>();
      int shared = leaf;
      for (;
          shared != ScenarioTree.ROOT && !owners.containsKey(shared);
          shared = tree.nodes().get(shared).parent()) {
        own.push(shared);
      }
      String scenario = names.take(tree.nodes().get(leaf).name());
      line(
          out,
          "SC",
          scenario,
          owners.getOrDefault(shared, "ROOT"),
          number(tree.probability(leaf)),
          layout.period(layout.stageOf(shared) + 1));
      for (int node : own) {
        if (node != leaf) {
          owners.put(node, scenario);
        }
        writeNumbers(out, layout.stageOf(node), tree.block(node));
      }
    }
    out.write("ENDATA\n");
  }

  private void writeNumbers(Writer out, int t, Block block) throws IOException {
    StageLayout stage = layout.stage(t);
    for (int j : stage.randomCosts().toArray()) {
      double cost = program.reported(block.model().costs()[j]);
      line(out, "", layout.columnName(stage.left() + j), MpsModel.OBJECTIVE, number(cost));
    }
    for (int i = 0; i < layout.lines(t).size(); i++) {
      Line line = layout.lines(t).get(i);
      String rowName = layout.rowNames(t).get(i);
      if (stage.hasRandomRightSide(line)) {
        line(out, "", MpsModel.RIGHT_SIDE, rowName, number(line.rightSide(block.model())));
      }
      if (!stage.randomEntries(line).isEmpty()) {
        Map<Integer, Double> row = stage.row(block, line.index());
        for (int j : stage.randomEntries(line)) {
          line(out, "", layout.columnName(j), rowName, number(row.getOrDefault(j, 0.0)));
        }
      }
    }
  }
}
