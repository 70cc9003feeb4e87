package org.hedgeway.packing.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.internal.structure.RecourseProver;
import org.hedgeway.engine.Stop;
import org.hedgeway.packing.internal.program.Column;

/**
 * Packs columns over a few items by depth-first search, with no LP. It branches on an item: one of
 * its columns is taken, or none.
 *
 * <p>With prices u, spread the reduced reward of each column j evenly over its items, and let item
 * k have the share {@code w_k = max(0, max over j with k of u_k + (r_j - u(j)) / |j|)}. Then {@code
 * w(j) >= r_j} for every column that is left, whatever u is. So the sum of the shares bounds the
 * reward, and taking j lowers that bound by {@code w(j) - r_j}.
 */
final class MaskSearch {
  /**
   * Who follows the search.
   *
   * @param firstId the id of the audit's column 0
   * @param forbidding a price of an item at which no column pays
   * @param work what it takes the audit to close a box
   */
  record Proof(RecourseProver.Audit audit, int firstId, double forbidding, int work) {}

  /** A branch must promise more than the best reward times this. */
  private static final double ROUNDING = 1 + 1e-13;

  private static final double[] NO_SHARES = {};
  private static final long WORK_BETWEEN_POLLS = 20_000;

  private final Packing packing;
  private final Stop stop;
  private final List<Column> columns;
  private final long[] masks;
  private final double[] spread;
  private final double[] prices;
  private final boolean[] used;
  private final int[] degrees;
  private final List<Column> taken = new ArrayList<>();
  private @Nullable Proof proof;
  private long work;
  private long nextPoll;

  /** A search that gives up after looking at columns so many times. */
  MaskSearch(Packing packing, List<Column> columns, double[] prices, long work, Stop stop) {
    this.packing = packing;
    this.columns = columns;
    this.prices = prices;
    this.work = work;
    this.stop = stop;
    nextPoll = work;
    used = new boolean[packing.gone.length];
    degrees = new int[used.length];
    masks = new long[columns.size()];
    spread = new double[masks.length];
    for (int j = 0; j < masks.length; j++) {
      Column column = columns.get(j);
      masks[j] = column.mask();
      spread[j] = column.reducedReward(prices) / column.items().length;
    }
  }

  /** Returns whether it is proven that these columns hold nothing better than the best packing. */
  boolean run() {
    int[] open = new int[masks.length];
    int count = 0;
    for (int j = 0; j < open.length; j++) {
      if (!packing.overlapsSettled(columns.get(j))) {
        open[count++] = j;
      }
    }
    search(open, count, 0);
    return work >= 0;
  }

  /** The same, with every step shown to an audit. */
  boolean run(Proof follower) {
    proof = follower;
    return run();
  }

  private void search(int[] open, int size, double reward) {
    if (reward > packing.bestReward()) {
      packing.offer(taken);
    }
    int count = size;
    double[] shares = count == 0 ? NO_SHARES : new double[used.length];
    while (count > 0 && spend(count + used.length)) {
      double bound = reward + share(open, count, shares);
      if (!promises(bound)) {
        close(shares);
        return;
      }
      int item = scarcestItem();
      // The item's columns leave the list, and so do those that cannot pay, unless each
      // would cost the audit a box.
      int[] branches = new int[degrees[item]];
      int branchCount = 0;
      int rest = 0;
      for (int p = 0; p < count; p++) {
        Column column = columns.get(open[p]);
        if (proof == null && !promises(bound + column.reducedReward(shares))) {
          continue;
        }
        if (Arrays.binarySearch(column.items(), item) >= 0) {
          branches[branchCount++] = open[p];
        } else {
          open[rest++] = open[p];
        }
      }
      count = rest;
      int[] child = new int[count];
      for (int b = 0; b < branchCount; b++) {
        Column column = columns.get(branches[b]);
        if (proof instanceof Proof shown) {
          shown.audit().split(column.id() - shown.firstId(), 0, true);
        }
        if (promises(bound + column.reducedReward(shares)) && spend(count)) {
          take(column, open, count, child, reward);
        } else {
          close(shares);
        }
      }
    }
    close(NO_SHARES);
  }

  /** An item that is used up may have any price, since its row is tight. */
  private void close(double[] shares) {
    if (proof instanceof Proof shown && spend(shown.work())) {
      double[] duals = new double[used.length];
      for (int k = 0; k < duals.length; k++) {
        duals[k] =
            used[k] || packing.gone[k] ? -shown.forbidding() : k < shares.length ? -shares[k] : 0;
      }
      shown.audit().close(duals);
    }
  }

  private void take(Column column, int[] open, int count, int[] child, double reward) {
    boolean wide = used.length > Long.SIZE;
    column.mark(used, true);
    long mask = column.mask();
    int size = 0;
    for (int p = 0; p < count; p++) {
      if ((masks[open[p]] & mask) == 0 || wide && !columns.get(open[p]).meets(used)) {
        child[size++] = open[p];
      }
    }
    taken.add(column);
    search(child, size, reward + column.reward());
    taken.removeLast();
    column.mark(used, false);
  }

  /** Works out the share and the number of columns of each item, and returns the shares' sum. */
  private double share(int[] open, int count, double[] shares) {
    Arrays.fill(shares, 0);
    Arrays.fill(degrees, 0);
    for (int p = 0; p < count; p++) {
      double extra = spread[open[p]];
      for (int item : columns.get(open[p]).items()) {
        shares[item] = Math.max(shares[item], prices[item] + extra);
        degrees[item]++;
      }
    }
    double sum = 0;
    for (double share : shares) {
      sum += share;
    }
    return sum;
  }

  /** The item that is worth most for each branch that it causes. */
  private int scarcestItem() {
    int best = -1;
    for (int k = 0; k < degrees.length; k++) {
      if (degrees[k] > 0 && (best < 0 || prices[k] * degrees[best] > prices[best] * degrees[k])) {
        best = k;
      }
    }
    return best;
  }

  private boolean promises(double bound) {
    return bound > ROUNDING * packing.bestReward();
  }

  private boolean spend(int amount) {
    work -= amount;
    if (work >= 0 && work < nextPoll) {
      nextPoll = work - WORK_BETWEEN_POLLS;
      work = stop.requested() ? -1 : work;
    }
    return work >= 0;
  }
}
