package org.hedgeway.ui.diagram.internal.scene;

import java.util.List;
import java.util.stream.IntStream;

/** The outline of a mark: a regular polygon. */
public enum Shape {
  TRIANGLE(3, -90, 1.45),
  HEXAGON(6, 0, 1.15),
  SQUARE(4, 45, 1.3),
  DIAMOND(4, 0, 1.3),
  DISC(24, 0, 1);

  private final int sides;
  private final double turn;
  private final double reach;

  Shape(int sides, double degrees, double reach) {
    this.sides = sides;
    turn = Math.toRadians(degrees);
    this.reach = reach;
  }

  /** The corners, such that it looks about as large as a disc of this radius. */
  public List<Spot> corners(Spot centre, double radius) {
    return IntStream.range(0, sides)
        .mapToDouble(i -> turn + 2 * Math.PI * i / sides)
        .mapToObj(angle -> new Spot(Math.cos(angle), Math.sin(angle)).times(reach * radius))
        .map(centre::plus)
        .toList();
  }
}
