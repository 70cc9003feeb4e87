package org.hedgeway.benders.internal.accelerated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.benders.internal.duals.Blocks;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.decomposition.internal.recourse.MeanBlocks;
import org.hedgeway.decomposition.internal.recourse.Randomness;
import org.hedgeway.engine.LinearModel;

/**
 * Partial decomposition as published: the master has the columns x and the rows of each retained or
 * created scenario, and the row {@code sum theta_g >= p c x} over the groups that it stands for. A
 * scenario is taken only if its columns are bounded, without which no bound could be verified.
 */
final class ScenarioColumns implements MasterScenarios {
  /** The least violation of a strong inequality, as a share of its factor. */
  private static final double VIOLATION = 0.01;

  /** A block whose columns start at this one of the master. */
  private record Placed(VariableBounds bounds, int offset) {}

  private final StochasticProgram program;
  private final SolveContext context;
  private final List<Cluster> groups;
  private final double unit;
  private final List<Placed> placed = new ArrayList<>();
  private final LinearModel.Builder extended = new LinearModel.Builder();
  private int columns;

  ScenarioColumns(
      StochasticProgram program, SolveContext context, List<Cluster> groups, double unit) {
    this.program = program;
    this.context = context;
    this.groups = groups;
    this.unit = unit;
  }

  /** The master with the scenarios. It is called once. */
  LinearModel extend(LinearModel master) {
    for (int j = 0; j < master.columns(); j++) {
      extended.column(master.costs()[j], master.lower()[j], master.upper()[j], master.integer()[j]);
    }
    columns = master.columns();
    for (int i = 0; i < master.rows(); i++) {
      Blocks.copy(master.matrix(), i, 0, extended)
          .endRow(master.rowLower()[i], master.rowUpper()[i]);
    }
    List<Integer> retained = RowCovering.choose(program, context.settings().get(Switches.RETAINED));
    List<Integer> others = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      int[] scenarios = groups.get(g).scenarios();
      boolean whole = scenarios.length == 1 && retained.contains(scenarios[0]);
      for (int s : Arrays.stream(scenarios).filter(retained::contains).toArray()) {
        // Where it shares its cost column with others, it only has to be feasible.
        add(
            "retainedScenarios",
            program.tree().block(s),
            whole ? List.of(g) : List.of(),
            program.tree().probability(s));
      }
      if (!whole) {
        others.add(g);
      }
    }
    // A mean bounds its scenarios only if they share their costs and their own matrix.
    boolean convex = new Randomness(program.tree(), context.stop()).hasFixedRecourse();
    int created = convex ? Math.min(context.settings().get(Switches.CREATED), others.size()) : 0;
    for (int c = 0; c < created; c++) {
      create(others.subList(c * others.size() / created, (c + 1) * others.size() / created));
    }
    return extended.build();
  }

  private void create(List<Integer> chosen) {
    int[] scenarios =
        chosen.stream().flatMapToInt(g -> Arrays.stream(groups.get(g).scenarios())).toArray();
    double probability = Arrays.stream(scenarios).mapToDouble(program.tree()::probability).sum();
    Block mean = new MeanBlocks(program.tree()).of(new Cluster(0, scenarios));
    add("createdScenarios", mean, chosen, probability);
  }

  private void add(String counter, Block block, List<Integer> paying, double probability) {
    LinearModel model = block.model();
    double[] upper = Blocks.upper(block, program.firstStage().upper());
    if (!IntStream.range(0, upper.length)
        .allMatch(j -> Double.isFinite(upper[j] - model.lower()[j]))) {
      return;
    }
    int offset = columns;
    for (int j = 0; j < upper.length; j++) {
      columns = extended.column(0, model.lower()[j], upper[j], false) + 1;
    }
    for (int i = 0; i < model.rows(); i++) {
      Blocks.copy(block.linking(), i, 0, extended);
      Blocks.copy(model.matrix(), i, offset, extended)
          .endRow(model.rowLower()[i], model.rowUpper()[i]);
    }
    if (!paying.isEmpty()) {
      paying.forEach(g -> extended.add(program.firstStage().columns() + g, 1));
      for (int j = 0; j < upper.length; j++) {
        extended.add(offset + j, -probability * model.costs()[j] / unit);
      }
      extended.endRow(0, Double.POSITIVE_INFINITY);
    }
    if (context.settings().get(Switches.MASTER_STRONG)) {
      placed.add(new Placed(block.strengthening(), offset));
    }
    context.monitor().count(counter, 1);
  }

  @Override
  public List<Cut> strongRows(double[] point) {
    List<Cut> cuts = new ArrayList<>();
    for (Placed block : placed) {
      VariableBounds bounds = block.bounds();
      for (int i = 0; i < bounds.size(); i++) {
        int flow = block.offset() + bounds.columns()[i];
        double factor = bounds.factors()[i];
        if (point[flow] > factor * (point[bounds.controls()[i]] + VIOLATION)) {
          cuts.add(new Cut(new int[] {bounds.controls()[i], flow}, new double[] {factor, -1}, 0));
        }
      }
    }
    context.monitor().count("masterStrongCuts", cuts.size());
    return cuts;
  }
}
