package org.hedgeway.logistics.internal.flow;

import java.util.Arrays;
import org.hedgeway.core.structure.RecourseOracle.State;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.logistics.internal.program.LogisticsData;
import org.hedgeway.logistics.internal.program.LogisticsData.Line;
import org.hedgeway.search.internal.sparse.SparseSimplex;
import org.hedgeway.search.internal.sparse.Variable;

/**
 * The strong form's LP over the open lines, solved from the last basis. Each line has a column for
 * its output, so that a flow has two entries, and the line's capacity is a bound.
 */
final class FlowLp {
  /** Each item is counted in such units that the largest scenario has this much of it. */
  private static final double SCALE = 8;

  /** How far a row may be missed, relative to its size: less than the check allows. */
  private static final double TOLERANCE = 5e-7;

  /** Smaller scaled values are rounding error. */
  private static final double NOISE = 1e-13;

  /** The bound of a flow that needs none, as a multiple of the most that it can be. */
  private static final double LOOSE = 2;

  final Prices prices;

  /** The last duals, which no ray has replaced. */
  private final double[] lastOffers;

  /** By line: how far it is open, which is no further than its site. */
  final double[] level;

  final double[] flow;

  /** By demand. */
  final double[] shortfall;

  /** A row for each node, with the flows into it. */
  final SparseMatrix arriving;

  long work;

  private final LogisticsData data;
  private final int[] source;
  private final int[] target;
  private final double[] cost;
  private final double[] output;
  private final double[] unit;
  private final double costUnit;
  private final SparseSimplex simplex = new SparseSimplex();
  private final Variable[] nodeRows;
  private final Variable[] lineRows;
  private final Variable[] siteRows;
  private final Variable[] flowColumns;
  private final Variable[] lineColumns;
  private final Variable[] shortfallColumns;

  /** By node: the most that it takes; 0 if it is left out. */
  private final double[] intake;

  private double[] point = new double[0];

  FlowLp(LogisticsData data) {
    this.data = data;
    source = data.flows().line();
    target = data.flows().target();
    cost = data.flows().cost();
    prices = new Prices(data);
    level = new double[data.lines().size()];
    output = new double[level.length];
    lastOffers = new double[level.length];
    flow = new double[cost.length];
    shortfall = new double[data.demands()];
    intake = new double[data.nodes().size()];
    unit = data.items().stream().mapToDouble(k -> k.most() > 0 ? k.most() / SCALE : 1).toArray();
    SparseMatrix.Builder targets = new SparseMatrix.Builder();
    double logarithms = 0;
    int priced = 0;
    for (int j = 0; j < cost.length; j++) {
      targets.add(target[j], 1).endRow();
      if (cost[j] != 0) {
        logarithms += Math.getExponent(cost[j] * nodeUnit(target[j]));
        priced++;
      }
    }
    arriving = targets.build().transposed(intake.length);
    costUnit = Math.scalb(1.0, (int) (logarithms / Math.max(1, priced)));
    nodeRows = variables(intake.length);
    lineRows = variables(level.length);
    siteRows = variables(data.sites().size());
    flowColumns = variables(cost.length);
    lineColumns = variables(level.length);
    shortfallColumns = variables(shortfall.length);
    double[] cheapest = data.cheapest();
    for (int a = 0; a < level.length; a++) {
      double inputs = data.lines().get(a).inputCost(cheapest);
      lastOffers[a] = Double.isFinite(inputs) ? inputs : 0;
    }
  }

  private static Variable[] variables(int count) {
    Variable[] variables = new Variable[count];
    Arrays.setAll(variables, _ -> new Variable());
    return variables;
  }

  private double nodeUnit(int node) {
    return unit[data.nodes().get(node).item()];
  }

  /** Sets the first-stage point. A line that opens starts with its output in the basis. */
  void moveTo(double[] next) {
    point = next;
    Arrays.fill(intake, 0);
    for (int a = 0; a < level.length; a++) {
      Line line = data.lines().get(a);
      level[a] = line.capacity() > 0 ? Math.min(next[line.site()], next[data.column(a)]) : 0;
      if (level[a] > 0) {
        for (int input : line.inputs()) {
          intake[input] = data.nodes().get(input).most();
        }
      } else {
        lineColumns[a].setBasic(true);
        lineRows[a].setBasic(false);
      }
    }
  }

