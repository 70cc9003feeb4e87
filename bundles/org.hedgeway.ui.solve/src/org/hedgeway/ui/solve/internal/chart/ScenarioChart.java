package org.hedgeway.ui.solve.internal.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IBarSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.Range;
import org.hedgeway.model.study.CostPart;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.ScenarioCost;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.solve.internal.Figures;
import org.hedgeway.ui.solve.internal.Runs;

/**
 * The total cost in each scenario. A few scenarios are named bars; many are one curve, from the
 * cheapest to the dearest over their summed probability. A click or an arrow key picks a scenario.
 */
public final class ScenarioChart {
  private static final int MOST_BARS = 8;
  private static final double ROOM_FOR_NAMES = 0.4;
  private static final List<Palette> PARTS =
      List.of(Palette.ACCENT, Palette.CONTRAST, Palette.THIRD, Palette.GOOD);

  private final Chart chart;
  private final IAxis across;
  private Shown shown = Shown.NOTHING;
  private boolean offered = true;

  /** The positions of the scenarios along the axis, and where on it each ends. */
  private int[] order = {};

  private double[] ends = {};

  /** A chart that tells the listener the position of the scenario picked, or the average. */
  public ScenarioChart(Composite parent, IntConsumer picked) {
    chart = Charts.create(parent);
    across = chart.getAxisSet().getXAxis(0);
    Control plot = chart.getPlotArea().getControl();
    plot.addListener(
        SWT.MouseDown,
        event -> {
          plot.setFocus();
          int scenario = scenarioAt(event);
          picked.accept(scenario == shown.scenario() ? Shown.AVERAGE : scenario);
        });
    plot.addListener(SWT.MouseMove, event -> plot.setToolTipText(describe(scenarioAt(event))));
    plot.addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    plot.addListener(
        SWT.KeyDown,
        event -> {
          switch (event.keyCode) {
            case SWT.ARROW_RIGHT, SWT.ARROW_UP -> picked.accept(neighbour(1));
            case SWT.ARROW_LEFT, SWT.ARROW_DOWN -> picked.accept(neighbour(-1));
            case SWT.ESC -> picked.accept(Shown.AVERAGE);
            default -> {}
          }
        });
    plot.addListener(
        SWT.Paint,
        event -> {
          nameBars(event.gc);
          markPicked(event.gc);
        });
    Charts.paint(chart, () -> Charts.refill(chart, title(), this::fill));
  }

  public void show(Shown next) {
    shown = next;
    // A recourse that is a formula has no scenarios, and leaves its room to the other parts.
    boolean wanted = !(next.run() instanceof Run run) || !run.getScenarios().isEmpty();
    if (wanted != offered) {
      offered = wanted;
      chart.setVisible(wanted);
      chart.getParent().layout();
    }
    Charts.refill(chart, title(), this::fill);
  }

  private String title() {
    return (shown.run() instanceof Run run ? Figures.sentence(Runs.measure(run)) : "Cost")
        + " by scenario";
  }

  private boolean hasBars() {
    return order.length <= MOST_BARS;
  }

  private void fill() {
    Run run = shown.run();
    order = run == null ? new int[0] : cheapestFirst(run);
    if (run == null || order.length == 0) {
      return;
    }
    chart.setOrientation(hasBars() ? SWT.VERTICAL : SWT.HORIZONTAL);
    across.getGrid().setVisible(!hasBars());
    across.getTick().setVisible(!hasBars());
    if (hasBars()) {
      bars(run);
    } else {
      across.enableCategory(false);
      across.getTick().setFormat(Charts.format("0%"));
      ends = curve(run, shown.comparison() == null ? Palette.ACCENT : Palette.CONTRAST);
      if (shown.comparison() instanceof Run other && !other.getScenarios().isEmpty()) {
        curve(other, Palette.LINE);
      }
      across.setRange(new Range(0, 1));
    }
    chart.getAxisSet().getYAxis(0).getTick().setTickMarkStepHint(hasBars() ? 70 : 32);
    DoubleStream totals =
        Stream.of(run, shown.comparison() instanceof Run other ? other : run)
            .flatMapToDouble(
                r -> IntStream.range(0, r.getScenarios().size()).mapToDouble(s -> total(r, s)));
    Range range =
        Charts.around(hasBars() ? DoubleStream.concat(DoubleStream.of(0), totals) : totals);
    double room = hasBars() ? ROOM_FOR_NAMES * (range.upper - range.lower) : 0;
    chart.getAxisSet().getYAxis(0).setRange(new Range(range.lower, range.upper + room));
  }

  private void bars(Run run) {
    ends = IntStream.range(0, order.length).asDoubleStream().toArray();
    across.getTick().setFormat(null);
    across.setCategorySeries(Arrays.stream(order).mapToObj(String::valueOf).toArray(String[]::new));
    across.enableCategory(true);
    if (shown.comparison() instanceof Run other) {
      bar(Runs.name(run), Palette.CONTRAST, false, s -> total(run, s));
      bar(
          Runs.name(other),
          Palette.LINE,
          false,
          s -> total(other, Runs.counterpart(run, s, other)));
    } else if (canStack(run)) {
      bar(Runs.firstStage(run), Palette.LINE, true, _ -> run.getFirstStageCost());
      for (int p = 0; p < run.getCosts().size(); p++) {
        CostPart part = run.getCosts().get(p);
        bar(String.valueOf(part.getName()), PARTS.get(p), true, s -> part.getValues()[s]);
      }
    } else {
      bar("Total", Palette.ACCENT, false, s -> total(run, s));
    }
    across.adjustRange();
  }

