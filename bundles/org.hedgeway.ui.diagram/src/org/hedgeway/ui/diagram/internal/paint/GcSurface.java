package org.hedgeway.ui.diagram.internal.paint;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** Paints with SWT. */
public final class GcSurface implements Surface {
  private final GC gc;
  private final Spot origin;
  private final TextSizes sizes;

  /** A surface whose point {@code origin} is the top left of the graphics context. */
  public GcSurface(GC gc, Spot origin, TextSizes sizes) {
    this.gc = gc;
    this.origin = origin;
    this.sizes = sizes;
    gc.setAntialias(SWT.ON);
    gc.setFont(sizes.font());
  }

  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
  }

  @Override
  public void line(List<Spot> points, Pen pen) {
    gc.setForeground(colour(pen.colour()));
    LineAttributes line = new LineAttributes((float) pen.width(), SWT.CAP_FLAT, SWT.JOIN_BEVEL);
    if (pen.dash() > 0) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = new float[] {(float) pen.dash(), (float) pen.gap()};
    }
    gc.setLineAttributes(line);
    Path path = path(points);
    gc.drawPath(path);
    path.dispose();
  }

  @Override
  public void polygon(List<Spot> corners, int colour) {
    fill(path(corners), colour);
  }

  @Override
  public void disc(Spot centre, double radius, int colour) {
    Path path = new Path(gc.getDevice());
    float size = (float) (2 * radius);
    path.addArc(x(centre.x() - radius), y(centre.y() - radius), size, size, 0, 360);
    fill(path, colour);
  }

  @Override
  public void plate(Box box, int colour, double opacity) {
    gc.setBackground(colour(colour));
    gc.setAlpha((int) (255 * opacity));
    gc.fillRoundRectangle(
        Math.round(x(box.left())),
        Math.round(y(box.top())),
        (int) box.width(),
        (int) box.height(),
        8,
        8);
    gc.setAlpha(255);
  }

  @Override
  public void text(String text, Spot corner, int colour) {
    gc.setForeground(colour(colour));
    gc.drawText(text, Math.round(x(corner.x())), Math.round(y(corner.y())), SWT.DRAW_TRANSPARENT);
  }

  @Override
  public Spot measure(String text) {
    return sizes.of(text);
  }

  private void fill(Path path, int colour) {
    gc.setBackground(colour(colour));
    gc.fillPath(path);
    path.dispose();
  }

  private Path path(List<Spot> points) {
    Path path = new Path(gc.getDevice());
    path.moveTo(x(points.getFirst().x()), y(points.getFirst().y()));
    for (Spot point : points.subList(1, points.size())) {
      path.lineTo(x(point.x()), y(point.y()));
    }
    return path;
  }

  private float x(double x) {
    return (float) (x - origin.x());
  }

  private float y(double y) {
    return (float) (y - origin.y());
  }
}
