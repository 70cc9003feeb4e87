package org.hedgeway.smps.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hedgeway.core.program.Block;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.smps.internal.program.Program;

/** Makes the blocks of one stage. Each shares with the core every array that it does not change. */
final class StageBlocks {
  private static final int COSTS = 0;
  private static final int LOWER = 1;
  private static final int UPPER = 2;
  private static final int RIGHT_SIDES = 3;
  private static final int RANGES = 4;
  private static final int OWN = 5;
  private static final int LINKING = 6;
  private static final double WHOLE = 1e-9;

  /** The random place goes, times the factor, to this index of this array. */
  private record Slot(int place, int array, int index, double factor) {}

  private final double[][] core = new double[LINKING + 1][];
  private final List<Slot> slots = new ArrayList<>();
  private final boolean[] integer;
  private final String senses;
  private final SparseMatrix ownPattern;
  private final SparseMatrix linkingPattern;
  private final Block unchanged;

  /**
   * Cuts a stage out of the core.
   *
   * @param stage may be the one after the last, which is empty
   * @param weight multiplies the costs
   * @param constantWeight 0, or the cost for each unit of the objective's constant of a last
   *     column, fixed at 1, that stands for it
   */
  StageBlocks(Core source, int stage, double weight, double constantWeight) {
    Program program = source.program();
    int next = Math.min(stage + 1, source.stages());
    int left = source.firstColumn(stage);
    int width = source.firstColumn(next) - left;
    int top = source.firstRow(stage);
    int bottom = source.firstRow(next);
    int columns = constantWeight == 0 ? width : width + 1;
    double sign = program.isMaximise() ? -weight : weight;
    integer = new boolean[columns];
    Arrays.stream(program.getIntegers())
        .filter(j -> j >= left && j < left + width)
        .forEach(j -> integer[j - left] = true);
    core[COSTS] = Arrays.copyOfRange(program.getCosts(), left, left + columns);
    core[LOWER] = Arrays.copyOfRange(program.getLower(), left, left + columns);
    core[UPPER] = Arrays.copyOfRange(program.getUpper(), left, left + columns);
    if (columns > width) {
      core[COSTS][width] = constantWeight * program.getConstant();
      core[LOWER][width] = 1;
      core[UPPER][width] = 1;
    }
    for (int array = COSTS; array <= UPPER; array++) {
      for (int j = 0; j < columns; j++) {
        core[array][j] = stored(array, j, core[array][j] * (array == COSTS ? sign : 1));
      }
    }
    senses = program.getSenses().substring(top, bottom);
    core[RIGHT_SIDES] = Arrays.copyOfRange(program.getRightSides(), top, bottom);
    core[RANGES] = Arrays.copyOfRange(program.getRanges(), top, bottom);
    List<Place> places = source.places();
    ownPattern = pattern(source.matrix(), places, top, bottom, left, left + width);
    linkingPattern = pattern(source.matrix(), places, top, bottom, 0, left);
    core[OWN] = ownPattern.values();
    core[LINKING] = linkingPattern.values();
    for (int p = 0; p < places.size(); p++) {
      Place place = places.get(p);
      if (place.row() == Place.OBJECTIVE && place.column() < 0) {
        if (columns > width) {
          slots.add(new Slot(p, COSTS, width, -sign * constantWeight));
        }
      } else if (source.stage(place) == stage) {
        slots.add(slot(p, place, top, left, sign));
      }
    }
    unchanged =
        new Block(
            new LinearModel(
                core[COSTS],
                core[LOWER],
                core[UPPER],
                integer,
                matrix(ownPattern, core[OWN]),
                rowBounds(core, false),
                rowBounds(core, true)),
            matrix(linkingPattern, core[LINKING]));
  }

  private Slot slot(int index, Place place, int top, int left, double sign) {
    int row = place.row() - top;
    int column = place.column() - left;
    if (place.isEntry()) {
      return column >= 0
          ? new Slot(index, OWN, Core.position(ownPattern, row, column), 1)
          : new Slot(index, LINKING, Core.position(linkingPattern, row, place.column()), 1);
    }
    return switch (place.row()) {
      case Place.OBJECTIVE -> new Slot(index, COSTS, column, sign);
      case Place.LOWER -> new Slot(index, LOWER, column, 1);
      case Place.UPPER -> new Slot(index, UPPER, column, 1);
      default -> new Slot(index, place.column() == Place.RANGE ? RANGES : RIGHT_SIDES, row, 1);
    };
  }

