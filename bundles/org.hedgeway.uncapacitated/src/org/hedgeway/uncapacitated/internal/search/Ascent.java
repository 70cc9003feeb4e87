package org.hedgeway.uncapacitated.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.engine.Stop;

/**
 * The Lagrangian bound of a choice of sites, with a price v on the demand of each client in each
 * period, raised by deflected subgradient steps. With weights q, and q = 1 in the first period:
 *
 * <pre>
 * gain_ir = sum_j max(0, v_jr - C_ijr)
 * L(v)    = sum_r q_r sum_j v_jr + sum_i min(open_i, closed_i)
 * open_i  = a_i - sum_r q_r gain_ir      closed_i = sum_(r &gt; 0) q_r min(0, g_ir - gain_ir)
 * </pre>
 *
 * A site that stays closed may still open at the cost g in each period after the first. L(v) is a
 * bound for every v, and at best that of the strong LP.
 */
final class Ascent {
  /** The search that the bound is for. */
  interface Goal {
    /** The cost of the best solution; finite. */
    double best();

    /** A bound from here on is enough. */
    double cutoff();

    /** Tells of the sites that a better bound opens. The array is reused. */
    void suggest(boolean[] sites);
  }

  /** The share of the last direction that is added to a subgradient. */
  private static final double DEFLECTION = 0.5;

  /** After so many steps with no gain, their length is halved. */
  private static final int PATIENCE = 6;

  /** Steps aim this much above the best cost, so that a bound which can reach it soon does. */
  private static final double OVERSHOOT = 1.001;

  /** By site, at the best prices: open_i - closed_i. */
  final double[] reduced;

  /** By site: how often the latest steps opened it. */
  final double[] average;

  private final Offers[] periods;
  private final double[] weights;
  private final int[] first;
  private final double[][] gains;
  private final double[] trial;
  private final double[] caps;
  private final double[] direction;
  private final double[] trialReduced;
  private final boolean[] on;
  private final int[] serving;

  /** For a period and those that may follow it, whose shares are their weights. */
  Ascent(int sites, Offers own, List<Offers> later) {
    periods =
        Stream.concat(Stream.of(own), later.stream().filter(offers -> offers.period.share() > 0))
            .toArray(Offers[]::new);
    weights = new double[periods.length];
    first = new int[periods.length + 1];
    for (int r = 0; r < periods.length; r++) {
      weights[r] = r == 0 ? 1 : periods[r].period.share();
      first[r + 1] = first[r] + periods[r].clients();
    }
    gains = new double[periods.length][sites];
    trial = new double[first[periods.length]];
    caps = new double[trial.length];
    direction = new double[trial.length];
    reduced = new double[sites];
    average = new double[sites];
    trialReduced = new double[sites];
    on = new boolean[sites];
    serving = new int[sites];
  }

  /** Prices to start from: each client's second-best offer. */
  double[] firstPrices() {
    double[] prices = new double[trial.length];
    for (int r = 0; r < periods.length; r++) {
      int[] start = periods[r].start;
      for (int k = 0; k < periods[r].clients(); k++) {
        int p = Math.min(start[k] + 1, start[k + 1] - 1);
        prices[first[r] + k] = p < start[k] ? 0 : periods[r].cost[p];
      }
    }
    return prices;
  }

  /**
   * Raises the bound, and leaves the best prices in place of the given ones.
   *
   * @param open the sites that must open
   * @param free those that may
   */
  double raise(
      double[] prices,
      double[] costs,
      boolean[] open,
      boolean[] free,
      int steps,
      Goal goal,
      Stop stop) {
    // A price above the offer of an open site gains nothing.
    for (int r = 0; r < periods.length; r++) {
      for (int k = 0; k < periods[r].clients(); k++) {
        int p = periods[r].cheapest(k, open);
        int c = first[r] + k;
        caps[c] = p < 0 ? Double.POSITIVE_INFINITY : periods[r].cost[p];
        trial[c] = Math.min(prices[c], caps[c]);
      }
    }
    Arrays.fill(direction, 0);
    double best = Double.NEGATIVE_INFINITY;
    double factor = 1;
    int idle = 0;
    for (int step = 0; step < steps; step++) {
      double value = value(costs, open, free);
      double recent = Math.max(0.1, 1.0 / (step + 1));
      for (int i = 0; i < on.length; i++) {
        average[i] += recent * ((on[i] ? 1 : 0) - average[i]);
      }
      if (value > best) {
        best = value;
        idle = 0;
        System.arraycopy(trial, 0, prices, 0, trial.length);
        System.arraycopy(trialReduced, 0, reduced, 0, reduced.length);
        goal.suggest(on);
      } else if (++idle == PATIENCE) {
        factor /= 2;
        idle = 0;
      }
      if (best >= goal.cutoff() || factor < 0.01 || step % 8 == 0 && stop.requested()) {
        break;
      }
      double norm = deflect();
      if (norm < 1e-12) {
        break;
      }
      double length = factor * (goal.best() * OVERSHOOT - value) / norm;
      for (int c = 0; c < trial.length; c++) {
        trial[c] = Math.min(caps[c], Math.max(0, trial[c] + length * direction[c]));
      }
    }
    return best;
  }

  /** L at the trial prices. */
  private double value(double[] costs, boolean[] open, boolean[] free) {
    double sum = 0;
    for (int r = 0; r < periods.length; r++) {
      Offers offers = periods[r];
      double[] gain = gains[r];
      Arrays.fill(gain, 0);
      for (int k = 0; k < offers.clients(); k++) {
        double price = trial[first[r] + k];
        sum += weights[r] * price;
        for (int p = offers.start[k]; p < offers.start[k + 1] && offers.cost[p] < price; p++) {
          gain[offers.site[p]] += price - offers.cost[p];
        }
      }
    }
    for (int i = 0; i < on.length; i++) {
      double opened = costs[i] - gains[0][i];
      double closed = 0;
      for (int r = 1; r < periods.length; r++) {
        opened -= weights[r] * gains[r][i];
        closed += weights[r] * Math.min(0, periods[r].period.lateCost()[i] - gains[r][i]);
      }
      trialReduced[i] = opened - closed;
      on[i] = open[i] || free[i] && opened < closed;
      sum += on[i] ? opened : closed;
    }
    return sum;
  }

  /** Mixes the subgradient at the trial prices into the direction, and returns its squared norm. */
  private double deflect() {
    double norm = 0;
    for (int r = 0; r < periods.length; r++) {
      Offers offers = periods[r];
      for (int i = 0; i < on.length; i++) {
        serving[i] = on[i] || r > 0 && gains[r][i] > offers.period.lateCost()[i] ? 1 : 0;
      }
      for (int k = 0; k < offers.clients(); k++) {
        int c = first[r] + k;
        double price = trial[c];
        int unserved = 1;
        for (int p = offers.start[k]; p < offers.start[k + 1] && offers.cost[p] < price; p++) {
          unserved -= serving[offers.site[p]];
        }
        double slope = unserved + DEFLECTION * direction[c];
        direction[c] = slope > 0 && price >= caps[c] ? 0 : slope;
        norm += weights[r] * direction[c] * direction[c];
      }
    }
    return norm;
  }
}
