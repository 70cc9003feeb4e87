package org.hedgeway.ui.solve.internal.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.hedgeway.model.study.CostPart;
import org.hedgeway.model.study.Decision;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.ScenarioCost;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.solve.internal.Figures;
import org.hedgeway.ui.solve.internal.Runs;

/** The parts of a run's cost, on average or in one scenario, beside those of a second run. */
final class Breakdown {
  private static final int AMOUNT_WIDTH = 90;

  /** One line. The decision is that of a line under "Build". */
  private record Row(String name, double cost, double compared, Optional<Decision> decision) {}

  private final Columns<Row> table;
  private final TableColumn what;
  private final TableColumn cost;
  private final TableColumn compared;
  private boolean comparing;
  private double total;

  /** A table that tells the listener of a decision that the user picks. */
  Breakdown(Composite parent, Consumer<Decision> picked) {
    table = new Columns<>(parent, Row.class, SWT.SINGLE);
    what = table.add("", SWT.LEFT, 150, Row::name);
    cost = table.add("", SWT.RIGHT, AMOUNT_WIDTH, row -> Figures.amount(row.cost()));
    compared =
        table.add(
            "",
            SWT.RIGHT,
            AMOUNT_WIDTH,
            row ->
                comparing ? Figures.amount(row.compared()) : Figures.percent(row.cost() / total));
    table.style(
        row -> row.decision().map(_ -> Palette.MUTED_TEXT), row -> row.name().equals("Total"));
    table
        .viewer()
        .addSelectionChangedListener(
            _ -> table.selection().forEach(row -> row.decision().ifPresent(picked)));
  }

  void show(Run run, Shown shown) {
    int scenario = shown.scenario();
    Run other = shown.comparison();
    Map<String, Double> own = parts(run, scenario, Runs.firstStage(run));
    Map<String, Double> others = Map.of();
    if (other != null && Runs.hasDesign(other)) {
      int same = scenario == Shown.AVERAGE ? scenario : Runs.counterpart(run, scenario, other);
      others =
          scenario == Shown.AVERAGE || same >= 0
              ? parts(other, same, Runs.firstStage(run))
              : others;
    }
    Set<String> names = new LinkedHashSet<>(own.keySet());
    names.addAll(others.keySet());
    List<Row> rows = new ArrayList<>();
    double missing = others.isEmpty() ? Double.NaN : 0;
    for (String name : names) {
      rows.add(
          new Row(
              name,
              own.getOrDefault(name, 0.0),
              others.getOrDefault(name, missing),
              Optional.empty()));
    }
    Row build = rows.remove(1);
    rows.add(build);
    Map<String, Double> built = new HashMap<>();
    if (other != null) {
      other.getDesign().forEach(decision -> built.put(Runs.key(decision), decision.getCost()));
    }
    // Where no decision has a cost, as with sensors under a budget, they are listed all the same.
    boolean free = run.getDesign().stream().allMatch(decision -> decision.getCost() == 0);
    run.getDesign().stream()
        .filter(decision -> free || decision.getCost() != 0)
        .sorted(Comparator.comparingDouble(decision -> -decision.getCost()))
        .map(d ->
            new Row(
                "    " + d.getName(),
                d.getCost(),
                built.getOrDefault(Runs.key(d), Double.NaN),
                Optional.of(d)))
        .forEach(rows::add);
    what.setText(
        LegacyActionTools.escapeMnemonics(
            scenario == Shown.AVERAGE
                ? "Expected " + Runs.measure(run)
                : Figures.sentence(Runs.measure(run))
                    + " in "
                    + run.getScenarios().get(scenario).getName()));
    cost.setText(LegacyActionTools.escapeMnemonics(Runs.name(run)));
    compared.setText(other == null ? "Share" : LegacyActionTools.escapeMnemonics(Runs.name(other)));
    comparing = other != null;
    total = rows.getFirst().cost();
    table.viewer().setInput(rows);
    table.fit(cost, Figures.amount(total));
    table.fit(compared, comparing ? Figures.amount(rows.getFirst().compared()) : "0.000%");
  }

  /** The total, the cost of building, and then each part of operating. */
  private static Map<String, Double> parts(Run run, int scenario, String firstStage) {
    List<ScenarioCost> scenarios = run.getScenarios();
    Map<String, Double> parts = new LinkedHashMap<>();
    parts.put(
        "Total",
        scenario == Shown.AVERAGE
            ? run.getObjective()
            : run.getFirstStageCost() + scenarios.get(scenario).getCost());
    parts.put(firstStage, run.getFirstStageCost());
    if (scenarios.isEmpty() && run.getObjective() != run.getFirstStageCost()) {
      parts.put(
          Runs.isTour(run) ? "Returns to the depot" : "Recourse",
          run.getObjective() - run.getFirstStageCost());
    }
    for (CostPart part : run.getCosts()) {
      double[] values = part.getValues();
      if (values.length == scenarios.size()) {
        parts.put(
            String.valueOf(part.getName()),
            scenario == Shown.AVERAGE
                ? IntStream.range(0, values.length)
                    .mapToDouble(s -> scenarios.get(s).getProbability() * values[s])
                    .sum()
                : values[scenario]);
      }
    }
    return parts;
  }
}
