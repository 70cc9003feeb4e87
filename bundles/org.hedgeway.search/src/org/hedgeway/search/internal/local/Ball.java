package org.hedgeway.search.internal.local;

import java.io.Serializable;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LinearModel;

/**
 * The points within a Hamming distance of a binary centre z. In the unit box that distance is
 * linear: {@code Delta(x) = sum_{z_j = 1} (1 - x_j) + sum_{z_j = 0} x_j}.
 *
 * @param columns the binary columns that count
 * @param ones those of them that are 1 at the centre; not to be changed
 */
public record Ball(int[] columns, BitSet ones, int radius) implements Serializable {
  /** A distance this little above a whole number is that number. */
  private static final double ROUNDING = 1e-9;

  /** The ball around the binary point that is nearest to this one. Radius 0 holds that alone. */
  public static Ball around(int[] columns, double[] point, int radius) {
    BitSet ones = new BitSet();
    for (int j : columns) {
      ones.set(j, point[j] >= 0.5);
    }
    return new Ball(columns, ones, radius);
  }

  /** The same, made larger if need be so that it holds the fractional point too. */
  public static Ball covering(int[] columns, double[] point, int leastRadius) {
    Ball ball = around(columns, point, leastRadius);
    return ball.withRadius(Math.max(leastRadius, (int) Math.ceil(ball.distance(point) - ROUNDING)));
  }

  /** The model's integer columns that can take the values 0 and 1, and no other. */
  public static int[] binaries(LinearModel model) {
    return IntStream.range(0, model.columns())
        .filter(j ->
            model.integer()[j]
                && Math.ceil(model.lower()[j]) == 0
                && Math.floor(model.upper()[j]) == 1)
        .toArray();
  }

  public Ball withRadius(int newRadius) {
    return new Ball(columns, ones, newRadius);
  }

  /** Delta at a point of the unit box. */
  public double distance(double[] point) {
    double sum = 0;
    for (int j : columns) {
      sum += ones.get(j) ? 1 - point[j] : point[j];
    }
    return sum;
  }

  public boolean contains(double[] point) {
    return distance(point) <= radius + ROUNDING;
  }

  /** Whether it holds every point. */
  public boolean isWhole() {
    return radius >= columns.length;
  }

  /** The row {@code Delta <= radius}. */
  public Cut inside() {
    return row(-1, radius);
  }

  /** The row {@code Delta >= radius + 1}, which every binary point outside the ball meets. */
  public Cut outside() {
    return row(1, radius + 1);
  }

  /** {@code sign * Delta >= sign * side}, with the constant of Delta moved to the right. */
  private Cut row(int sign, int side) {
    double[] values = new double[columns.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = ones.get(columns[i]) ? -sign : sign;
    }
    return new Cut(columns, values, sign * (side - ones.cardinality()));
  }
}
