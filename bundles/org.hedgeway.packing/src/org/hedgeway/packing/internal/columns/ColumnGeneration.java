package org.hedgeway.packing.internal.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.hedgeway.packing.internal.program.Column;

/**
 * Column generation for one packing problem (Wang, chapter 4): the LP over the columns that price
 * out, then the binary problem over those.
 *
 * <p>Any prices {@code u >= 0} bound the reward by {@code z = u . 1 + sum_j max(0, rc_j)} with
 * {@code rc_j = r_j - u(j)}, and a packing that holds column j earns at most {@code z + min(0,
 * rc_j)}. The binary optimum of the generated columns is no bound. The <em>exact finish</em>
 * therefore adds every column that could beat it, and solves again.
 */
final class ColumnGeneration {
  /**
   * The parts that are switched on.
   *
   * @param own whether to use the dense simplex and the search by masks, which suit few items
   */
  record Plan(boolean exactFinish, boolean deletion, boolean own) {}

  /** A column enters if its reduced reward is more than this share of the greatest reward. */
  static final double TOLERANCE = 1e-10;

  /** The LP counts as large from this many generated columns for each item. */
  private static final int LARGE = 3;

  private final Engine engine;
  private final Plan plan;
  private final Counter.Tally tally;
  private final BinarySolver binary;

  ColumnGeneration(Engine engine, Plan plan, int seed, Counter.Tally tally) {
    this.engine = engine;
    this.plan = plan;
    this.tally = tally;
    binary = new BinarySolver(engine, plan.own(), seed, tally);
  }

  /**
   * Improves the packing and its bound until the gap is met, the method ends or the stop comes.
   *
   * @param start the columns that are in the LP throughout, none of them empty
   */
  void solve(Packing packing, List<Column> start, Pricing pricing, double gap, Stop stop) {
    Restriction lp = new Restriction(packing, start, pricing);
    lp.generate(stop);
    if (stop.requested()) {
      return;
    }
    List<Column> columns = new ArrayList<>(start);
    columns.addAll(lp.generated);
    double most = binary.solve(packing, columns, lp.prices, false, gap, stop);
    if (!plan.exactFinish()
        || packing.bound() - packing.value() <= gap * Math.abs(packing.value())) {
      return;
    }
    double threshold = packing.bestReward() - lp.bound;
    List<Column> missing = lp.absent(pricing.above(lp.prices, threshold), threshold);
    if (!missing.isEmpty()) {
      tally.add(Counter.COLUMNS_OF_THE_FINISH, missing.size());
      columns.addAll(missing);
      columns.removeIf(column -> column.reducedReward(lp.prices) <= threshold);
      most = binary.solve(packing, columns, lp.prices, true, gap, stop);
    }
    packing.limit(most);
  }

  /** The generated columns, the last prices, and the bound that those prove. */
  private final class Restriction {
    final List<Column> generated = new ArrayList<>();
    double[] prices;
    double bound;
    private final Packing packing;
    private final List<Column> start;
    private final Pricing pricing;
    private final BitSet present = new BitSet();
    private final BitSet deletedOnce = new BitSet();

    Restriction(Packing packing, List<Column> start, Pricing pricing) {
      this.packing = packing;
      this.start = start;
      this.pricing = pricing;
      prices = new double[packing.gone.length];
    }

    /** Ends only when nothing prices out: a degenerate step may leave the LP's value as it is. */
    void generate(Stop stop) {
      double greatest = Math.max(Column.greatestReward(start), Column.greatestReward(price()));
      if (greatest == 0) {
        return;
      }
      double tolerance = TOLERANCE * greatest;
      try (Master master =
          plan.own()
              ? new DenseMaster(packing.gone, tolerance)
              : new EngineMaster(
                  engine, packing.gone, Math.scalb(1.0, Math.getExponent(greatest)))) {
        master.add(start);
        while (!stop.requested()) {
          prices = master.solve(stop);
          tally.add(Counter.PRICING_ROUNDS, 1);
          List<Column> entering = absent(price(), tolerance);
          if (entering.isEmpty()) {
            return;
          }
          if (plan.deletion() && generated.size() > LARGE * prices.length) {
            delete(master, 1e3 * tolerance);
          }
          entering.forEach(column -> present.set(column.id()));
          generated.addAll(entering);
          master.add(entering);
          tally.add(Counter.COLUMNS_GENERATED, entering.size());
        }
      }
    }

    /** Bounds the packing at the current prices, and returns the columns that gain at them. */
    private List<Column> price() {
      List<Column> gaining = pricing.above(prices, 0);
      bound = 0;
      for (int k = 0; k < prices.length; k++) {
        bound += packing.gone[k] ? 0 : prices[k];
      }
      for (List<Column> part : List.of(start, gaining)) {
        for (Column column : part) {
          bound += Math.max(0, column.reducedReward(prices));
        }
      }
      packing.limit(bound);
      return gaining;
    }

    /** A column that has come back stays, so that the rounds cannot cycle. */
    private void delete(Master master, double margin) {
      List<Column> going = new ArrayList<>();
      for (Column column : generated) {
        if (!deletedOnce.get(column.id()) && column.reducedReward(prices) < -margin) {
          going.add(column);
          deletedOnce.set(column.id());
          present.clear(column.id());
        }
      }
      generated.removeIf(column -> !present.get(column.id()));
      master.remove(going);
      tally.add(Counter.COLUMNS_DELETED, going.size());
    }

    /** Those of the columns that are not in the LP and whose reduced reward is above the least. */
    List<Column> absent(List<Column> columns, double least) {
      List<Column> absent = new ArrayList<>();
      for (Column column : columns) {
        if (!present.get(column.id()) && column.reducedReward(prices) > least) {
          absent.add(column);
        }
      }
      return absent;
    }
  }
}
