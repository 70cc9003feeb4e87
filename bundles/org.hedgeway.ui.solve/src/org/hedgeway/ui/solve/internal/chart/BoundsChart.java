package org.hedgeway.ui.solve.internal.chart;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.hedgeway.core.run.Progress;
import org.hedgeway.ui.Palette;

/** The best design's cost and the proven bound over time: the optimum lies between them. */
public final class BoundsChart {
  private final Chart chart;
  private List<Progress> points = List.of();

  public BoundsChart(Composite parent) {
    chart = Charts.create(parent);
    chart.getAxisSet().getXAxis(0).getTick().setFormat(Charts.format("#,##0.### s"));
    Charts.paint(chart, () -> Charts.refill(chart, "Progress", this::fill));
  }

  public Control control() {
    return chart;
  }

  public void show(List<Progress> course) {
    if (!course.equals(points)) {
      points = course;
      Charts.refill(chart, "Progress", this::fill);
    }
  }

  private void fill() {
    line("Best design", Palette.ACCENT, Progress::objective, ILineSeries.PlotSymbolType.CIRCLE);
    line("Bound", Palette.CONTRAST, Progress::bound, ILineSeries.PlotSymbolType.CROSS);
    DoubleStream times = points.stream().mapToDouble(Progress::seconds);
    chart
        .getAxisSet()
        .getXAxis(0)
        .setRange(Charts.around(DoubleStream.concat(DoubleStream.of(0), times)));
    // The first bounds are often far off, and would flatten all that follows them.
    double from = points.isEmpty() ? 0 : points.getLast().seconds() / 20;
    DoubleStream values =
        points.stream()
            .filter(point -> point.seconds() >= from)
            .flatMapToDouble(point -> DoubleStream.of(point.objective(), point.bound()));
    chart.getAxisSet().getYAxis(0).setRange(Charts.around(values));
  }

  private void line(
      String name,
      Palette color,
      ToDoubleFunction<Progress> value,
      ILineSeries.PlotSymbolType symbol) {
    List<Progress> known =
        points.stream().filter(point -> Double.isFinite(value.applyAsDouble(point))).toList();
    ILineSeries<?> line =
        Charts.steps(
            chart,
            name,
            color,
            known.stream().mapToDouble(Progress::seconds).toArray(),
            known.stream().mapToDouble(value).toArray());
    if (known.size() < 12) {
      line.setSymbolType(symbol);
    }
  }
}
