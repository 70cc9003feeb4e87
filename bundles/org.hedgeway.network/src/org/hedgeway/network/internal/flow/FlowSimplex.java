package org.hedgeway.network.internal.flow;

import java.util.Arrays;
import org.hedgeway.core.structure.RecourseOracle.State;
import org.hedgeway.engine.Stop;

/**
 * The dual simplex method for the strong multicommodity flow LP, by primal partitioning (Kennington
 * and Helgason):
 *
 * <pre>min c x,  flow conservation,  0 &lt;= x_ak &lt;= d_k y_a,  sum_k x_ak &lt;= u_a y_a</pre>
 *
 * A leaving variable is first made an extra one of the working basis, by a change of tree or by
 * bordering, so that there are only two updates of the inverse.
 */
final class FlowSimplex {
  private static final int UPDATES_PER_REFACTOR = 300;

  private final PlainNetwork network;
  private final Slots slots;
  private final FlowPrimal primal;
  private final FlowDual dual;
  private final FlowPricing pricing;
  private final Stop stop;
  private final int[] steps;
  private final int[] scratch;
  private final double[] column;
  private int pivots;

  FlowSimplex(PlainNetwork network, Stop stop) {
    this.network = network;
    this.stop = stop;
    slots = new Slots(network);
    primal = new FlowPrimal(network, slots);
    dual = new FlowDual(network, slots, primal);
    pricing = new FlowPricing(network, slots, primal);
    steps = new int[network.graph.nodes() + 1];
    scratch = new int[2 * network.graph.nodes()];
    column = new double[network.graph.arcs() + 1];
  }

  /** A basis that is still to be reset or copied into. */
  FlowBasis newBasis() {
    return new FlowBasis(network, slots);
  }

  /** Pivots on from a basis, which it changes. After a failure the basis must be reset. */
  State solve(FlowBasis basis, OpenGraph open, double[] demand, int pivotLimit) {
    primal.bound(open, demand);
    long patience = 50L * (demand.length + 1) * (network.graph.nodes() + 10) + 20L * open.edges;
    State state = State.UNFINISHED;
    for (pivots = 0; state == State.UNFINISHED; pivots++) {
      boolean old = basis.working.age > UPDATES_PER_REFACTOR + 2 * basis.working.size;
      if (old && !basis.refactor() || pivots > patience) {
        return State.FAILED;
      }
      if (old || pivots == 0) {
        dual.solve(basis, open, steps);
        primal.solve(basis, open);
      }
      if (pivots >= pivotLimit || pivots % 64 == 63 && stop.requested()) {
        return State.UNFINISHED;
      }
      state = pivot(basis, open);
    }
    return state;
  }

  /**
   * The price of each arc's capacity: the last duals, which are feasible however the solve ended.
   */
  double[] prices() {
    return positivePart(dual.price);
  }

  /** After an infeasible solve, prices at which the demands need more capacity than there is. */
  double[] ray() {
    return positivePart(dual.weight);
  }

  /** The cost of the optimal flows. */
  double cost(OpenGraph open) {
    return primal.cost(open);
  }

  /** A commodity's optimal flow in a direction; the direction after the last is its shortfall. */
  double flow(int commodity, int direction) {
    return primal.amount(commodity * slots.count + direction);
  }

  /** The operations since the last call. */
  long takeWork() {
    return dual.takeWork();
  }

  private double[] positivePart(double[] values) {
    double[] result = new double[network.graph.arcs()];
    for (int a = 0; a < result.length; a++) {
      result[a] = Math.max(0, values[a]);
    }
    return result;
  }

  /** Repairs one violation. UNFINISHED means that there may be more. */
  private State pivot(FlowBasis basis, OpenGraph open) {
    return switch (pricing.choose(basis, open)) {
      case ARC -> relieveArc(basis, open, pricing.index);
      case EXTRA -> relieveExtra(basis, open, pricing.index);
      case TREE -> relieveTree(basis, open, pricing.commodity, pricing.index);
      case NOTHING -> confirm(basis);
    };
  }

  /** The basis is optimal, unless an inexact inverse has left a tight arc off its capacity. */
  private State confirm(FlowBasis basis) {
    for (int t = 0; t < basis.working.size; t++) {
      if (!(Math.abs(primal.overload(basis.working.tight[t])) <= primal.tolerance())) {
        primal.fillTightArcs(basis);
        basis.working.age += UPDATES_PER_REFACTOR / 4;
        return State.UNFINISHED;
      }
    }
    return State.OPTIMAL;
  }

