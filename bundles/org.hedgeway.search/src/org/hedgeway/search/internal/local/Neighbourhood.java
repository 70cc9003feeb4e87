package org.hedgeway.search.internal.local;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.Region;

/** The binary points of a ball that lie in none of some other balls. */
public record Neighbourhood(Ball ball, List<Ball> excluded) implements Serializable {
  /** The ball's row, then one for each excluded ball. None of them is valid elsewhere. */
  public List<Cut> rows() {
    return Stream.concat(Stream.of(ball.inside()), excluded.stream().map(Ball::outside)).toList();
  }

  /** As a region for the tree, with no bound known. */
  public Region region() {
    return new Region(Box.ALL, rows(), Double.NEGATIVE_INFINITY);
  }

  public boolean contains(double[] point) {
    return ball.contains(point) && excluded.stream().noneMatch(other -> other.contains(point));
  }
}
