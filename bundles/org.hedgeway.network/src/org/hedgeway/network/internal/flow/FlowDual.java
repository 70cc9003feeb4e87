package org.hedgeway.network.internal.flow;

import java.util.Arrays;

/**
 * The dual solution of a {@link FlowBasis}, and the ratio test that moves it. The reduced cost of a
 * flow is {@code c + alpha_a + pi_tail - pi_head}, where alpha is the price of a tight arc and pi
 * makes it 0 in the tree. A row of the tableau has the same form, with weights in place of c +
 * alpha.
 */
final class FlowDual {
  /** The entering variable if there is none: the dual is unbounded. */
  static final int NONE = Integer.MIN_VALUE;

  private static final double ZERO = 1e-9;
  private static final double PIVOT_TOLERANCE = 1e-7;

  /** By arc. */
  final double[] price;

  /** By arc: the way in which the prices move in this pivot. */
  final double[] weight;

  /** The variables that the last ratio test passed, which must go to their other bound. */
  final int[] flips;

  int flipCount;

  private final PlainNetwork network;
  private final Slots slots;
  private final FlowPrimal primal;
  private final double[] reduced;
  private final double[] potential;
  private final int[] weightedEdges;

  // The nonzeros of the pivot row.
  private final int[] variables;
  private final double[] entries;
  private int length;

  // Its breakpoints: the step at which each comes, and how much infeasibility a flip there removes.
  private final int[] breakVariable;
  private final double[] breakStep;
  private final double[] breakRelief;
  private int breaks;

  /**
   * The earliest breakpoint that cannot be passed, and its variable or complemented tight place.
   */
  private double barrier;

  private int barrierVariable;
  private double infeasibility;
  private long work;

  FlowDual(PlainNetwork network, Slots slots, FlowPrimal primal) {
    this.network = network;
    this.slots = slots;
    this.primal = primal;
    price = new double[network.graph.arcs() + 1];
    weight = new double[price.length];
    reduced = new double[network.commodities() * slots.count];
    potential = new double[network.graph.nodes()];
    weightedEdges = new int[network.graph.directions()];
    variables = new int[reduced.length];
    entries = new double[reduced.length];
    breakVariable = new int[reduced.length];
    breakStep = new double[reduced.length];
    breakRelief = new double[reduced.length];
    flips = new int[reduced.length];
  }

  /**
   * Computes the duals, and puts each nonbasic variable at the bound that suits its reduced cost.
   */
  void solve(FlowBasis basis, OpenGraph open, int[] steps) {
    WorkingBasis working = basis.working;
    Arrays.fill(price, 0);
    for (int c = 0; c < working.size; c++) {
      double cycleCost = 0;
      int k = working.commodity[c];
      for (int p = basis.cycle(k, working.slot[c], steps) - 1; p >= 0; p--) {
        cycleCost += steps[p] < 0 ? -slots.cost(k, ~steps[p]) : slots.cost(k, steps[p]);
      }
      for (int t = 0; t < working.size; t++) {
        price[working.tight[t]] -= cycleCost * working.inverse[c][t];
      }
    }
    Forest forest = basis.forest;
    for (int k = 0; k < network.commodities(); k++) {
      int base = k * forest.nodes;
      potential[forest.order[base]] = 0;
      for (int r = 1; r < forest.nodes; r++) {
        int node = forest.order[base + r];
        int slot = forest.slot[base + node];
        potential[node] =
            potential[forest.parent[base + node]]
                + forest.sign[base + node] * (slots.cost(k, slot) + price[slots.arc[slot]]);
      }
      double[] cost = network.perturbedCost[k];
      for (int q = 0; q < open.edges; q++) {
        int e = open.direction[q];
        place(
            basis,
            k * slots.count + e,
            cost[e] + price[open.arc[q]] + potential[open.tail[q]] - potential[open.head[q]]);
      }
      if (network.mayFallShort(k)) {
        place(
            basis,
            k * slots.count + slots.shortfall,
            cost[slots.shortfall] - potential[network.destination[k]]);
      }
    }
    work += 6L * network.commodities() * (open.edges + 2 * forest.nodes);
  }

  private void place(FlowBasis basis, int variable, double reducedCost) {
    reduced[variable] = reducedCost;
    if (basis.state[variable] * reducedCost < 0) {
      basis.state[variable] = (byte) -basis.state[variable];
    }
  }

  /** Starts the pivot row of a variable that is this far above (or, if negative, below) a bound. */
  void begin(double violation) {
    infeasibility = Math.abs(violation);
    length = 0;
    breaks = 0;
    barrier = Double.POSITIVE_INFINITY;
    barrierVariable = NONE;
    Arrays.fill(weight, 0);
  }

  /** The pivot row of a tree variable that no cycle passes: the variables that cross its cut. */
  void addCutRow(FlowBasis basis, OpenGraph open, int commodity, int top, int sign) {
    int base = commodity * basis.forest.nodes;
    for (int i = 0; i < potential.length; i++) {
      potential[i] = basis.forest.below(base, i, top) ? sign * basis.forest.sign[base + top] : 0;
    }
    addCommodity(basis, open, commodity);
  }

