package org.hedgeway.ui.diagram.internal.scene;

/** A point or a step in the plane. As on a screen, y grows downwards. */
public record Spot(double x, double y) {
  public static final Spot ZERO = new Spot(0, 0);

  public Spot plus(Spot other) {
    return new Spot(x + other.x, y + other.y);
  }

  public Spot minus(Spot other) {
    return new Spot(x - other.x, y - other.y);
  }

  public Spot times(double factor) {
    return new Spot(x * factor, y * factor);
  }

  public double dot(Spot other) {
    return x * other.x + y * other.y;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Spot other) {
    return minus(other).length();
  }

  /** The step of length one in this direction; to the right if there is no direction. */
  public Spot unit() {
    double length = length();
    return length == 0 ? new Spot(1, 0) : times(1 / length);
  }

  /** This step, turned a quarter to the right. */
  public Spot turned() {
    return new Spot(-y, x);
  }

  /** The nearest point of a grid. */
  public Spot snapped(double step) {
    return new Spot(Math.rint(x / step) * step, Math.rint(y / step) * step);
  }

  /** The distance to the segment between two points. */
  public double distance(Spot start, Spot end) {
    return java.awt.geom.Line2D.ptSegDist(start.x, start.y, end.x, end.y, x, y);
  }
}
