package org.hedgeway.network.internal.cuts;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.hedgeway.core.structure.Cut;

/** Builds an inequality {@code flows + design <= constant}, as the literature writes them. */
final class FlowRow {
  /** A coefficient below this share of the largest is rounding error. */
  private static final double NOISE = 1e-11;

  private final Flows flows;

  /** The columns in [0, 1]. A two-way arc may come twice. */
  private final Map<Integer, Double> design = new TreeMap<>();

  /** Twice the column, and 1 more if its coefficient is -1. Each comes once. */
  private int[] entries = new int[32];

  private int size;
  private double constant;
  private double largest;

  FlowRow(Flows flows) {
    this.flows = flows;
  }

  /** Adds one commodity's flow to the left side, with the sign 1 or -1. */
  void flow(int commodity, int direction, int sign) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size++] = 2 * flows.column(commodity, direction) + (sign < 0 ? 1 : 0);
  }

  void flow(int[] commodities, int direction, int sign) {
    for (int k : commodities) {
      flow(k, direction, sign);
    }
  }

  /** Adds a multiple of a direction's y to the left side. */
  void open(int direction, double coefficient) {
    column(flows.arc(direction), coefficient);
  }

  /** Adds a multiple of 1 - y to the left side. */
  void closed(int direction, double coefficient) {
    open(direction, -coefficient);
    constant(-coefficient);
  }

  /** Adds a multiple of a column in [0, 1] to the left side. */
  void column(int column, double coefficient) {
    design.merge(column, coefficient, Double::sum);
    largest = Math.max(largest, Math.abs(coefficient));
  }

  /** Adds to the right side. */
  void constant(double amount) {
    constant += amount;
    largest = Math.max(largest, Math.abs(amount));
  }

  boolean holdsFlows() {
    return size > 0;
  }

  /** The cut, with its columns in order. */
  Cut cut() {
    Arrays.sort(entries, 0, size);
    int[] columns = new int[size + design.size()];
    double[] values = new double[columns.length];
    double lower = 0 - constant;
    int count = 0;
    int p = 0;
    for (Map.Entry<Integer, Double> term : design.entrySet()) {
      for (; p < size && entries[p] / 2 < term.getKey(); p++) {
        columns[count] = entries[p] / 2;
        values[count++] = entries[p] % 2 == 0 ? -1 : 1;
      }
      if (Math.abs(term.getValue()) > NOISE * largest) {
        columns[count] = term.getKey();
        values[count++] = -term.getValue();
      } else {
        lower += Math.min(0, term.getValue());
      }
    }
    for (; p < size; p++) {
      columns[count] = entries[p] / 2;
      values[count++] = entries[p] % 2 == 0 ? -1 : 1;
    }
    return new Cut(Arrays.copyOf(columns, count), Arrays.copyOf(values, count), lower);
  }
}
