package org.hedgeway.search.internal;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.core.structure.Cut;

/**
 * A part of the search space, as plain data.
 *
 * @param rows hold in this region only
 * @param bound no solution in the region costs less
 */
public record Region(Box box, List<Cut> rows, double bound) implements Serializable {
  /** Everything, with no bound known. */
  public static final Region ALL = new Region(Box.ALL, List.of(), Double.NEGATIVE_INFINITY);

  /** The points in both regions. */
  public Region and(Region other) {
    List<Cut> both =
        other.rows.isEmpty() ? rows : Stream.concat(rows.stream(), other.rows.stream()).toList();
    return new Region(box.and(other.box), both, Math.max(bound, other.bound));
  }

  /** This region, with a bound that is taken if it is higher. */
  public Region raised(double newBound) {
    return newBound > bound ? new Region(box, rows, newBound) : this;
  }
}
