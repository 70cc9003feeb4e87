package org.hedgeway.ui.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.diagram.internal.paint.Backdrop;
import org.hedgeway.ui.diagram.internal.paint.GcSurface;
import org.hedgeway.ui.diagram.internal.paint.Inks;
import org.hedgeway.ui.diagram.internal.paint.Painter;
import org.hedgeway.ui.diagram.internal.paint.Surface;
import org.hedgeway.ui.diagram.internal.paint.Surface.Pen;
import org.hedgeway.ui.diagram.internal.paint.TextSizes;
import org.hedgeway.ui.diagram.internal.scene.AutoLayout;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Drawing;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/**
 * Shows a scene, and zooms and pans it. There are three kinds of points: those of the scene, the
 * pixels of the drawing (the scene times the zoom), and those of this widget (less the panning).
 */
public final class DiagramCanvas extends Canvas {
  private static final double SMALLEST_GRID = 18;

  /** Graphics libraries keep coordinates in fixed point, which limits a drawing's size. */
  private static final double LARGEST_DRAWING = 2e6;

  private final TextSizes sizes;
  private final Backdrop backdrop;
  private final List<Consumer<Surface>> overlays = new ArrayList<>();
  private Scene scene = Scene.EMPTY;
  private @Nullable Drawing drawing;
  private Inks inks = Inks.of(false);
  private Set<Object> selected = Set.of();
  private double scale = 1;
  private Spot origin = Spot.ZERO;
  private Spot size = new Spot(1, 1);
  private boolean snapping = true;
  private boolean fitted = true;

  DiagramCanvas(Composite parent) {
    super(parent, SWT.NO_BACKGROUND);
    sizes = new TextSizes(getFont());
    backdrop = new Backdrop(sizes);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, _ -> resized());
    addListener(SWT.ZoomChanged, _ -> backdrop.close());
    addListener(
        SWT.Dispose,
        _ -> {
          backdrop.close();
          sizes.close();
        });
    Palette.apply(
        this,
        () -> {
          inks = Inks.of(Palette.isDark());
          repaint();
        });
  }

  public Scene scene() {
    return scene;
  }

  /** Shows another scene. The view follows it until the user chooses a view or draws. */
  void setScene(Scene next) {
    scene = next;
    drawing = null;
    if (fitted) {
      fit();
    }
    repaint();
  }

  public Drawing drawing() {
    Drawing current = drawing;
    if (current == null) {
      current = new Drawing(scene, scale, sizes::of);
      drawing = current;
    }
    return current;
  }

  Inks inks() {
    return inks;
  }

  TextSizes sizes() {
    return sizes;
  }

  public double scale() {
    return scale;
  }

  /** The visible part of the drawing. */
  public Box view() {
    return Box.between(origin, origin.plus(size));
  }

  /** The pixel of the drawing at a point of this widget. */
  Spot pixel(int x, int y) {
    return origin.plus(new Spot(x, y));
  }

  Set<Object> selected() {
    return selected;
  }

  void setSelected(Set<Object> objects) {
    if (!objects.equals(selected)) {
      selected = objects;
      repaint();
    }
  }

  /** Adds something that is painted over each frame, in the pixels of the drawing. */
  void addOverlay(Consumer<Surface> overlay) {
    overlays.add(overlay);
  }

  void setSnapping(boolean on) {
    snapping = on;
    repaint();
  }

  /** The step of the grid in the scene: the least round number that is not crowded at this zoom. */
  double gridStep() {
    double least = SMALLEST_GRID / scale;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(factor -> factor * power)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(10 * power);
  }

  /** The point of the scene at a pixel of the drawing, on the grid if that is on. */
  Spot snap(Spot pixel) {
    return pixel.times(1 / scale).snapped(snapping ? gridStep() : gridStep() / 100);
  }

  /** Stops the view from following the scene. */
  void hold() {
    fitted = false;
  }

  /** Shows the whole scene, though no larger than looks natural. */
  void fit() {
    Box extent = scene.extent();
    Spot room =
        new Spot(Math.max(size.x() - 150, size.x() / 2), Math.max(size.y() - 80, size.y() / 2));
    double natural = scene.places().size() < 2 ? 1 : 2 * AutoLayout.EDGE / scene.spacing();
    setScale(Math.min(natural, Math.min(room.x() / extent.width(), room.y() / extent.height())));
    origin = extent.centre().times(scale).minus(size.times(0.5)).snapped(1);
    fitted = true;
    repaint();
  }

  /** Zooms so that a pixel of the drawing stays where it is in this widget. */
  void zoom(double factor, Spot pivot) {
    Box extent = scene.extent();
    double span = Math.max(scene.spacing(), Math.max(extent.width(), extent.height()));
    double most = Math.min(LARGEST_DRAWING / span, 30 * AutoLayout.EDGE / scene.spacing());
    double before = scale;
    setScale(Math.clamp(scale * factor, Math.min(scale, 40 / span), Math.max(scale, most)));
    origin = origin.plus(pivot.times(scale / before - 1)).snapped(1);
    hold();
    repaint();
  }

  private void setScale(double next) {
    if (next != scale) {
      scale = next;
      drawing = null;
    }
  }

  /** Moves the view over the drawing. */
  void pan(Spot step) {
    // At a scale such as 150% the image would blur unless it is shifted by whole device pixels.
    origin = origin.plus(step.snapped(getMonitor().getZoom() % 100 == 0 ? 1 : 4));
    hold();
    redraw();
  }

  /** Pans just far enough to show an element. */
  void reveal(Object element) {
    drawing()
        .anchor(element)
        .filter(at -> !view().grown(-12).contains(at))
        .ifPresent(at -> {
          Box inner = view().grown(-Math.min(60, Math.min(size.x(), size.y()) / 2 - 0.25));
          Spot nearest =
              new Spot(
                  Math.clamp(at.x(), inner.left(), inner.right()),
                  Math.clamp(at.y(), inner.top(), inner.bottom()));
          pan(at.minus(nearest));
        });
  }

  private void resized() {
    boolean wasWhole = showsAll();
    size = new Spot(Math.max(1, getSize().x), Math.max(1, getSize().y));
    if (fitted || wasWhole && !showsAll()) {
      fit();
    }
  }

  private boolean showsAll() {
    Box inner = view().grown(-12);
    return scene.places().values().stream()
        .allMatch(place -> inner.contains(place.at().times(scale)));
  }

  private void repaint() {
    backdrop.invalidate();
    redraw();
  }

  private void paint(GC gc) {
    backdrop.show(
        gc,
        view(),
        (surface, area) -> {
          surface.plate(area.grown(8), inks.paper(), 1);
          if (snapping) {
            paintGrid(surface, area);
          }
          new Painter(drawing(), inks, selected).paint(surface, area);
        });
    Surface surface = new GcSurface(gc, origin, sizes);
    overlays.forEach(overlay -> overlay.accept(surface));
  }

  private void paintGrid(Surface surface, Box area) {
    double step = gridStep() * scale;
    Box lines = area.grown(2);
    Spot first = lines.corner().snapped(step);
    Pen pen = new Pen(inks.grid(), 1);
    for (int i = 0; i <= lines.width() / step + 1; i++) {
      double x = Math.rint(first.x() + i * step) + 0.5;
      surface.line(List.of(new Spot(x, lines.top()), new Spot(x, lines.bottom())), pen);
    }
    for (int i = 0; i <= lines.height() / step + 1; i++) {
      double y = Math.rint(first.y() + i * step) + 0.5;
      surface.line(List.of(new Spot(lines.left(), y), new Spot(lines.right(), y)), pen);
    }
  }
}
