package org.hedgeway.ui.diagram.internal.scene;

import java.util.ArrayList;
import java.util.List;

/** The line of a link in pixels, from the rim of one node to the rim of another. */
public record Curve(List<Spot> points, Box bounds) {
  private static final int LOOP_STEPS = 24;

  private static Curve of(List<Spot> points) {
    return new Curve(points, Box.around(points));
  }

  /**
   * A parabola between two nodes.
   *
   * @param bend how far its middle lies to the right of the straight line
   * @param rim how far from the centres it starts and ends
   */
  public static Curve between(Spot from, Spot to, double bend, double rim) {
    Spot control = from.plus(to).times(0.5).plus(to.minus(from).unit().turned().times(2 * bend));
    double gap = Math.min(rim, from.distance(control) / 2);
    Spot start = from.plus(control.minus(from).unit().times(gap));
    Spot end = to.plus(control.minus(to).unit().times(gap));
    // With this many steps, no chord is further than a quarter of a pixel from the parabola.
    int steps = Math.clamp((long) Math.ceil(2 * Math.sqrt(Math.abs(bend))), 1, 40);
    List<Spot> points = new ArrayList<>(steps + 1);
    for (int i = 0; i <= steps; i++) {
      double t = (double) i / steps;
      double s = 1 - t;
      points.add(start.times(s * s).plus(control.times(2 * s * t)).plus(end.times(t * t)));
    }
    return of(points);
  }

  /** A circle of this radius that leaves a node at the top and returns to it. */
  public static Curve loop(Spot node, double radius, double rim) {
    Spot centre = node.plus(new Spot(0, -radius));
    double hidden = 2 * Math.asin(Math.min(1, rim / (2 * radius)));
    List<Spot> points = new ArrayList<>();
    for (int i = 0; i <= LOOP_STEPS; i++) {
      double angle = hidden + (2 * Math.PI - 2 * hidden) * i / LOOP_STEPS;
      points.add(centre.plus(new Spot(Math.sin(angle), Math.cos(angle)).times(radius)));
    }
    return of(points);
  }

  public Spot start() {
    return points.getFirst();
  }

  public Spot end() {
    return points.getLast();
  }

  public double length() {
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      length += points.get(i).distance(points.get(i - 1));
    }
    return length;
  }

  /** The point at a fraction of the way. */
  public Spot at(double fraction) {
    double index = fraction * (points.size() - 1);
    int before = Math.min((int) index, points.size() - 2);
    Spot start = points.get(before);
    return start.plus(points.get(before + 1).minus(start).times(index - before));
  }

  public Curve reversed() {
    return new Curve(points.reversed(), bounds);
  }

  /** This curve without so many pixels at its end, though never less than a point. */
  public Curve shortened(double pixels) {
    List<Spot> kept = new ArrayList<>(points);
    double left = pixels;
    Spot last = kept.removeLast();
    while (kept.size() > 1 && last.distance(kept.getLast()) <= left) {
      left -= last.distance(kept.getLast());
      last = kept.removeLast();
    }
    Spot back = kept.getLast().minus(last);
    kept.add(last.plus(back.unit().times(Math.min(left, back.length()))));
    return new Curve(kept, bounds);
  }

  public double distance(Spot spot) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < points.size(); i++) {
      nearest = Math.min(nearest, spot.distance(points.get(i - 1), points.get(i)));
    }
    return nearest;
  }

  public boolean meets(Box box) {
    if (bounds.meets(box)) {
      for (int i = 1; i < points.size(); i++) {
        if (box.meets(points.get(i - 1), points.get(i))) {
          return true;
        }
      }
    }
    return false;
  }
}
