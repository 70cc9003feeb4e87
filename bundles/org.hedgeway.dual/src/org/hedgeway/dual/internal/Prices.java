package org.hedgeway.dual.internal;

import org.hedgeway.search.internal.NodeLp;

/**
 * What each scenario pays for its copy beyond its share of the first stage's costs. The mean over
 * the scenarios is 0. The arrays are never changed.
 *
 * @param step the bundle method's, or 0 before it has one
 */
record Prices(double[][] values, double step) implements NodeLp.Start {
  Prices moved(double[][] direction, double length) {
    double[][] next = new double[values.length][];
    for (int s = 0; s < next.length; s++) {
      next[s] = values[s].clone();
      for (int j = 0; j < next[s].length; j++) {
        next[s][j] += length * direction[s][j];
      }
    }
    return new Prices(next, step);
  }

  Prices withStep(double newStep) {
    return new Prices(values, newStep);
  }

  @Override
  public long bytes() {
    return values.length == 0 ? 0 : values.length * (16 + 8L * values[0].length);
  }
}
