package org.hedgeway.model.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.study.Series;

/** Turns the model's columns of one quantity into a row for each scenario. */
public final class ScenarioTable {
  private record Column(int position, double[] values) {}

  private final int scenarios;
  private final double[] base;
  private final List<Column> columns = new ArrayList<>();

  public ScenarioTable(int width, int scenarios) {
    this.scenarios = scenarios;
    base = new double[width];
  }

  /** Enters one column. A series has a value for each scenario. */
  public void put(int position, double baseValue, @Nullable Series series) {
    base[position] = baseValue;
    if (series != null && scenarios > 0) {
      columns.add(new Column(position, series.getValues()));
    }
  }

  /** The value of a quantity in one scenario, even if its series is too short. */
  public static double value(double base, @Nullable Series series, int scenario) {
    double[] values = series == null ? null : series.getValues();
    return values == null || scenario >= values.length || Double.isNaN(values[scenario])
        ? base
        : values[scenario];
  }

  /** At least one row. Those that equal the first are the same array. */
  public double[][] rows() {
    double[][] rows = new double[Math.max(1, scenarios)][];
    if (columns.isEmpty()) {
      Arrays.fill(rows, base);
      return rows;
    }
    for (int s = 0; s < rows.length; s++) {
      double[] row = base.clone();
      for (Column column : columns) {
        if (!Double.isNaN(column.values[s])) {
          row[column.position] = column.values[s];
        }
      }
      rows[s] = s > 0 && Arrays.equals(row, rows[0]) ? rows[0] : row;
    }
    return rows;
  }
}
