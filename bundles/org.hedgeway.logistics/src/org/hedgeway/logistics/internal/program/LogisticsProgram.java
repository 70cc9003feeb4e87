package org.hedgeway.logistics.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.ImpliedRows;
import org.hedgeway.core.internal.structure.Spread;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.core.structure.ScenarioFeatures;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.logistics.internal.program.LogisticsData.Line;
import org.hedgeway.logistics.internal.program.LogisticsData.Node;
import org.hedgeway.logistics.internal.program.LogisticsData.Site;
import org.hedgeway.model.internal.family.Parts;

/**
 * The two-stage program of sites o, lines a, nodes i and flows x from a to i.
 *
 * <pre>
 * min  sum_o c_o U_o + sum_a c_a V_a + sum_s p_s (sum_ai c_ai x_ais + sum_i h_i z_is)
 *      sum_a x_ais + z_is - sum_aj b_ia x_ajs = d_is    b: what line a draws from node i
 *      sum_{a at o} u_a sum_i x_ais &lt;= u_o U_o
 *      sum_i x_ais &lt;= q_a V_a
 *      x_ais &lt;= m_is V_a                  strong form: m is the demand, or the most that i takes
 *      V_a &lt;= U_o                         keeps an optimum, since u_a &gt; 0 and c_a &gt;= 0
 * </pre>
 *
 * A block has a column for each flow and then for each shortfall, and a row for each node, each
 * site and each line.
 */
public final class LogisticsProgram {
  private static final List<String> SITES = List.of("suppliers", "plants", "warehouses");
  private static final List<String> LINES =
      List.of("supply lines", "production lines", "storage lines");

  private final LogisticsData data;
  private final int[] shortfalls;
  private final LinearModel shared;
  private final SparseMatrix linking;

  /** The flows whose bound in the strong form is below the capacity of their line. */
  private final int[] bounded;

  private final int[] controls;

  private LogisticsProgram(LogisticsData data) {
    this.data = data;
    LogisticsData.Flows flows = data.flows();
    int nodes = data.nodes().size();
    shortfalls = shortfalls(data);
    double[] costs = Arrays.copyOf(flows.cost(), flows.size() + shortfalls.length);
    SparseMatrix.Builder columns = new SparseMatrix.Builder();
    for (int j = 0; j < flows.size(); j++) {
      Line line = data.lines().get(flows.line()[j]);
      columns.add(flows.target()[j], 1);
      for (int p = 0; p < line.inputs().length; p++) {
        columns.add(line.inputs()[p], -line.amounts()[p]);
      }
      columns.add(nodes + line.site(), line.usage());
      columns.add(nodes + data.column(flows.line()[j]), 1).endRow();
    }
    for (int i : shortfalls) {
      costs[columns.add(i, 1).endRow()] = data.nodes().get(i).shortfallCost();
    }
    double[] upper = new double[costs.length];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    double[] rowLower = new double[nodes + data.columns()];
    Arrays.fill(rowLower, nodes, rowLower.length, Double.NEGATIVE_INFINITY);
    shared =
        new LinearModel(
            costs,
            new double[costs.length],
            upper,
            new boolean[costs.length],
            columns.build().transposed(rowLower.length),
            rowLower,
            new double[rowLower.length]);
    linking = linking(data);
    bounded =
        IntStream.range(0, flows.size())
            .filter(j ->
                flows.target()[j] < data.demands()
                    || data.nodes().get(flows.target()[j]).most()
                        < data.lines().get(flows.line()[j]).capacity())
            .toArray();
    controls = Arrays.stream(bounded).map(j -> data.column(flows.line()[j])).toArray();
  }

  /** The demands that have a column for their shortfall, in the order of those columns. */
  public static int[] shortfalls(LogisticsData data) {
    return IntStream.range(0, data.demands())
        .filter(i -> data.nodes().get(i).mayFallShort())
        .toArray();
  }

  private static SparseMatrix linking(LogisticsData data) {
    SparseMatrix.Builder rows = new SparseMatrix.Builder();
    data.nodes().forEach(_ -> rows.endRow());
    int column = 0;
    for (Site site : data.sites()) {
      rows.add(column++, -site.capacity()).endRow();
    }
    for (Line line : data.lines()) {
      rows.add(column++, -line.capacity()).endRow();
    }
    return rows.build();
  }