  /** The point's value for a site. */
  double opening(int site) {
    return point[site];
  }

  /** Solves for some demands. Unless it fails, the {@link #prices} are set. */
  State solve(double[] demand, Stop stop) {
    System.arraycopy(demand, 0, intake, 0, demand.length);
    long before = simplex.work();
    state();
    SparseSimplex.End end = simplex.solve(Double.POSITIVE_INFINITY, stop);
    work += simplex.work() - before + 10L * cost.length;
    if (stop.requested()) {
      return State.UNFINISHED;
    }
    if (end == SparseSimplex.End.UNFINISHED) {
      return State.FAILED;
    }
    readPrices();
    if (end == SparseSimplex.End.INFEASIBLE) {
      return State.INFEASIBLE;
    }
    System.arraycopy(prices.offers, 0, lastOffers, 0, lastOffers.length);
    readFlows();
    return isFeasible(demand) ? State.OPTIMAL : State.FAILED;
  }

  private void state() {
    simplex.clear();
    for (int o = 0; o < siteRows.length; o++) {
      if (point[o] > 0) {
        simplex.addRow(siteRows[o], -1, SCALE * point[o]);
      } else {
        siteRows[o].setBasic(true);
      }
    }
    for (int a = 0; a < level.length; a++) {
      if (level[a] > 0) {
        simplex.addRow(lineRows[a], 0, 0);
      }
    }
    for (int i = 0; i < intake.length; i++) {
      stateNode(i);
    }
    for (int a = 0; a < level.length; a++) {
      if (level[a] > 0) {
        stateOutput(a);
      }
    }
  }

  private void stateOutput(int a) {
    Line line = data.lines().get(a);
    double own = unit[line.item()];
    simplex.addEntry(lineRows[a].index(), -1);
    for (int p = 0; p < line.inputs().length; p++) {
      int input = line.inputs()[p];
      simplex.addEntry(nodeRows[input].index(), -line.amounts()[p] * own / nodeUnit(input));
    }
    simplex.addEntry(
        siteRows[line.site()].index(),
        SCALE * line.usage() * own / data.sites().get(line.site()).capacity());
    simplex.endColumn(lineColumns[a], 0, 0, line.capacity() * level[a] / own);
  }

  /** States a node's row, and the flows into it. */
  private void stateNode(int i) {
    int basics = 0;
    for (int p = arriving.starts()[i]; p < arriving.starts()[i + 1]; p++) {
      Variable column = flowColumns[arriving.indices()[p]];
      column.setBasic(
          column.isBasic() && intake[i] > 0 && level[source[arriving.indices()[p]]] > 0);
      basics += column.isBasic() ? 1 : 0;
    }
    if (intake[i] == 0) {
      nodeRows[i].setBasic(false);
      return;
    }
    boolean demand = i < shortfall.length;
    if (demand ? basics + (shortfallColumns[i].isBasic() ? 1 : 0) <= 1 : basics == 0) {
      crash(i, demand);
    }
    double own = nodeUnit(i);
    double most = intake[i] / own;
    int row = simplex.addRow(nodeRows[i], demand ? most : 0, demand ? most : 0);
    for (int p = arriving.starts()[i]; p < arriving.starts()[i + 1]; p++) {
      int j = arriving.indices()[p];
      double open = level[source[j]];
      if (open > 0) {
        simplex.addEntry(lineRows[source[j]].index(), 1);
        simplex.addEntry(row, 1);
        simplex.endColumn(
            flowColumns[j], cost[j] * own / costUnit, 0, most * (open < 1 ? open : LOOSE));
      }
    }
    if (data.nodes().get(i).mayFallShort()) {
      simplex.addEntry(row, 1);
      double price = data.nodes().get(i).shortfallCost() * own / costUnit;
      simplex.endColumn(shortfallColumns[i], price, 0, LOOSE * most);
    }
  }