  private State relieveArc(FlowBasis basis, OpenGraph open, int arc) {
    WorkingBasis working = basis.working;
    for (int c = 0; c < working.size; c++) {
      column[c] = 0;
      for (int p = basis.cycle(working.commodity[c], working.slot[c], steps) - 1; p >= 0; p--) {
        if (slots.arc[FlowBasis.slotOf(steps[p])] == arc) {
          column[c] += steps[p] < 0 ? -1 : 1;
        }
      }
    }
    working.border(arc, column);
    int extra = working.size - 1;
    dual.begin(primal.overload(arc));
    dual.addCycleRow(basis, open, extra, 1);
    int entering = dual.step(working, -1, 1);
    if (entering == FlowDual.NONE) {
      working.unborder();
      return State.INFEASIBLE;
    }
    return enter(basis, extra, entering) ? settle(basis, -1, 0) : State.FAILED;
  }

  private State relieveExtra(FlowBasis basis, OpenGraph open, int extra) {
    WorkingBasis working = basis.working;
    int leaving = working.commodity[extra] * slots.count + working.slot[extra];
    double violation = primal.violation(working.commodity[extra], working.slot[extra]);
    int sign = violation > 0 ? 1 : -1;
    dual.begin(violation);
    dual.addCycleRow(basis, open, extra, sign);
    int entering = dual.step(working, leaving, sign);
    if (entering == FlowDual.NONE) {
      return State.INFEASIBLE;
    }
    return enter(basis, extra, entering) ? settle(basis, leaving, sign) : State.FAILED;
  }

  private State relieveTree(FlowBasis basis, OpenGraph open, int commodity, int top) {
    WorkingBasis working = basis.working;
    Forest forest = basis.forest;
    int base = commodity * forest.nodes;
    int slot = forest.slot[base + top];
    int extra = -1;
    for (int c = 0; c < working.size; c++) {
      column[c] =
          working.commodity[c] != commodity
              ? 0
              : forest.incidence(
                  base,
                  top,
                  slots.tail(commodity, working.slot[c]),
                  slots.head(commodity, working.slot[c]));
      extra = column[c] != 0 ? c : extra;
    }
    if (extra >= 0) {
      // A cycle passes here, so its extra variable can take the leaving one's place in the tree.
      exchange(basis, commodity, top, working.slot[extra]);
      working.combine(extra, column);
      working.slot[extra] = slot;
      return relieveExtra(basis, open, extra);
    }
    double violation = primal.violation(commodity, slot);
    int sign = violation > 0 ? 1 : -1;
    int leaving = commodity * slots.count + slot;
    dual.begin(violation);
    dual.addCutRow(basis, open, commodity, top, sign);
    int entering = dual.step(working, leaving, sign);
    if (entering == FlowDual.NONE) {
      return State.INFEASIBLE;
    }
    exchange(basis, commodity, top, entering % slots.count);
    basis.state[entering] = FlowBasis.BASIC;
    return settle(basis, leaving, sign);
  }

  private void exchange(FlowBasis basis, int commodity, int top, int slot) {
    basis.forest.exchange(
        commodity * basis.forest.nodes,
        top,
        slot,
        slots.tail(commodity, slot),
        slots.head(commodity, slot),
        scratch);
    primal.touch(commodity);
  }

  /** Puts the entering variable in the place of an extra one. False if the pivot has vanished. */
  private boolean enter(FlowBasis basis, int extra, int entering) {
    WorkingBasis working = basis.working;
    if (entering < 0) {
      working.release(extra, ~entering);
      return true;
    }
    int commodity = entering / slots.count;
    int slot = entering % slots.count;
    Arrays.fill(column, 0, working.size, 0);
    for (int p = basis.cycle(commodity, slot, steps) - 1; p >= 0; p--) {
      int place = working.placeOf[slots.arc[FlowBasis.slotOf(steps[p])]];
      double way = steps[p] < 0 ? -1 : 1;
      for (int c = 0; c < working.size && place >= 0; c++) {
        column[c] += way * working.inverse[c][place];
      }
    }
    if (!(Math.abs(column[extra]) > 1e-8)) {
      return false;
    }
    working.replace(extra, column);
    working.commodity[extra] = commodity;
    working.slot[extra] = slot;
    basis.state[entering] = FlowBasis.BASIC;
    return true;
  }

  /** Moves the flows to the new basis: the flips, the leaving variable, then the extra ones. */
  private State settle(FlowBasis basis, int leaving, int sign) {
    for (int p = 0; p < dual.flipCount; p++) {
      int variable = dual.flips[p];
      basis.state[variable] = (byte) -basis.state[variable];
      primal.rest(basis, variable / slots.count, variable % slots.count);
    }
    if (leaving >= 0) {
      basis.state[leaving] = sign > 0 ? FlowBasis.AT_UPPER : FlowBasis.AT_LOWER;
      primal.rest(basis, leaving / slots.count, leaving % slots.count);
    }
    primal.fillTightArcs(basis);
    return State.UNFINISHED;
  }
}