  /** The block with the core's numbers. */
  Block unchanged() {
    return unchanged;
  }

  /** The block with these numbers at the random places. */
  Block block(double[] values) {
    double[][] data = core.clone();
    for (Slot slot : slots) {
      double value = stored(slot.array, slot.index, slot.factor * values[slot.place]);
      if (Double.compare(value, core[slot.array][slot.index]) != 0) {
        if (data[slot.array] == core[slot.array]) {
          data[slot.array] = core[slot.array].clone();
        }
        data[slot.array][slot.index] = value;
      }
    }
    LinearModel base = unchanged.model();
    boolean sameRows = data[RIGHT_SIDES] == core[RIGHT_SIDES] && data[RANGES] == core[RANGES];
    return new Block(
        new LinearModel(
            data[COSTS],
            data[LOWER],
            data[UPPER],
            integer,
            data[OWN] == core[OWN] ? base.matrix() : matrix(ownPattern, data[OWN]),
            sameRows ? base.rowLower() : shared(rowBounds(data, false), base.rowLower()),
            sameRows ? base.rowUpper() : shared(rowBounds(data, true), base.rowUpper())),
        data[LINKING] == core[LINKING]
            ? unchanged.linking()
            : matrix(linkingPattern, data[LINKING]));
  }

  /** A number as blocks hold it: an integer column has whole bounds, and zero has no sign. */
  private double stored(int array, int index, double value) {
    if ((array == LOWER || array == UPPER) && integer[index]) {
      return (array == LOWER ? Math.ceil(value - WHOLE) : Math.floor(value + WHOLE)) + 0.0;
    }
    return value + 0.0;
  }

  private double[] rowBounds(double[][] data, boolean upper) {
    double[] bounds = new double[senses.length()];
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] =
          upper
              ? Core.rowUpper(senses.charAt(i), data[RIGHT_SIDES][i], data[RANGES][i])
              : Core.rowLower(senses.charAt(i), data[RIGHT_SIDES][i], data[RANGES][i]);
    }
    return bounds;
  }

  private static double[] shared(double[] array, double[] original) {
    return Arrays.equals(array, original) ? original : array;
  }

  /** A rectangle of the matrix, with a stored zero wherever only scenarios have an entry. */
  private static SparseMatrix pattern(
      SparseMatrix matrix, List<Place> places, int top, int bottom, int left, int right) {
    Map<Integer, List<Integer>> random = new TreeMap<>();
    for (Place place : places) {
      if (place.isEntry() && place.column() >= left && place.column() < right) {
        random.computeIfAbsent(place.row(), _ -> new ArrayList<>()).add(place.column());
      }
    }
    int[] starts = new int[bottom - top + 1];
    IntStream.Builder kept = IntStream.builder();
    for (int i = top; i < bottom; i++) {
      IntStream own = Arrays.stream(matrix.indices(), matrix.starts()[i], matrix.starts()[i + 1]);
      if (random.containsKey(i)) {
        own = IntStream.concat(own, random.get(i).stream().mapToInt(j -> j)).sorted().distinct();
      }
      int[] row = own.filter(j -> j >= left && j < right).toArray();
      for (int column : row) {
        kept.add(column - left);
      }
      starts[i - top + 1] = starts[i - top] + row.length;
    }
    int[] indices = kept.build().toArray();
    double[] values = new double[indices.length];
    for (int i = top; i < bottom; i++) {
      for (int p = starts[i - top]; p < starts[i - top + 1]; p++) {
        int at = Core.position(matrix, i, indices[p] + left);
        values[p] = at < 0 ? 0 : matrix.values()[at];
      }
    }
    return new SparseMatrix(starts, indices, values);
  }

  /** The pattern with these values, less any zeros among them. */
  private static SparseMatrix matrix(SparseMatrix pattern, double[] values) {
    if (Arrays.stream(values).noneMatch(value -> value == 0)) {
      return new SparseMatrix(pattern.starts(), pattern.indices(), values);
    }
    SparseMatrix.Builder matrix = new SparseMatrix.Builder();
    for (int i = 0; i < pattern.rows(); i++) {
      for (int p = pattern.starts()[i]; p < pattern.starts()[i + 1]; p++) {
        matrix.add(pattern.indices()[p], values[p]);
      }
      matrix.endRow();
    }
    return matrix.build();
  }
}