  /** The pivot row of extra variable c, whose weights are a row of the working inverse. */
  void addCycleRow(FlowBasis basis, OpenGraph open, int c, int sign) {
    WorkingBasis working = basis.working;
    for (int t = 0; t < working.size; t++) {
      double entry = -sign * working.inverse[c][t];
      weight[working.tight[t]] = Math.abs(entry) > ZERO ? entry : 0;
      if (entry < -PIVOT_TOLERANCE && Math.max(price[working.tight[t]], 0) / -entry < barrier) {
        barrier = Math.max(price[working.tight[t]], 0) / -entry;
        barrierVariable = ~t;
      }
    }
    int weighted = 0;
    for (int q = 0; q < open.edges; q++) {
      if (weight[open.arc[q]] != 0) {
        weightedEdges[weighted++] = q;
      }
    }
    for (int k = 0; k < network.commodities(); k++) {
      int first = k * slots.count;
      if (treePotentials(basis.forest, k)) {
        addCommodity(basis, open, k);
        continue;
      }
      int from = length;
      for (int p = 0; p < weighted; p++) {
        variables[length] = first + open.direction[weightedEdges[p]];
        entries[length++] = weight[open.arc[weightedEdges[p]]];
      }
      findBreakpoints(basis, k, from);
    }
    work +=
        2L * working.size * working.size
            + 2L * network.commodities() * (potential.length + weighted);
  }

  /** The potentials of the weights in one tree. False if they are all 0. */
  private boolean treePotentials(Forest forest, int commodity) {
    int base = commodity * forest.nodes;
    boolean any = false;
    potential[forest.order[base]] = 0;
    for (int r = 1; r < forest.nodes; r++) {
      int node = forest.order[base + r];
      double step = weight[slots.arc[forest.slot[base + node]]];
      any |= step != 0;
      potential[node] = potential[forest.parent[base + node]] + forest.sign[base + node] * step;
    }
    return any;
  }

  private void addCommodity(FlowBasis basis, OpenGraph open, int commodity) {
    int first = commodity * slots.count;
    int from = length;
    int at = length;
    for (int q = 0; q < open.edges; q++) {
      double entry = weight[open.arc[q]] + potential[open.tail[q]] - potential[open.head[q]];
      variables[at] = first + open.direction[q];
      entries[at] = entry;
      at += Math.abs(entry) > ZERO ? 1 : 0;
    }
    if (network.mayFallShort(commodity)) {
      variables[at] = first + slots.shortfall;
      entries[at++] =
          potential[network.origin[commodity]] - potential[network.destination[commodity]];
    }
    length = at;
    findBreakpoints(basis, commodity, from);
    work += 3L * open.edges + 60;
  }

  private void findBreakpoints(FlowBasis basis, int commodity, int from) {
    for (int p = from; p < length; p++) {
      int variable = variables[p];
      double way = basis.state[variable];
      double pivot = -way * entries[p];
      double room = way * reduced[variable];
      // One test for the usual case: a pivot of the wrong sign, or a step beyond the barrier.
      if (room < barrier * pivot & pivot > PIVOT_TOLERANCE) {
        double step = Math.max(room, 0) / pivot;
        double relief = pivot * primal.upper(commodity, variable - commodity * slots.count);
        if (relief >= infeasibility) {
          barrier = step;
          barrierVariable = variable;
        } else {
          breakVariable[breaks] = variable;
          breakStep[breaks] = step;
          breakRelief[breaks++] = relief;
        }
      }
    }
  }

  /**
   * The bound-flipping ratio test: passes breakpoints while their flips leave some infeasibility,
   * and moves the duals.
   *
   * @param leaving the variable that leaves, or -1 for an arc's load
   * @return the entering variable, the complemented place of an arc that stops being tight, or NONE
   */
  int step(WorkingBasis working, int leaving, int sign) {
    int entering = barrierVariable;
    double step = barrier;
    double left = infeasibility;
    flipCount = 0;
    for (int next = earliest(); next >= 0; next = earliest()) {
      left -= breakRelief[next];
      if (left <= primal.tolerance()) {
        entering = breakVariable[next];
        step = breakStep[next];
        break;
      }
      flips[flipCount++] = breakVariable[next];
      breakStep[next] = Double.POSITIVE_INFINITY;
    }
    if (entering != NONE) {
      for (int p = 0; p < length; p++) {
        reduced[variables[p]] += step * entries[p];
      }
      for (int t = 0; t < working.size; t++) {
        price[working.tight[t]] += step * weight[working.tight[t]];
      }
      if (leaving >= 0) {
        reduced[leaving] = -sign * step;
      }
      if (entering < 0) {
        price[working.tight[~entering]] = 0;
      }
    }
    return entering;
  }

  /** The first breakpoint before the barrier, or -1. Those beyond it are dropped on the way. */
  private int earliest() {
    int best = -1;
    int kept = 0;
    for (int p = 0; p < breaks; p++) {
      if (breakStep[p] < barrier) {
        breakVariable[kept] = breakVariable[p];
        breakStep[kept] = breakStep[p];
        breakRelief[kept] = breakRelief[p];
        best = best < 0 || breakStep[kept] < breakStep[best] ? kept : best;
        kept++;
      }
    }
    breaks = kept;
    return best;
  }

  /** The operations since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }
}
