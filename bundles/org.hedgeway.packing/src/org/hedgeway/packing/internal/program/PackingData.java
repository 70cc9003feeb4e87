package org.hedgeway.packing.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hedgeway.core.program.ScenarioTree;

/**
 * A set packing problem as plain data. Pattern i has the id i, and the ids of each scenario's
 * offers go on from the last pattern's.
 *
 * @param offers by scenario
 */
public record PackingData(
    String name,
    List<String> items,
    Sets patterns,
    List<ScenarioTree.Node> scenarios,
    List<Sets> offers) {

  /** Columns, and the name of each. */
  public record Sets(List<Column> columns, List<String> names) {
    public int size() {
      return columns.size();
    }
  }

  /** The number of columns in each scenario's block: the most offers that one has. */
  public int width() {
    return offers.stream().mapToInt(Sets::size).max().orElse(0);
  }

  /**
   * An estimate of the number of ways to pack the largest scenario, with the patterns. Of n sets of
   * which two are disjoint at the chance q, {@code C(n, m) q^(m (m - 1) / 2)} choices of m are.
   */
  public double packings() {
    List<Column> sets = new ArrayList<>(patterns.columns());
    offers.stream()
        .max(Comparator.comparingInt(Sets::size))
        .ifPresent(largest -> sets.addAll(largest.columns()));
    double[] shares = new double[items.size()];
    sets.forEach(set -> Arrays.stream(set.items()).forEach(k -> shares[k] += 1.0 / sets.size()));
    double disjoint = Arrays.stream(shares).reduce(1, (q, f) -> q * Math.max(0, 1 - f * f));
    double sum = 1;
    double term = 1;
    for (int m = 1; m <= sets.size() && term > 0 && Double.isFinite(term); m++) {
      term *= (sets.size() - m + 1.0) / m * Math.pow(disjoint, m - 1);
      sum += term;
    }
    return sum;
  }
}
