package org.hedgeway.packing.internal.program;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.Wording;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * The formulation, with the rewards negated.
 *
 * <pre>
 * max  sum_i c_i x_i + sum_s p_s sum_j d_js y_js
 *      sum_i a_ki x_i <= 1                          so that every design has a recourse
 *      sum_i a_ki x_i + sum_j b_kjs y_js <= 1       x, y binary
 * </pre>
 *
 * A scenario with fewer offers than another is filled up with columns that are fixed at 0.
 */
public final class PackingProgram {
  private static final int MOST_LISTED_ITEMS = 12;

  private PackingProgram() {}

  /** The program, which has the data as structure. */
  public static StochasticProgram of(PackingData data) {
    int items = data.items().size();
    int patterns = data.patterns().size();
    int width = data.width();
    LinearModel first = model(data.patterns().columns(), patterns, items);
    // With no offers at all, the scenarios would only repeat the rows of the first stage.
    int rows = width == 0 ? 0 : items;
    SparseMatrix linking = width == 0 ? SparseMatrix.empty(0) : first.matrix();
    ScenarioTree tree =
        new ScenarioTree(
            data.scenarios(),
            s -> new Block(model(data.offers().get(s).columns(), width, rows), linking),
            new OfferLabels(data));
    List<Label> labels = IntStream.range(0, patterns).mapToObj(i -> label(data, i)).toList();
    return new StochasticProgram(data.name(), first, labels, tree)
        .maximising()
        .with(new SafeDesign(new double[patterns]))
        .with(new Wording("Take", "Reward now", "Later reward", "Reward"))
        .with(data);
  }

  /** The binary program that packs these columns, with empty ones after them up to the width. */
  public static LinearModel model(List<Column> columns, int width, int items) {
    double[] costs = new double[width];
    double[] upper = new double[width];
    SparseMatrix.Builder byColumn = new SparseMatrix.Builder();
    for (int j = 0; j < columns.size(); j++) {
      costs[j] = 0.0 - columns.get(j).reward();
      upper[j] = 1;
      for (int item : columns.get(j).items()) {
        byColumn.add(item, 1);
      }
      byColumn.endRow();
    }
    boolean[] integer = new boolean[width];
    Arrays.fill(integer, true);
    double[] rowLower = new double[items];
    Arrays.fill(rowLower, Double.NEGATIVE_INFINITY);
    double[] rowUpper = new double[items];
    Arrays.fill(rowUpper, 1);
    SparseMatrix matrix = byColumn.build().transposed(items);
    return new LinearModel(costs, new double[width], upper, integer, matrix, rowLower, rowUpper);
  }

  private static Label label(PackingData data, int pattern) {
    int[] items = data.patterns().columns().get(pattern).items();
    String listed =
        Arrays.stream(items)
            .limit(MOST_LISTED_ITEMS)
            .mapToObj(data.items()::get)
            .collect(Collectors.joining(", "));
    int more = items.length - MOST_LISTED_ITEMS;
    return Label.of(
        data.patterns().names().get(pattern),
        "patterns",
        "uses",
        items.length == 0 ? "nothing" : listed + (more > 0 ? " and " + more + " more" : ""));
  }

  /** Column j is another offer in each scenario. */
  private record OfferLabels(PackingData data) implements ScenarioTree.NodeLabels {
    @Override
    public Label apply(int column) {
      return Label.of("offer[" + (column + 1) + "]", "offers");
    }

    @Override
    public Label at(int node, int column) {
      List<String> names = data.offers().get(node).names();
      return column < names.size() ? Label.of(names.get(column), "offers") : apply(column);
    }
  }
}
