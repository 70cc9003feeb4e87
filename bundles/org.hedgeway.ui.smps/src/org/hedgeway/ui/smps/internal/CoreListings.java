package org.hedgeway.ui.smps.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hedgeway.model.study.Recourse;
import org.hedgeway.model.study.Run;
import org.hedgeway.smps.internal.family.Core;
import org.hedgeway.smps.internal.family.Place;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.smps.internal.Listing.Amounts;
import org.hedgeway.ui.smps.internal.Listing.Field;
import org.hedgeway.ui.smps.internal.Listing.Words;

/** The tables of a program's columns, rows and stages. */
final class CoreListings {
  private static final int MOST_TERMS = 12;

  private CoreListings() {}

  static Listing columns(Core core, StudyContext context) {
    Program program = core.program();
    String[] names = program.getColumnNames();
    BitSet integer = new BitSet();
    Arrays.stream(program.getIntegers()).forEach(integer::set);
    Map<Integer, Set<String>> random = new HashMap<>();
    for (Place place : core.places()) {
      String part =
          switch (place.row()) {
            case Place.OBJECTIVE -> program.isMaximise() ? "profit" : "cost";
            case Place.LOWER, Place.UPPER -> "bounds";
            default -> "entries";
          };
      random.computeIfAbsent(place.column(), _ -> new LinkedHashSet<>()).add(part);
    }
    List<Field> fields = new ArrayList<>();
    fields.add(new Words("Column", j -> names[j]));
    String caption = Listing.count(names.length, "column") + ", with the core's numbers.";
    if (context.shown().run() instanceof Run run && Double.isFinite(run.getObjective())) {
      int scenario = context.shown().scenario();
      Map<String, Double> values = values(run, scenario);
      boolean recourse = !run.getRecourse().isEmpty();
      fields.add(
          new Amounts(
              "Value",
              j ->
                  j < core.firstColumn(1) || recourse
                      ? values.getOrDefault(names[j], 0.0)
                      : Double.NaN));
      caption +=
          " Values are those of "
              + run.getName()
              + (context.isStale(run) ? " (stale)" : "")
              + (!recourse
                  ? "."
                  : scenario == Shown.AVERAGE
                      ? ", and means in later stages."
                      : " in the scenario " + run.getScenarios().get(scenario).getName() + ".");
    }
    fields.add(new Words("Stage", j -> core.stageName(core.stageOfColumn(j))));
    fields.add(
        new Words(
            "Type",
            j ->
                !integer.get(j)
                    ? "continuous"
                    : program.getLower()[j] == 0 && program.getUpper()[j] == 1
                        ? "binary"
                        : "integer"));
    fields.add(new Amounts(program.isMaximise() ? "Profit" : "Cost", j -> program.getCosts()[j]));
    fields.add(new Amounts("Lower", j -> program.getLower()[j]));
    fields.add(new Amounts("Upper", j -> program.getUpper()[j]));
    fields.add(new Words("Random", j -> String.join(", ", random.getOrDefault(j, Set.of()))));
    return new Listing(caption, names.length, fields);
  }

  /** The columns that are not zero in a run, in one scenario or on average. */
  private static Map<String, Double> values(Run run, int scenario) {
    Map<String, Double> values = new HashMap<>();
    run.getDesign().forEach(decision -> values.put(decision.getName(), decision.getValue()));
    for (Recourse recourse : run.getRecourse()) {
      double[] each = recourse.getValues();
      if (each.length == run.getScenarios().size()) {
        values.put(
            recourse.getKind(),
            scenario == Shown.AVERAGE
                ? IntStream.range(0, each.length)
                    .mapToDouble(s -> run.getScenarios().get(s).getProbability() * each[s])
                    .sum()
                : each[scenario]);
      }
    }
    return values;
  }

  static Listing rows(Core core) {
    Program program = core.program();
    Map<Integer, Set<String>> random = new HashMap<>();
    for (Place place : core.places()) {
      String part =
          place.column() >= 0
              ? "entries"
              : place.column() == Place.RANGE ? "range" : "right-hand side";
      random.computeIfAbsent(place.row(), _ -> new LinkedHashSet<>()).add(part);
    }
    String senses = program.getSenses();
    double[] sides = program.getRightSides();
    double[] ranges = program.getRanges();
    return new Listing(
        Listing.count(sides.length, "row") + ", with the core's numbers.",
        sides.length,
        List.of(
            new Words("Row", i -> program.getRowNames()[i]),
            new Words("Stage", i -> core.stageName(core.stageOfRow(i))),
            new Amounts("Lower", i -> Core.rowLower(senses.charAt(i), sides[i], ranges[i])),
            new Amounts("Upper", i -> Core.rowUpper(senses.charAt(i), sides[i], ranges[i])),
            new Words("Random", i -> String.join(", ", random.getOrDefault(i, Set.of()))),
            new Words("Terms", i -> terms(program, i))));
  }

  private static String terms(Program program, int row) {
    int start = program.getEntryStarts()[row];
    int end = program.getEntryStarts()[row + 1];
    StringBuilder text = new StringBuilder();
    for (int p = start; p < Math.min(end, start + MOST_TERMS); p++) {
      double value = program.getEntryValues()[p];
      text.append(value < 0 ? " − " : p == start ? "" : " + ")
          .append(Math.abs(value) == 1 ? "" : ListingModel.shown(Math.abs(value)) + " ")
          .append(program.getColumnNames()[program.getEntryColumns()[p]]);
    }
    return text.toString().strip()
        + (end - start > MOST_TERMS ? " … (" + (end - start) + " terms)" : "");
  }

  static Listing stages(Core core) {
    Program program = core.program();
    int[] integers = new int[core.stages()];
    Arrays.stream(program.getIntegers()).forEach(j -> integers[core.stageOfColumn(j)]++);
    int[] random = new int[core.stages()];
    core.places().forEach(place -> random[core.stage(place)]++);
    int[] starts = program.getEntryStarts();
    Branching branching = Branching.of(core);
    return new Listing(
        Listing.count(core.stages(), "stage") + ". Each node of the tree has a copy of its stage.",
        core.stages(),
        List.of(
            new Words("Stage", core::stageName),
            new Amounts("Columns", t -> program.getStages().get(t).getColumns()),
            new Amounts("Integer columns", t -> integers[t]),
            new Amounts("Rows", t -> program.getStages().get(t).getRows()),
            new Amounts("Entries", t -> starts[core.firstRow(t + 1)] - starts[core.firstRow(t)]),
            new Amounts("Random numbers", t -> random[t]),
            new Words("Nodes", branching::inWords)));
  }
}
