package org.hedgeway.smps.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.smps.internal.program.Stage;

/** Finds stages, numbers and names in the core of a program whose arrays fit each other. */
public final class Core {
  private final Program program;
  private final int[] columnStarts;
  private final int[] rowStarts;

  public Core(Program program) {
    this.program = program;
    List<Stage> stages = program.getStages();
    columnStarts = new int[stages.size() + 1];
    rowStarts = new int[stages.size() + 1];
    for (int t = 0; t < stages.size(); t++) {
      columnStarts[t + 1] = columnStarts[t] + stages.get(t).getColumns();
      rowStarts[t + 1] = rowStarts[t] + stages.get(t).getRows();
    }
  }

  public Program program() {
    return program;
  }

  public int stages() {
    return columnStarts.length - 1;
  }

  public String stageName(int stage) {
    return program.getStages().get(stage).getName();
  }

  /** The first column of a stage. After the last stage, it is the number of columns. */
  public int firstColumn(int stage) {
    return columnStarts[stage];
  }

  /** The first row of a stage. After the last stage, it is the number of rows. */
  public int firstRow(int stage) {
    return rowStarts[stage];
  }

  public int stageOfColumn(int column) {
    return stageIn(columnStarts, column);
  }

  public int stageOfRow(int row) {
    return stageIn(rowStarts, row);
  }

  /** The stage whose block holds a place. The objective's constant is in the last. */
  public int stage(Place place) {
    if (place.row() >= 0) {
      return stageOfRow(place.row());
    }
    return place.column() >= 0 ? stageOfColumn(place.column()) : stages() - 1;
  }

  public SparseMatrix matrix() {
    return new SparseMatrix(
        program.getEntryStarts(), program.getEntryColumns(), program.getEntryValues());
  }

  /** The places that hold random numbers. */
  public List<Place> places() {
    return IntStream.range(0, program.getPlaceRows().length)
        .mapToObj(p -> new Place(program.getPlaceRows()[p], program.getPlaceColumns()[p]))
        .toList();
  }

  /** The core's number at a place. It is NaN for the range of a row that has none. */
  public double value(Place place) {
    int row = place.row();
    int column = place.column();
    if (place.isEntry()) {
      int at = position(matrix(), row, column);
      return at < 0 ? 0 : program.getEntryValues()[at];
    }
    return switch (row) {
      case Place.OBJECTIVE -> column < 0 ? 0 - program.getConstant() : program.getCosts()[column];
      case Place.LOWER -> program.getLower()[column];
      case Place.UPPER -> program.getUpper()[column];
      default -> (column == Place.RANGE ? program.getRanges() : program.getRightSides())[row];
    };
  }

  /** A place in words, such as "cost of x1". */
  public String describe(Place place) {
    String column = place.column() < 0 ? "" : program.getColumnNames()[place.column()];
    return switch (place.row()) {
      case Place.OBJECTIVE ->
          column.isEmpty()
              ? "right-hand side of the objective"
              : (program.isMaximise() ? "profit of " : "cost of ") + column;
      case Place.LOWER -> "lower bound of " + column;
      case Place.UPPER -> "upper bound of " + column;
      default ->
          switch (place.column()) {
                case Place.RIGHT_SIDE -> "right-hand side of ";
                case Place.RANGE -> "range of ";
                default -> "entry of " + column + " in ";
              }
              + program.getRowNames()[place.row()];
    };
  }

  /** The least value of a row. A range widens it as MPS defines; NaN is none. */
  public static double rowLower(char sense, double rightSide, double range) {
    if (sense == 'L') {
      return Double.isNaN(range) ? Double.NEGATIVE_INFINITY : rightSide - Math.abs(range);
    }
    return sense == 'E' && range < 0 ? rightSide + range : rightSide;
  }

  /** The greatest value of a row. */
  public static double rowUpper(char sense, double rightSide, double range) {
    if (sense == 'G') {
      return Double.isNaN(range) ? Double.POSITIVE_INFINITY : rightSide + Math.abs(range);
    }
    return sense == 'E' && range > 0 ? rightSide + range : rightSide;
  }

  /** Where an entry is stored in a matrix whose rows are sorted, or a negative number. */
  public static int position(SparseMatrix matrix, int row, int column) {
    return Arrays.binarySearch(
        matrix.indices(), matrix.starts()[row], matrix.starts()[row + 1], column);
  }

  private static int stageIn(int[] starts, int index) {
    int stage = 0;
    while (starts[stage + 1] <= index) {
      stage++;
    }
    return stage;
  }
}
