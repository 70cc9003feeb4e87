package org.hedgeway.ui.diagram.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.ScenarioCost;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.diagram.internal.notation.Notation;
import org.hedgeway.ui.diagram.internal.scene.RunReading;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** Chooses the run, scenario and commodity that are drawn. Hidden while the study has no run. */
final class ResultBar {
  private final StudyContext context;
  private final Notation notation;
  private final Composite bar;
  private final Combo run;
  private final Combo scenario;
  private final Combo commodity;
  private final Combo comparison;
  private List<Run> runs = List.of();
  private List<Run> others = List.of();
  private List<? extends Element> commodities = List.of();

  ResultBar(Composite parent, StudyContext context, Notation notation) {
    this.context = context;
    this.notation = notation;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(notation.subjects().isPresent() ? 4 : 3)
        .equalWidth(true)
        .extendedMargins(4, 4, 0, 4)
        .applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    run = chooser("Run", i -> context.shown().withRun(i < 0 ? null : runs.get(i)));
    scenario = chooser("Scenario", i -> context.shown().withScenario(i < 0 ? Shown.AVERAGE : i));
    commodity =
        chooser("Commodity", i -> context.shown().withSubject(i < 0 ? null : commodities.get(i)));
    commodity.setVisible(notation.subjects().isPresent());
    ((GridData) commodity.getLayoutData()).exclude = notation.subjects().isEmpty();
    comparison =
        chooser(
            "Run to compare with",
            i -> context.shown().withComparison(i < 0 ? null : others.get(i)));
    context.listen(bar, this::refresh, Topic.RUNS, Topic.SHOWN, Topic.PROBLEM);
    refresh();
  }

  /** A list whose first entry, at the position -1, stands for no particular choice. */
  private Combo chooser(String name, IntFunction<Shown> choice) {
    Combo combo = new Combo(bar, SWT.READ_ONLY);
    combo.setToolTipText(name);
    combo.setVisibleItemCount(16);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
    combo.addListener(
        SWT.Selection, _ -> context.show(choice.apply(combo.getSelectionIndex() - 1)));
    return combo;
  }

  private void refresh() {
    Shown shown = context.shown();
    Run current = shown.run();
    boolean design = current != null && RunReading.hasDesign(current);
    runs = List.copyOf(context.study().getRuns());
    others =
        runs.stream()
            .filter(other -> design && other != current && RunReading.hasDesign(other))
            .toList();
    commodities =
        current != null && RunReading.keepsCommodities(current)
            ? notation.subjects().orElse(List.of())
            : List.of();
    List<ScenarioCost> scenarios = current == null ? List.of() : current.getScenarios();
    fill(
        run,
        "No result",
        runs.stream().map(each -> Words.brief(each.getName())),
        position(runs, current));
    fill(
        scenario,
        scenarios.isEmpty() && design ? "Expected values" : "Average of scenarios",
        scenarios.stream().map(each -> Words.brief(each.getName())),
        shown.scenario());
    fill(
        commodity,
        "All " + notation.subjectsName(),
        commodities.stream().map(each -> Words.brief(each.getName())),
        position(commodities, shown.subject()));
    fill(
        comparison,
        "No comparison",
        others.stream().map(each -> "Against " + Words.brief(each.getName())),
        position(others, shown.comparison()));
    GridData layout = (GridData) bar.getLayoutData();
    if (layout.exclude != runs.isEmpty()) {
      layout.exclude = runs.isEmpty();
      bar.setVisible(!runs.isEmpty());
      bar.requestLayout();
    }
  }

  private static int position(List<? extends Element> elements, @Nullable Element element) {
    return element == null ? -1 : elements.indexOf(element);
  }

  private static void fill(Combo combo, String first, Stream<String> rest, int chosen) {
    String[] items = Stream.concat(Stream.of(first), rest).toArray(String[]::new);
    if (!Arrays.equals(items, combo.getItems())) {
      combo.setItems(items);
    }
    combo.select(chosen + 1);
    combo.setEnabled(items.length > 1);
  }
}
