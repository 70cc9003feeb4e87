package org.hedgeway.location.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.ImpliedRows;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.core.structure.ScenarioFeatures;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * The two-stage program of sites i and customers j.
 *
 * <pre>
 * min  sum_i f_i y_i + sum_s p_s (sum_ij c_ij x_ijs + sum_j h_j z_js)
 *      sum_i x_ijs + z_js = d_js          z only with a shortfall cost
 *      sum_j x_ijs &lt;= u_is y_i            an unlimited u is the total demand
 *      x_ijs &lt;= min(d_js, u_is) y_i       in the strong form only
 * </pre>
 *
 * A block has a column for each link and then for each shortfall, and a row for each customer and
 * then for each site.
 */
public final class LocationProgram {
  private final LocationData data;
  private final int[] linkColumns;
  private final int[] shortfalls;
  private final LinearModel shared;

  private LocationProgram(LocationData data) {
    this.data = data;
    LocationData.Routes links = data.links();
    int customers = data.customers().size();
    linkColumns = IntStream.range(0, links.size()).toArray();
    shortfalls =
        IntStream.range(0, customers).filter(j -> data.customers().get(j).mayFallShort()).toArray();
    double[] costs = Arrays.copyOf(links.cost(), links.size() + shortfalls.length);
    SparseMatrix.Builder columns = new SparseMatrix.Builder();
    for (int l = 0; l < links.size(); l++) {
      columns.add(links.customer()[l], 1).add(customers + links.site()[l], 1).endRow();
    }
    for (int j : shortfalls) {
      costs[columns.add(j, 1).endRow()] = data.customers().get(j).shortfallCost();
    }
    double[] upper = new double[costs.length];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    double[] rowLower = new double[customers + data.sites().size()];
    Arrays.fill(rowLower, Double.NEGATIVE_INFINITY);
    shared =
        new LinearModel(
            costs,
            new double[costs.length],
            upper,
            new boolean[costs.length],
            columns.build().transposed(rowLower.length),
            rowLower,
            new double[rowLower.length]);
  }

  /** The program, with or without the row of the {@link TotalCapacity}, and with no oracle yet. */
  public static StochasticProgram of(LocationData data, boolean totalCapacity) {
    LinearModel.Builder first = new LinearModel.Builder();
    List<Label> labels = new ArrayList<>();
    for (LocationData.Facility site : data.sites()) {
      first.column(site.fixedCost(), site.lower(), site.upper(), true);
      labels.add(Label.of(site.name(), "sites"));
    }
    TotalCapacity row = TotalCapacity.of(data);
    double[] all = data.sites().stream().mapToDouble(LocationData.Facility::upper).toArray();
    // Where no design meets the row, the scenarios are left to say which of them is at fault.
    if (totalCapacity && row.demand() > 0 && row.holds(all)) {
      for (int i = 0; i < all.length; i++) {
        first.add(i, row.weights()[i]);
      }
      first.endRow(row.demand(), Double.POSITIVE_INFINITY);
    }
    LocationProgram formulation = new LocationProgram(data);
    ScenarioTree tree = new ScenarioTree(data.leaves(), formulation::block, formulation::label);
    ScenarioFeatures features = formulation::features;
    return new StochasticProgram(data.name(), first.build(), labels, tree)
        .with(data)
        .with(row)
        .with(new ImpliedRows())
        .with(features)
        .with(new SafeDesign(all));
  }

  private Block block(int index) {
    double[] demand = data.cases().get(index).demand();
    double[] capacity = data.cases().get(index).capacity();
    double[] rowLower = shared.rowLower().clone();
    System.arraycopy(demand, 0, rowLower, 0, demand.length);
    SparseMatrix.Builder linking = new SparseMatrix.Builder();
    for (int row = 0; row < rowLower.length; row++) {
      if (row >= demand.length) {
        linking.add(row - demand.length, -capacity[row - demand.length]);
      }
      linking.endRow();
    }
    LocationData.Routes links = data.links();
    double[] factors = new double[links.size()];
    Arrays.setAll(factors, l -> Math.min(demand[links.customer()[l]], capacity[links.site()[l]]));
    return new Block(
        shared.withRowBounds(rowLower, Arrays.copyOf(demand, rowLower.length)),
        linking.build(),
        new VariableBounds(linkColumns, links.site(), factors));
  }

  private Label label(int column) {
    LocationData.Routes links = data.links();
    if (column >= links.size()) {
      String customer = data.customers().get(shortfalls[column - links.size()]).name();
      return Label.of("short[" + customer + "]", "shortfalls", "customer", customer);
    }
    String link = links.names().get(column);
    String site = data.sites().get(links.site()[column]).name();
    String customer = data.customers().get(links.customer()[column]).name();
    return Label.of(
        "flow[" + link + "]", "flows", "link", link, "site", site, "customer", customer);
  }

  /** Demands and capacities have the same unit, so they make one point. */
  private double[] features(int index) {
    LocationData.Case scenario = data.cases().get(index);
    return DoubleStream.concat(Arrays.stream(scenario.demand()), Arrays.stream(scenario.capacity()))
        .toArray();
  }
}