  /**
   * Makes basic the flow that would complete the node's supply at the last offers. That saves a
   * pivot for each customer whose lines have opened or closed.
   */
  private void crash(int i, boolean demand) {
    int from = arriving.starts()[i];
    int to = arriving.starts()[i + 1];
    double limit = data.nodes().get(i).shortfallCost();
    double reached = Double.NEGATIVE_INFINITY;
    int key = -1;
    double share = 0;
    while (share < (demand ? 1 - 1e-9 : 1e-9)) {
      int next = -1;
      double least = limit;
      for (int p = from; p < to; p++) {
        int j = arriving.indices()[p];
        double price = lastOffers[source[j]] + cost[j];
        if (level[source[j]] > 0 && price > reached && price < least) {
          least = price;
          next = j;
        }
      }
      if (next < 0) {
        key = Double.isFinite(limit) ? -1 : key;
        break;
      }
      key = next;
      reached = least;
      share += level[source[key]];
    }
    if (demand) {
      shortfallColumns[i].setBasic(key < 0 && Double.isFinite(limit));
      nodeRows[i].setBasic(key < 0 && !Double.isFinite(limit));
    }
    for (int p = from; p < to && !nodeRows[i].isBasic(); p++) {
      flowColumns[arriving.indices()[p]].setBasic(arriving.indices()[p] == key);
    }
  }

  private void readPrices() {
    double[] duals = simplex.multipliers();
    prices.costFactor = simplex.hasRay() ? 0 : 1;
    for (int i = 0; i < intake.length; i++) {
      prices.nodes[i] =
          intake[i] > 0
              ? duals[nodeRows[i].index()] * costUnit / nodeUnit(i)
              : Double.POSITIVE_INFINITY;
    }
    for (int a = 0; a < level.length; a++) {
      double own = unit[data.lines().get(a).item()];
      prices.offers[a] = level[a] > 0 ? -duals[lineRows[a].index()] * costUnit / own : 0;
    }
    for (int o = 0; o < siteRows.length; o++) {
      double capacity = data.sites().get(o).capacity();
      prices.sites[o] =
          point[o] > 0 && capacity > 0
              ? Math.max(0, -duals[siteRows[o].index()]) * costUnit * SCALE / capacity
              : 0;
    }
    prices.complete(level);
  }

  private void readFlows() {
    Arrays.fill(output, 0);
    for (int j = 0; j < flow.length; j++) {
      boolean stated = level[source[j]] > 0 && intake[target[j]] > 0;
      flow[j] = stated ? value(flowColumns[j], target[j]) : 0;
      output[source[j]] += flow[j];
    }
    for (int i = 0; i < shortfall.length; i++) {
      boolean stated = intake[i] > 0 && data.nodes().get(i).mayFallShort();
      shortfall[i] = stated ? value(shortfallColumns[i], i) : 0;
    }
  }

  private double value(Variable column, int node) {
    double value = simplex.value(column);
    return value > NOISE ? value * nodeUnit(node) : 0;
  }

  /** The simplex has absolute tolerances, in which a small demand could get lost. */
  private boolean isFeasible(double[] demand) {
    double[] wanted = Arrays.copyOf(demand, intake.length);
    double[] received = Arrays.copyOf(shortfall, intake.length);
    double[] load = new double[siteRows.length];
    for (int j = 0; j < flow.length; j++) {
      received[target[j]] += flow[j];
    }
    boolean feasible = true;
    for (int a = 0; a < level.length; a++) {
      Line line = data.lines().get(a);
      feasible &= output[a] <= line.capacity() * (level[a] + TOLERANCE);
      load[line.site()] += line.usage() * output[a];
      for (int p = 0; p < line.inputs().length; p++) {
        wanted[line.inputs()[p]] += line.amounts()[p] * output[a];
      }
    }
    for (int o = 0; o < load.length; o++) {
      feasible &= load[o] <= data.sites().get(o).capacity() * (point[o] + TOLERANCE);
    }
    for (int i = 0; i < wanted.length; i++) {
      double floor = i < demand.length ? 0 : 100 * NOISE * nodeUnit(i);
      feasible &= Math.abs(received[i] - wanted[i]) <= TOLERANCE * wanted[i] + floor;
    }
    return feasible;
  }

  /** The cost of the optimal flows. */
  double cost() {
    double sum = 0;
    for (int j = 0; j < flow.length; j++) {
      sum += cost[j] * flow[j];
    }
    for (int i = 0; i < shortfall.length; i++) {
      sum += shortfall[i] > 0 ? shortfall[i] * data.nodes().get(i).shortfallCost() : 0;
    }
    return sum;
  }
}
