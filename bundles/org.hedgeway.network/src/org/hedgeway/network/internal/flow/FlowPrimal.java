package org.hedgeway.network.internal.flow;

import java.util.Arrays;

/**
 * The primal solution of a {@link FlowBasis}. It only ever changes by flow sent round cycles, so
 * flow is conserved whatever the error in the working inverse.
 */
final class FlowPrimal {
  /** By {@code commodity * slots + slot}. */
  final double[] flow;

  /** By arc, with the spare one last. */
  private final double[] load;

  private final double[] limit;

  /** By slot: the share of a commodity's demand that it may carry. */
  private final double[] opening;

  /** By commodity. */
  private final boolean[] changed;

  private final PlainNetwork network;
  private final Slots slots;
  private final int[] steps;
  private final double[] supply;
  private final int[] places;
  private final double[] residuals;
  private double[] demand = new double[0];
  private double tolerance;

  FlowPrimal(PlainNetwork network, Slots slots) {
    this.network = network;
    this.slots = slots;
    flow = new double[network.commodities() * slots.count];
    load = new double[network.graph.arcs() + 1];
    limit = new double[load.length];
    opening = new double[slots.count];
    changed = new boolean[network.commodities()];
    steps = new int[network.graph.nodes() + 1];
    supply = new double[network.graph.nodes()];
    places = new int[load.length];
    residuals = new double[load.length];
  }

  /** Sets the bounds. */
  void bound(OpenGraph open, double[] newDemand) {
    demand = newDemand;
    double largest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    for (double amount : demand) {
      largest = Math.max(largest, amount);
      smallest = amount > 0 ? Math.min(smallest, amount) : smallest;
    }
    // At a design even the smallest demand counts, as far as the rounding of the largest allows.
    tolerance =
        open.integral
            ? Math.clamp(1e-7 * smallest, 1e-14 * largest, 1e-11 * largest)
            : 1e-9 * largest;
    for (int a = 0; a < open.arcOpening.length; a++) {
      limit[a] = open.arcOpening[a] == 0 ? 0 : open.arcOpening[a] * network.capacity[a];
    }
    for (int e = 0; e < slots.shortfall; e++) {
      opening[e] = open.arcOpening[slots.arc[e]];
    }
    opening[slots.shortfall] = 1;
  }

  double tolerance() {
    return tolerance;
  }

  double upper(int commodity, int slot) {
    return demand[commodity] * opening[slot];
  }

  /** Computes the basic solution. */
  void solve(FlowBasis basis, OpenGraph open) {
    Arrays.fill(flow, 0);
    Arrays.fill(load, 0);
    Arrays.fill(changed, true);
    Forest forest = basis.forest;
    for (int k = 0; k < demand.length; k++) {
      int first = k * slots.count;
      Arrays.fill(supply, 0);
      supply[network.destination[k]] = -demand[k];
      for (int q = 0; q < open.edges; q++) {
        if (basis.state[first + open.direction[q]] == FlowBasis.AT_UPPER) {
          double amount = demand[k] * open.opening[q];
          flow[first + open.direction[q]] = amount;
          load[open.arc[q]] += amount;
          supply[open.tail[q]] -= amount;
          supply[open.head[q]] += amount;
        }
      }
      if (basis.state[first + slots.shortfall] == FlowBasis.AT_UPPER) {
        flow[first + slots.shortfall] = demand[k];
        supply[network.destination[k]] += demand[k];
      }
      int base = k * forest.nodes;
      for (int r = forest.nodes - 1; r > 0; r--) {
        int node = forest.order[base + r];
        int slot = forest.slot[base + node];
        double amount = -forest.sign[base + node] * supply[node];
        flow[first + slot] = amount;
        load[slots.arc[slot]] += amount;
        supply[forest.parent[base + node]] += supply[node];
      }
    }
    fillTightArcs(basis);
  }

  /** Sends flow round the cycle of a variable that is not in the tree. */
  void push(FlowBasis basis, int commodity, int slot, double amount) {
    int first = commodity * slots.count;
    int length = basis.cycle(commodity, slot, steps);
    for (int p = 0; p < length; p++) {
      int step = FlowBasis.slotOf(steps[p]);
      double change = steps[p] < 0 ? -amount : amount;
      flow[first + step] += change;
      load[slots.arc[step]] += change;
    }
    changed[commodity] = true;
  }

  /** Moves a nonbasic variable to the bound that its state names. */
  void rest(FlowBasis basis, int commodity, int slot) {
    int variable = commodity * slots.count + slot;
    double target = basis.state[variable] == FlowBasis.AT_UPPER ? upper(commodity, slot) : 0;
    push(basis, commodity, slot, target - flow[variable]);
  }

  /** Notes that a commodity's tree has other variables in it. */
  void touch(int commodity) {
    changed[commodity] = true;
  }

  /** Moves the extra variables so that every tight arc is exactly full. */
  void fillTightArcs(FlowBasis basis) {
    WorkingBasis working = basis.working;
    int count = 0;
    double noise = 1e-3 * tolerance;
    for (int t = 0; t < working.size; t++) {
      double residual = limit[working.tight[t]] - load[working.tight[t]];
      if (Math.abs(residual) > noise) {
        places[count] = t;
        residuals[count++] = residual;
      }
    }
    for (int c = 0; c < working.size && count > 0; c++) {
      double[] row = working.inverse[c];
      double amount = 0;
      for (int p = 0; p < count; p++) {
        amount += row[places[p]] * residuals[p];
      }
      if (Math.abs(amount) > noise) {
        push(basis, working.commodity[c], working.slot[c], amount);
      }
    }
  }

  /** By how much a variable is outside its bounds: positive above, negative below, else 0. */
  double violation(int commodity, int slot) {
    double amount = flow[commodity * slots.count + slot];
    double over = amount - upper(commodity, slot);
    return amount < 0 ? amount : over > 0 ? over : 0;
  }

  /**
   * By how much an open arc is over its capacity. A closed one is held by its variables' bounds.
   */
  double overload(int arc) {
    return load[arc] - limit[arc];
  }

  /** Whether a commodity's tree or flows have changed since the last call. */
  boolean takeChange(int commodity) {
    boolean result = changed[commodity];
    changed[commodity] = false;
    return result;
  }

  /** The true cost of the flows. */
  double cost(OpenGraph open) {
    double sum = 0;
    for (int k = 0; k < demand.length; k++) {
      int first = k * slots.count;
      double[] cost = network.cost[k];
      for (int q = 0; q < open.edges; q++) {
        sum += cost[open.direction[q]] * amount(first + open.direction[q]);
      }
      sum += network.mayFallShort(k) ? network.penalty[k] * amount(first + slots.shortfall) : 0;
    }
    return sum;
  }

  /** A variable's flow, less the rounding noise that a huge cost would magnify. */
  double amount(int variable) {
    return flow[variable] > tolerance ? flow[variable] : 0;
  }
}
