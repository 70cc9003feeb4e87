package org.hedgeway.benders.internal.accelerated;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.Region;

/**
 * The designs in which some binary columns have given values.
 *
 * @param point holds those values, once rounded, by column
 */
record Face(int[] columns, double[] point) {
  /** A binary column this close to 0 or 1 counts as settled. */
  private static final double NEAR = 0.1;

  /** The face of the binary columns that are near the same bound in all these points. */
  static Face settledIn(List<double[]> points, LinearModel first) {
    double[] last = points.getLast();
    return new Face(
        binaries(first)
            .filter(j -> points.stream().allMatch(y -> Math.abs(y[j] - Math.rint(last[j])) < NEAR))
            .toArray(),
        last);
  }

  static IntStream binaries(LinearModel first) {
    return IntStream.range(0, first.columns())
        .filter(j -> first.integer()[j] && first.lower()[j] == 0 && first.upper()[j] == 1);
  }

  /** How far a point is from the face in one of its columns. */
  double distance(int column, double[] from) {
    return Math.abs(from[column] - Math.rint(point[column]));
  }

  Region region() {
    double[] values = Arrays.stream(columns).mapToDouble(j -> Math.rint(point[j])).toArray();
    return new Region(new Box(columns, values, values), List.of(), Double.NEGATIVE_INFINITY);
  }

  /** {@code sum_closed y + sum_open (1 - y) >= 1}. */
  Cut leave() {
    double[] signs = Arrays.stream(columns).mapToDouble(j -> point[j] < 0.5 ? 1 : -1).toArray();
    return new Cut(columns, signs, 1 - Arrays.stream(signs).filter(sign -> sign < 0).count());
  }

  /** All other designs. */
  Region rest() {
    return columns.length == 0
        ? Region.ALL.raised(Double.POSITIVE_INFINITY)
        : new Region(Box.ALL, List.of(leave()), Double.NEGATIVE_INFINITY);
  }
}
