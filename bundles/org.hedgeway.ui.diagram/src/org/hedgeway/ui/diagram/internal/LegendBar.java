package org.hedgeway.ui.diagram.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.diagram.internal.paint.GcSurface;
import org.hedgeway.ui.diagram.internal.paint.Inks;
import org.hedgeway.ui.diagram.internal.paint.Legend;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** The legend under the diagram, as high as its rows need. */
final class LegendBar extends Canvas {
  private static final Spot MARGIN = new Spot(10, 5);

  private final DiagramCanvas canvas;
  private Legend legend;

  LegendBar(Composite parent, Diagram diagram) {
    super(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
    canvas = diagram.canvas;
    legend = new Legend(canvas.scene(), canvas.inks());
    addListener(
        SWT.Paint,
        event ->
            legend.paint(
                new GcSurface(event.gc, Spot.ZERO, canvas.sizes()),
                MARGIN,
                getSize().x - 2 * MARGIN.x()));
    diagram.observe(this::refresh);
    Palette.apply(
        this,
        () -> {
          setBackground(Palette.BACKGROUND.color());
          refresh();
        });
  }

  private void refresh() {
    legend = new Legend(canvas.scene(), Inks.of(Palette.isDark()));
    if (height(getSize().x) != getSize().y) {
      requestLayout();
    }
    redraw();
  }

  private int height(int width) {
    double rows = legend.height(canvas.sizes()::of, width - 2 * MARGIN.x());
    return (int) (Math.max(rows, canvas.sizes().of("M").y()) + 2 * MARGIN.y());
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(Math.max(0, widthHint), height(getParent().getClientArea().width));
  }
}