  /** The program, with or without the rows of the {@link Covers}, and with no oracle yet. */
  public static StochasticProgram of(LogisticsData data, boolean inequalities) {
    LinearModel.Builder first = new LinearModel.Builder();
    List<Label> labels = new ArrayList<>();
    for (Site site : data.sites()) {
      first.column(site.fixedCost(), site.lower(), site.upper(), true);
      labels.add(Label.of(site.name(), SITES.get(site.echelon())));
    }
    for (Line line : data.lines()) {
      Site site = data.sites().get(line.site());
      int column = first.column(line.fixedCost(), 0, site.upper(), true);
      labels.add(Label.of(line.name(), LINES.get(site.echelon())));
      if (site.lower() < site.upper()) {
        first.add(line.site(), 1).add(column, -1).endRow(0, Double.POSITIVE_INFINITY);
      }
    }
    Covers covers = Covers.of(data);
    if (inequalities) {
      for (Covers.Cover cover : covers.attainable()) {
        add(first, cover.row());
        cover.cardinality().ifPresent(row -> add(first, row));
      }
    }
    LinearModel model = first.build();
    LogisticsProgram formulation = new LogisticsProgram(data);
    ScenarioTree tree = new ScenarioTree(data.leaves(), formulation::block, formulation::label);
    ScenarioFeatures features = s -> data.cases()[s];
    StochasticProgram program =
        new StochasticProgram(data.name(), model, labels, tree)
            .with(data)
            .with(covers)
            .with(new ImpliedRows())
            .with(features)
            .with(new SafeDesign(model.upper()));
    // A shortfall may cost so much that the least spread matters.
    return formulation.shortfalls.length == 0 ? program.with(spread(data)) : program;
  }

  /** That of each product's total demand, since capacities are what make the cost nonlinear. */
  private static Spread spread(LogisticsData data) {
    int[] all = IntStream.range(0, data.cases().length).toArray();
    double[] mean = data.mean(all);
    double[] weights = Parts.weights(data.leaves(), all);
    double deviation = 0;
    for (int s : all) {
      double[] excess = new double[data.items().size()];
      for (int i = 0; i < mean.length; i++) {
        excess[data.nodes().get(i).item()] += data.cases()[s][i] - mean[i];
      }
      deviation += weights[s] * Arrays.stream(excess).map(Math::abs).sum();
    }
    return new Spread(deviation > 0 ? deviation / Arrays.stream(mean).sum() : 0);
  }

  private static void add(LinearModel.Builder first, Cut row) {
    for (int p = 0; p < row.columns().length; p++) {
      first.add(row.columns()[p], row.values()[p]);
    }
    first.endRow(row.lower(), Double.POSITIVE_INFINITY);
  }

  private Block block(int index) {
    double[] demand = data.cases()[index];
    double[] rowLower = shared.rowLower().clone();
    System.arraycopy(demand, 0, rowLower, 0, demand.length);
    double[] factors = new double[bounded.length];
    for (int p = 0; p < factors.length; p++) {
      int i = data.flows().target()[bounded[p]];
      factors[p] = i < demand.length ? demand[i] : data.nodes().get(i).most();
    }
    return new Block(
        shared.withRowBounds(rowLower, Arrays.copyOf(demand, rowLower.length)),
        linking,
        new VariableBounds(bounded, controls, factors));
  }

  private Label label(int column) {
    LogisticsData.Flows flows = data.flows();
    boolean lacking = column >= flows.size();
    Node node =
        data.nodes().get(lacking ? shortfalls[column - flows.size()] : flows.target()[column]);
    String item = data.items().get(node.item()).name();
    if (lacking) {
      String name = "short[" + node.place() + "," + item + "]";
      return Label.of(name, "shortfalls", "customer", node.place(), "commodity", item);
    }
    LogisticsData.Route route = flows.route()[column];
    String from = data.sites().get(data.lines().get(flows.line()[column]).site()).name();
    List<String> details =
        new ArrayList<>(
            List.of("lane", route.name(), "commodity", item, "from", from, "to", node.place()));
    if (!route.mode().isEmpty()) {
      details.addAll(List.of("mode", route.mode()));
    }
    return Label.of(
        "flow[" + route.name() + "," + item + "]", "flows", details.toArray(new String[0]));
  }
}
