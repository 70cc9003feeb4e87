package org.hedgeway.ui.diagram.internal.scene;

import java.util.Collection;
import java.util.List;

/** An upright rectangle, which may have no width or height. */
public record Box(double left, double top, double right, double bottom) {
  /** The box with these opposite corners. */
  public static Box between(Spot a, Spot b) {
    return around(List.of(a, b));
  }

  public static Box centred(Spot centre, double width, double height) {
    Spot half = new Spot(width / 2, height / 2);
    return between(centre.minus(half), centre.plus(half));
  }

  /** The smallest box that holds the points; the origin if there are none. */
  public static Box around(Collection<Spot> spots) {
    if (spots.isEmpty()) {
      return new Box(0, 0, 0, 0);
    }
    double left = Double.POSITIVE_INFINITY;
    double top = left;
    double right = -left;
    double bottom = -left;
    for (Spot spot : spots) {
      left = Math.min(left, spot.x());
      top = Math.min(top, spot.y());
      right = Math.max(right, spot.x());
      bottom = Math.max(bottom, spot.y());
    }
    return new Box(left, top, right, bottom);
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public Spot corner() {
    return new Spot(left, top);
  }

  public Spot centre() {
    return new Spot((left + right) / 2, (top + bottom) / 2);
  }

  public Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  public Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  public boolean contains(Spot spot) {
    return left <= spot.x() && spot.x() <= right && top <= spot.y() && spot.y() <= bottom;
  }

  public boolean contains(Box other) {
    return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
  }

  public boolean meets(Box other) {
    return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
  }

  /** Whether the segment between two points runs through this box. */
  public boolean meets(Spot start, Spot end) {
    return new java.awt.geom.Rectangle2D.Double(left, top, width(), height())
        .intersectsLine(start.x(), start.y(), end.x(), end.y());
  }
}
