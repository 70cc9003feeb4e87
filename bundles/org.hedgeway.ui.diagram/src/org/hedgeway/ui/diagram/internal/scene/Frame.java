package org.hedgeway.ui.diagram.internal.scene;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Node;

/** How the coordinates of a network's nodes become positions in the diagram. */
public enum Frame {
  /** No node has coordinates. A unit is a pixel at the natural zoom. */
  FREE,
  /** By x and y, with y upwards. */
  PLANE,
  /** By latitude and longitude in the Mercator projection, centred on Greenwich. */
  MAP,
  /** The same, centred on the date line. */
  PACIFIC_MAP;

  private static final double DEGREE = 100;
  private static final double NEAR_POLE = 89;
  private static final double FARTHEST = 1e12;

  /** The frame that most of the nodes have coordinates in. */
  public static Frame of(List<Node> nodes) {
    List<Node> mapped = nodes.stream().filter(node -> MAP.position(node) != null).toList();
    long plane = nodes.stream().filter(node -> PLANE.position(node) != null).count();
    if (plane > mapped.size()) {
      return PLANE;
    }
    if (mapped.isEmpty()) {
      return FREE;
    }
    return PACIFIC_MAP.width(mapped) < MAP.width(mapped) - DEGREE ? PACIFIC_MAP : MAP;
  }

  /** Whether these are numbers, and small enough to draw with. */
  public static boolean isUsable(double x, double y) {
    return Math.abs(x) + Math.abs(y) < FARTHEST;
  }

  private double width(List<Node> nodes) {
    var across = nodes.stream().mapToDouble(node -> east(node.getLongitude())).summaryStatistics();
    return across.getMax() - across.getMin();
  }

  private double east(double longitude) {
    return DEGREE * (this == PACIFIC_MAP && longitude < 0 ? longitude + 360 : longitude);
  }

  /** Where a node's coordinates put it, or null if it has no usable ones in this frame. */
  public @Nullable Spot position(Node node) {
    if (this == FREE) {
      return null;
    }
    if (this == PLANE) {
      boolean usable = node.isSetX() && node.isSetY() && isUsable(node.getX(), node.getY());
      return usable ? new Spot(node.getX(), -node.getY()) : null;
    }
    if (!(node.isSetLatitude() && Math.abs(node.getLatitude()) <= 90)
        || !(node.isSetLongitude() && Math.abs(node.getLongitude()) <= 360)) {
      return null;
    }
    double latitude = Math.toRadians(Math.clamp(node.getLatitude(), -NEAR_POLE, NEAR_POLE));
    double north = Math.toDegrees(Math.log(Math.tan(Math.PI / 4 + latitude / 2)));
    return new Spot(east(node.getLongitude()), -DEGREE * north);
  }

  /** The coordinates of a position: x and y, or longitude and latitude to about ten centimetres. */
  public Spot coordinates(Spot position) {
    if (this == FREE || this == PLANE) {
      return new Spot(tidy(position.x()), tidy(-position.y()));
    }
    double longitude = Math.IEEEremainder(position.x() / DEGREE, 360);
    double latitude = Math.toDegrees(Math.atan(Math.sinh(Math.toRadians(-position.y() / DEGREE))));
    return new Spot(Math.round(longitude * 1e6) / 1e6, Math.round(latitude * 1e6) / 1e6);
  }

  /** Drops the last digits, in which sums of grid steps differ from round numbers. */
  private static double tidy(double value) {
    return new java.math.BigDecimal(value).round(new java.math.MathContext(10)).doubleValue();
  }
}