  private static boolean canStack(Run run) {
    return run.getFirstStageCost() >= 0
        && run.getCosts().size() <= PARTS.size()
        && run.getCosts().stream()
            .map(CostPart::getValues)
            .allMatch(v ->
                v.length == run.getScenarios().size() && Arrays.stream(v).allMatch(x -> x >= 0));
  }

  private void bar(String name, Palette color, boolean stacked, IntToDoubleFunction value) {
    IBarSeries<?> bar = (IBarSeries<?>) Charts.add(chart, ISeries.SeriesType.BAR, name);
    bar.setYSeries(
        Arrays.stream(order).mapToDouble(value).map(v -> Double.isFinite(v) ? v : 0).toArray());
    bar.setBarColor(color.color());
    bar.setBarPadding(order.length < 3 ? 60 : 30);
    bar.enableStack(stacked);
  }

  /** Adds the curve of a run, and returns the share of the probability at each scenario's end. */
  private double[] curve(Run run, Palette color) {
    int[] sorted = cheapestFirst(run);
    double sum = run.getScenarios().stream().mapToDouble(ScenarioCost::getProbability).sum();
    double[] shares = new double[sorted.length + 1];
    double[] costs = new double[sorted.length + 1];
    for (int i = 0; i < sorted.length; i++) {
      double probability = run.getScenarios().get(sorted[i]).getProbability();
      shares[i + 1] = shares[i] + (sum > 0 ? probability / sum : 1.0 / sorted.length);
      costs[i] = total(run, sorted[i]);
      costs[i + 1] = costs[i];
    }
    Charts.steps(chart, Runs.name(run), color, shares, costs);
    return Arrays.copyOfRange(shares, 1, shares.length);
  }

  private static int[] cheapestFirst(Run run) {
    return IntStream.range(0, run.getScenarios().size())
        .filter(s -> Double.isFinite(total(run, s)))
        .boxed()
        .sorted(Comparator.comparingDouble(s -> total(run, s)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static double total(Run run, int scenario) {
    return scenario < 0
        ? Double.NaN
        : run.getFirstStageCost() + run.getScenarios().get(scenario).getCost();
  }

  private int scenarioAt(Event event) {
    double at = across.getDataCoordinate(hasBars() ? event.y : event.x);
    for (int i = 0; i < order.length; i++) {
      if (at <= ends[i] || i == order.length - 1) {
        return order[i];
      }
    }
    return Shown.AVERAGE;
  }

  private int pickedPlace() {
    return IntStream.range(0, order.length)
        .filter(i -> order[i] == shown.scenario())
        .findFirst()
        .orElse(-1);
  }

  private int neighbour(int step) {
    int place = Math.min(pickedPlace() + step, order.length - 1);
    return place < 0 ? Shown.AVERAGE : order[place];
  }

  private String describe(int position) {
    if (!(shown.run() instanceof Run run) || position < 0) {
      return "";
    }
    ScenarioCost scenario = run.getScenarios().get(position);
    return LegacyActionTools.escapeMnemonics(
        "%s: %s (probability %s)"
            .formatted(
                scenario.getName(),
                Figures.amount(total(run, position)),
                Figures.percent(scenario.getProbability())));
  }

  private void markPicked(GC gc) {
    int place = pickedPlace();
    if (place < 0) {
      return;
    }
    Point size = chart.getPlotArea().getSize();
    gc.setForeground(Palette.TEXT.color());
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(1);
    if (hasBars()) {
      int height = size.y / order.length;
      gc.drawRectangle(0, across.getPixelCoordinate(place) - height / 2, size.x - 1, height - 1);
    } else {
      int x = across.getPixelCoordinate((ends[place] + (place == 0 ? 0 : ends[place - 1])) / 2);
      gc.drawLine(x, 0, x, size.y);
    }
  }

  /** Writes each name at the end of its bar. The axis would need twice the height. */
  private void nameBars(GC gc) {
    if (!(shown.run() instanceof Run run) || !hasBars()) {
      return;
    }
    gc.setFont(across.getTick().getFont());
    gc.setForeground(Palette.TEXT.color());
    int row = Math.max(1, chart.getPlotArea().getSize().y / Math.max(1, order.length));
    int step = Math.ceilDiv(gc.getFontMetrics().getAscent(), row);
    for (int place = order.length - 1; place >= 0; place -= step) {
      double end = Math.max(0, total(run, order[place]));
      if (shown.comparison() instanceof Run other) {
        double compared = total(other, Runs.counterpart(run, order[place], other));
        end = compared > end ? compared : end;
      }
      String name = String.valueOf(run.getScenarios().get(order[place]).getName());
      gc.drawString(
          name,
          chart.getAxisSet().getYAxis(0).getPixelCoordinate(end) + 5,
          across.getPixelCoordinate(place) - gc.stringExtent(name).y / 2,
          true);
    }
  }
}
