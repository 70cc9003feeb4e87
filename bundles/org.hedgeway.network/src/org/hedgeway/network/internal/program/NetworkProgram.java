package org.hedgeway.network.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.network.internal.benders.NetworkFixedCharge;
import org.hedgeway.network.internal.flow.PlainNetwork;

/**
 * The two-stage program of a network.
 *
 * <pre>
 * min  sum_a f_a y_a + sum_s p_s (sum_ak c_aks x_aks + sum_k h_k (shortfall of k in s))
 *      out_k(i) - in_k(i) + z_iks = b_iks     z only with a shortfall cost, between 0 and b_iks
 *      sum_k x_aks &lt;= u_as y_a                both directions of a two-way arc together
 *      x_aks &lt;= min(d_ks, u_as, u_ak) y_a     in the strong form only
 * </pre>
 *
 * With no negative unit cost some optimal flow has no cycle, so an arc carries at most the supply
 * d_ks of a commodity. Otherwise cycles add at most the capacity of the arcs with a negative cost.
 * That limit stands in for an unlimited capacity too.
 */
public final class NetworkProgram {
  private final NetworkData network;
  private final NetworkLayout layout;
  private final SparseMatrix matrix;
  private final boolean[] continuous;
  private final double[] zeros;
  private final double[] firstCosts;
  private final int[] flowColumns;
  private final int[] flowArcs;

  private NetworkProgram(NetworkData network) {
    this.network = network;
    layout = new NetworkLayout(network);
    matrix = layout.matrix();
    continuous = new boolean[layout.columns()];
    zeros = new double[layout.columns()];
    firstCosts = costs(network.scenarios().getFirst());
    flowColumns = IntStream.range(0, layout.flowColumns()).toArray();
    flowArcs = Arrays.stream(flowColumns).map(j -> layout.arc(j % layout.directions())).toArray();
  }

  /** The program, with all the structure that is valid for this network. */
  public static StochasticProgram of(NetworkData network) {
    NetworkProgram formulation = new NetworkProgram(network);
    LinearModel.Builder first = new LinearModel.Builder();
    List<Label> labels = new ArrayList<>();
    for (NetworkData.Link arc : network.arcs()) {
      boolean existing = arc.state() == NetworkData.State.EXISTING;
      first.column(
          existing ? 0 : arc.fixedCost(),
          existing ? 1 : 0,
          arc.state() == NetworkData.State.FORBIDDEN ? 0 : 1,
          true);
      labels.add(
          Label.of(
              arc.name(),
              "arcs",
              "from",
              network.nodes().get(arc.tail()),
              "to",
              network.nodes().get(arc.head())));
    }
    List<ScenarioTree.Node> nodes =
        network.scenarios().stream()
            .map(s -> new ScenarioTree.Node(s.name(), ScenarioTree.ROOT, s.probability()))
            .toList();
    LinearModel firstStage = first.build();
    ScenarioTree tree = new ScenarioTree(nodes, formulation::block, formulation.layout::label);
    StochasticProgram program =
        new StochasticProgram(network.name(), firstStage, labels, tree)
            .with(network)
            .with(new NetworkFixedCharge(network, NetworkProgram::of))
            .with(new SafeDesign(firstStage.upper()));
    return PlainNetwork.of(network)
        .map(plain -> program.with(plain).with(plain.features()))
        .orElse(program);
  }

  private Block block(int index) {
    NetworkData.Case scenario = network.scenarios().get(index);
    double[] upper = new double[layout.columns()];
    double[] rowLower = new double[layout.rows()];
    double[] rowUpper = new double[layout.rows()];
    double[] factors = new double[layout.flowColumns()];
    double cycles = cycleLimit(scenario);
    double total = cycles;
    for (int k = 0; k < network.commodities().size(); k++) {
      double supply = network.supply(scenario, k);
      total += supply;
      for (int e = 0; e < layout.directions(); e++) {
        int a = layout.arc(e);
        int column = layout.flow(k, e);
        upper[column] = network.arcs().get(a).capacity(k);
        factors[column] =
            Math.min(supply + cycles, Math.min(upper[column], scenario.capacities()[a]));
      }
      for (int i = 0; i < network.nodes().size(); i++) {
        double balance = network.balance(scenario, k, i);
        rowLower[layout.balanceRow(k, i)] = balance;
        rowUpper[layout.balanceRow(k, i)] = balance;
      }
    }
    for (NetworkLayout.Slack slack : layout.slacks()) {
      upper[slack.column()] =
          Math.max(0, slack.sign() * network.balance(scenario, slack.commodity(), slack.node()));
    }
    SparseMatrix.Builder linking = new SparseMatrix.Builder();
    for (int row = 0; row < layout.rows(); row++) {
      int a = row - layout.capacityRow(0);
      if (a >= 0) {
        rowLower[row] = Double.NEGATIVE_INFINITY;
      }
      if (a >= 0 && a < network.arcs().size()) {
        linking.add(a, -Math.min(scenario.capacities()[a], total));
      }
      linking.endRow();
    }
    for (NetworkLayout.SharedLimit limit : layout.sharedLimits()) {
      rowUpper[limit.row()] = network.arcs().get(limit.arc()).capacity(limit.commodity());
    }
    boolean sameCosts = scenario.unitCosts() == network.scenarios().getFirst().unitCosts();
    LinearModel model =
        new LinearModel(
            sameCosts ? firstCosts : costs(scenario),
            zeros,
            upper,
            continuous,
            matrix,
            rowLower,
            rowUpper);
    return new Block(model, linking.build(), new VariableBounds(flowColumns, flowArcs, factors));
  }

  private double[] costs(NetworkData.Case scenario) {
    double[] costs = new double[layout.columns()];
    for (int k = 0; k < network.commodities().size(); k++) {
      for (int e = 0; e < layout.directions(); e++) {
        int a = layout.arc(e);
        costs[layout.flow(k, e)] = network.arcs().get(a).unitCost(k, scenario.unitCosts()[a]);
      }
    }
    for (NetworkLayout.Slack slack : layout.slacks()) {
      costs[slack.column()] =
          slack.isShortfall() ? network.commodities().get(slack.commodity()).shortfallCost() : 0;
    }
    return costs;
  }

  /** The most that can flow around cycles with profit: each passes an arc with a negative cost. */
  private double cycleLimit(NetworkData.Case scenario) {
    double limit = 0;
    for (int a = 0; a < network.arcs().size(); a++) {
      NetworkData.Link arc = network.arcs().get(a);
      for (int k = 0; k < network.commodities().size(); k++) {
        if (arc.unitCost(k, scenario.unitCosts()[a]) < 0) {
          limit += scenario.capacities()[a];
          break;
        }
      }
    }
    return limit;
  }
}
