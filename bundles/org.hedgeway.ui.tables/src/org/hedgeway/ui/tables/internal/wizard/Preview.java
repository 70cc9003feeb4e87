package org.hedgeway.ui.tables.internal.wizard;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.hedgeway.model.Sampler;
import org.hedgeway.model.study.Distribution;
import org.hedgeway.model.study.Sampling;
import org.hedgeway.model.study.Shape;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.tables.internal.sheet.Numbers;

/** A histogram of a distribution around its base value, from a sample drawn in the background. */
final class Preview {
  private static final int BARS = 40;
  private static final int DRAWS = 20_000;

  /** Heights from 0 to 1 over 0 to {@code most} times the base value, and the share cut to 0. */
  private record Histogram(double[] heights, double most, double zeros) {}

  private final Canvas canvas;
  private Histogram histogram = new Histogram(new double[0], 2, 0);
  private int request;

  Preview(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.addPaintListener(event -> paint(event.gc));
  }

  Control control() {
    return canvas;
  }

  void show(Shape shape, double spread) {
    int mine = ++request;
    Display display = canvas.getDisplay();
    CompletableFuture.supplyAsync(() -> count(shape, spread))
        .thenAcceptAsync(
            counted -> {
              if (mine == request && !canvas.isDisposed()) {
                histogram = counted;
                canvas.redraw();
              }
            },
            display);
  }

  private static Histogram count(Shape shape, double spread) {
    Distribution distribution = StudyFactory.eINSTANCE.createDistribution();
    distribution.setShape(shape);
    distribution.setMean(1);
    distribution.setSpread(spread);
    Sampling sampling = StudyFactory.eINSTANCE.createSampling();
    sampling.setCount(DRAWS);
    double most = Math.max(2, Math.ceil(1 + 3 * spread));
    double[] heights = new double[BARS];
    double zeros = 0;
    for (double value : Sampler.draw(List.of(distribution), sampling)[0]) {
      zeros += value == 0 ? 1.0 / DRAWS : 0;
      if (value < most) {
        heights[(int) (value / most * BARS)]++;
      }
    }
    double highest = Arrays.stream(heights).max().orElse(1);
    return new Histogram(
        Arrays.stream(heights).map(count -> count / highest).toArray(), most, zeros);
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setBackground(Palette.BACKGROUND.color());
    gc.fillRectangle(area);
    gc.setForeground(Palette.GRID.color());
    gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
    int line = gc.getFontMetrics().getHeight();
    int left = 12;
    int width = area.width - 2 * left;
    int floor = area.height - line - 8;
    int tallest = floor - line - 10;
    gc.setBackground(Palette.ACCENT.color());
    for (int i = 0; i < histogram.heights.length; i++) {
      int x = left + i * width / BARS;
      int height = (int) Math.round(histogram.heights[i] * tallest);
      gc.fillRectangle(x, floor - height, left + (i + 1) * width / BARS - x - 1, height);
    }
    gc.setForeground(Palette.LINE.color());
    gc.drawLine(left, floor, left + width, floor);
    int base = left + (int) (width / histogram.most);
    gc.drawLine(base, floor, base, floor + 4);
    gc.setForeground(Palette.MUTED_TEXT.color());
    String end = Numbers.exact(histogram.most) + " × base";
    gc.drawString("0", left, floor + 4, true);
    gc.drawString("base", base - gc.stringExtent("base").x / 2, floor + 4, true);
    gc.drawString(end, left + width - gc.stringExtent(end).x, floor + 4, true);
    if (histogram.zeros >= 0.005) {
      gc.drawString(
          Math.round(100 * histogram.zeros) + "% of draws are cut off at 0", left, 4, true);
    }
  }
}
