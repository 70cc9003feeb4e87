package org.hedgeway.network.internal.paths;

import java.util.Arrays;
import java.util.Optional;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkLayout;

/**
 * Translates between the path formulation and the columns on which separators work: the arcs, the
 * flows, the shortfalls, then the auxiliary columns.
 */
final class ArcSpace {
  private final PathNetwork network;
  private final int directions;

  /** By commodity of the program: its number in the network, or -1. */
  private final int[] commodityOf;

  /** The flows and the shortfalls. */
  private final int recourse;

  ArcSpace(StochasticProgram program, PathNetwork network) {
    this.network = network;
    NetworkData data = program.structure(NetworkData.class).orElseThrow();
    directions = network.graph.directions();
    recourse = new NetworkLayout(data).columns();
    commodityOf = new int[data.commodities().size()];
    Arrays.fill(commodityOf, -1);
    for (int k = 0; k < network.commodities(); k++) {
      commodityOf[network.original[k]] = k;
    }
  }

  /** The LP's last optimum. Its shortfalls are left at 0, since no cut on them is taken. */
  double[] point(PathLp lp) {
    int arcs = network.arcs();
    double[] design = lp.point();
    double[] shares = lp.shares();
    double[] point = new double[design.length + recourse];
    System.arraycopy(design, 0, point, 0, arcs);
    System.arraycopy(design, arcs, point, arcs + recourse, design.length - arcs);
    for (int k = 0; k < network.commodities(); k++) {
      int from = network.flow(k, 0);
      int to = arcs + network.original[k] * directions;
      for (int e = 0; e < directions; e++) {
        point[to + e] = network.demand[k] * shares[from + e];
      }
    }
    return point;
  }

  /** The cut without the flows that no path has. Empty if it holds a shortfall. */
  Optional<Row> row(Cut cut) {
    int length = cut.columns().length;
    int[] columns = new int[length];
    double[] values = new double[length];
    int[] flows = new int[length];
    double[] weights = new double[length];
    int columnCount = 0;
    int flowCount = 0;
    for (int p = 0; p < length; p++) {
      int j = cut.columns()[p] - network.arcs();
      if (j < 0 || j >= recourse) {
        columns[columnCount] = cut.columns()[p] - (j < 0 ? 0 : recourse);
        values[columnCount++] = cut.values()[p];
      } else if (j >= commodityOf.length * directions) {
        return Optional.empty();
      } else if (network.mayCarry(commodityOf[j / directions], j % directions)) {
        int k = commodityOf[j / directions];
        flows[flowCount] = network.flow(k, j % directions);
        weights[flowCount++] = -cut.values()[p] * network.demand[k];
      }
    }
    Cut design =
        new Cut(
            Arrays.copyOf(columns, columnCount), Arrays.copyOf(values, columnCount), cut.lower());
    return Optional.of(
        Row.cut(design, Arrays.copyOf(flows, flowCount), Arrays.copyOf(weights, flowCount)));
  }
}
