package org.hedgeway.network.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.model.study.Series;

/** Turns the model's columns of one quantity into a row for each scenario. */
final class ScenarioTable {
  private record Column(int position, double[] values) {}

  private final Quantity quantity;
  private final Roster scenarios;
  private final double[] base;
  private final List<Column> columns = new ArrayList<>();

  ScenarioTable(Quantity quantity, int width, Roster scenarios) {
    this.quantity = quantity;
    this.scenarios = scenarios;
    base = new double[width];
  }

  /** Checks and enters one column. */
  void put(int position, double baseValue, @Nullable Series series, String owner) {
    base[position] = quantity.check(baseValue, owner);
    if (series == null) {
      return;
    }
    double[] values = Objects.requireNonNullElse(series.getValues(), new double[0]);
    int count = scenarios.names().size();
    if (values.length != count) {
      throw new InputException(
          quantity.label()
              + " of "
              + owner
              + " has "
              + values.length
              + " values for "
              + count
              + " scenarios",
          "Give one value for each scenario.");
    }
    for (int s = 0; s < count; s++) {
      if (!Double.isNaN(values[s]) && !quantity.allows(values[s])) {
        quantity.check(values[s], owner + " in " + scenarios.describe(s));
      }
    }
    columns.add(new Column(position, values));
  }

  /** At least one row. Those that equal the first are the same array. */
  double[][] rows() {
    double[][] rows = new double[Math.max(1, scenarios.names().size())][];
    if (columns.isEmpty() || scenarios.names().isEmpty()) {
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
