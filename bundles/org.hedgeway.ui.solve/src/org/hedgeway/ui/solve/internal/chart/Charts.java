package org.hedgeway.ui.solve.internal.chart;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IBarSeries;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.hedgeway.ui.Palette;

/** The look that all our charts share. */
final class Charts {
  private Charts() {}

  static Chart create(Composite parent) {
    Chart chart = new Chart(parent, SWT.NONE);

    Font small =
        JFaceResources.getResources()
            .get(JFaceResources.getDialogFontDescriptor().increaseHeight(-1));
    chart.getTitle().setFont(small);
    chart.getLegend().setVisible(false);
    for (IAxis axis : chart.getAxisSet().getAxes()) {
      axis.getTitle().setVisible(false);
      axis.getTick().setFont(small);
      axis.getGrid().setStyle(LineStyle.SOLID);
    }
    chart.getAxisSet().getYAxis(0).getTick().setFormat(format("#,##0.####"));
    chart.getAxisSet().getYAxis(0).getTick().setTickMarkStepHint(32);
    // The axes keep the size of the plot as it was when they last asked for a layout. If that
    // layout was deferred, they would go on drawing the series to the old size.
    chart
        .getPlotArea()
        .getControl()
        .addListener(SWT.Resize, event -> event.display.asyncExec(() -> rescale(chart)));
    return chart;
  }

  private static void rescale(Chart chart) {
    if (!chart.isDisposed()) {
      chart.updateLayout();
      chart.redraw();
    }
  }

  /** Colours the chart and then runs the painter, now and after each change of theme. */
  static void paint(Chart chart, Runnable painter) {
    for (Control child : chart.getChildren()) {
      Palette.apply(child, child::redraw);
    }
    Palette.apply(
        chart,
        () -> {
          chart.setBackground(Palette.BACKGROUND.color());
          chart.getPlotArea().setBackground(Palette.BACKGROUND.color());
          chart.getTitle().setForeground(Palette.TEXT.color());

          for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTick().setForeground(Palette.MUTED_TEXT.color());
            axis.getGrid().setForeground(Palette.GRID.color());
          }
          painter.run();
        });
  }

  /** Replaces all series by those that the filler adds. */
  static void refill(Chart chart, String title, Runnable filler) {
    chart.suspendUpdate(true);
    for (ISeries<?> series : chart.getSeriesSet().getSeries()) {
      chart.getSeriesSet().deleteSeries(series.getId());
    }
    filler.run();
    heading(chart, title);
    chart.suspendUpdate(false);
    chart.redraw();
  }

  /** Writes the title and the legend on one line, since the view is short of height. */
  private static void heading(Chart chart, String title) {
    StringBuilder text = new StringBuilder(title);
    List<StyleRange> styles = new ArrayList<>();
    styles.add(new StyleRange(0, title.length(), Palette.TEXT.color(), null, SWT.BOLD));
    for (ISeries<?> series : chart.getSeriesSet().getSeries()) {
      Color color =
          series instanceof IBarSeries<?> bar
              ? bar.getBarColor()
              : ((ILineSeries<?>) series).getLineColor();
      String name = " " + series.getDescription();
      styles.add(new StyleRange(text.append("   ").length(), 1, color, null));
      styles.add(
          new StyleRange(text.append('■').length(), name.length(), Palette.TEXT.color(), null));
      text.append(name);
    }
    chart.getTitle().setText(text.toString());
    chart.getTitle().setStyleRanges(styles.toArray(StyleRange[]::new));
  }

  /** Adds a line that keeps each value until the next. */
  static ILineSeries<?> steps(Chart chart, String name, Palette color, double[] x, double[] y) {
    ILineSeries<?> line = (ILineSeries<?>) add(chart, ISeries.SeriesType.LINE, name);
    line.setXSeries(x);
    line.setYSeries(y);
    line.enableStep(true);
    line.setAntialias(SWT.ON);
    line.setLineWidth(2);
    line.setLineColor(color.color());
    line.setSymbolColor(color.color());
    line.setSymbolType(ILineSeries.PlotSymbolType.NONE);
    return line;
  }

  /** Adds a series. Its name, which need not be unique, is for the legend. */
  static ISeries<?> add(Chart chart, ISeries.SeriesType type, String name) {
    String id = String.valueOf(chart.getSeriesSet().getSeries().length);
    ISeries<?> series = chart.getSeriesSet().createSeries(type, id);
    series.setDescription(name);
    return series;
  }

  /** A range that holds these values with a margin, and is not empty if they are all the same. */
  static Range around(DoubleStream values) {
    DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
    if (all.getCount() == 0) {
      return new Range(0, 1);
    }
    double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    double margin = size == 0 ? 1 : Math.max(0.08 * (all.getMax() - all.getMin()), 1e-3 * size);
    return new Range(all.getMin() == 0 ? 0 : all.getMin() - margin, all.getMax() + margin);
  }

  static DecimalFormat format(String pattern) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
  }
}
