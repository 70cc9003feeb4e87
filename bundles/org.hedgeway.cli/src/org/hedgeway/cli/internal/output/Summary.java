package org.hedgeway.cli.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hedgeway.core.internal.structure.Itinerary;
import org.hedgeway.core.internal.structure.Wording;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.run.Result;
import org.hedgeway.engine.LinearModel;

/** A result in words, for a planner. */
public final class Summary {
  private static final int MOST_DECISIONS = 200;
  private static final int MOST_NAMES = 20;
  private static final double LEAST_CHANCE = 0.0005;

  private final StochasticProgram program;
  private final Wording words;
  private final StringBuilder text = new StringBuilder();

  private Summary(StochasticProgram program) {
    this.program = program;
    words = program.structure(Wording.class).orElse(Wording.usual(program.maximises()));
    line(
        program.name()
            + ", with "
            + program
                .structure(Itinerary.class)
                .map(tour -> Text.count(tour.customers(), "customer"))
                .orElseGet(() -> Text.count(program.tree().leaves().length, "scenario")));
  }

  /** The end of a solve, closed by these remarks. */
  public static String of(StochasticProgram program, Result result, List<String> remarks) {
    Summary summary = new Summary(program);
    summary.line(verdict(result));
    Evaluation evaluation = result.evaluation();
    if (evaluation != null) {
      summary.costs(evaluation);
      summary.proof(result);
      summary.decisions(evaluation);
      summary.scenarios(evaluation);
    } else if (Double.isFinite(result.bound())) {
      summary.proof(result);
    }
    summary.line("");
    summary.line(
        "Took %s with the solver %s and the engine %s."
            .formatted(Text.seconds(result.seconds()), result.solver(), result.engine()));
    remarks.forEach(summary::line);
    return summary.text.toString().stripTrailing();
  }

  /** The price of a given design. */
  public static String of(StochasticProgram program, Evaluation evaluation) {
    Summary summary = new Summary(program);
    List<String> unserved = ResultJson.unserved(evaluation);
    if (!unserved.isEmpty()) {
      summary.line(
          "Status: infeasible. This design cannot serve %s: %s%s"
              .formatted(
                  Text.count(unserved.size(), "scenario"),
                  String.join(", ", unserved.subList(0, Math.min(MOST_NAMES, unserved.size()))),
                  unserved.size() > MOST_NAMES ? " and more, which --json lists." : "."));
    } else if (Double.isFinite(evaluation.objective())) {
      summary.line("Status: feasible. This design serves every scenario.");
    } else {
      summary.line("Status: unbounded. With this design, operations can gain without limit.");
    }
    summary.costs(evaluation);
    summary.decisions(evaluation);
    summary.scenarios(evaluation);
    return summary.text.toString().stripTrailing();
  }

  private static String verdict(Result result) {
    String unserved = result.unservedScenario();
    String meaning =
        switch (result.status()) {
          case OPTIMAL ->
              result.gap() > 0
                  ? "This design is proven to be within "
                      + Text.percent(result.gap())
                      + " of the best."
                  : "This design is proven to be the best.";
          case FEASIBLE -> "This design serves every scenario, but a better one may exist.";
          case INFEASIBLE ->
              unserved == null
                  ? "No design serves every scenario."
                  : "No design can serve scenario " + unserved + ".";
          case UNBOUNDED -> "The objective can be improved without limit; check the costs.";
          case UNKNOWN -> "The search stopped before it found a design; allow it more time.";
        };
    return "Status: " + result.status().id() + ". " + meaning;
  }

  private void costs(Evaluation evaluation) {
    String later = words.later().toLowerCase(Locale.ROOT);
    String noun = words.noun().toLowerCase(Locale.ROOT);
    double operating = evaluation.objective() - evaluation.firstStageCost();
    line("");
    table(
        List.of(
            List.of(words.now(), Text.number(evaluation.firstStageCost())),
            List.of("Expected " + later, Text.number(operating)),
            List.of("Expected total " + noun, Text.number(evaluation.objective()))));
  }

  private void proof(Result result) {
    line("");
    if (!Double.isFinite(result.bound())) {
      line("Proof: none yet of how far the best design can be from this one.");
      return;
    }
    line(
        "Proof: no design "
            + (program.maximises() ? "is worth more than " : "costs less than ")
            + Text.number(result.bound())
            + (Double.isFinite(result.gap()) ? ", a gap of " + Text.percent(result.gap()) : "")
            + ".");
  }

  private void tour(Itinerary itinerary, double[] design) {
    List<List<String>> rows = new ArrayList<>();
    for (Itinerary.Visit visit : itinerary.visits(design)) {
      double failures = visit.failures();
      String risk =
          failures > 1 + LEAST_CHANCE
              ? Text.number(failures) + " times on average"
              : String.format(Locale.ROOT, "with a chance of %.1f%%", 100 * failures);
      rows.add(
          List.of(
              rows.size() + 1 + ".",
              visit.place(),
              failures < LEAST_CHANCE ? "" : "runs empty " + risk));
    }
    line("");
    line("Drive from " + itinerary.depot() + " to these customers in turn, and back:");
    text.append(Text.table(rows, Integer.MAX_VALUE));
  }

  private void decisions(Evaluation evaluation) {
    Optional<Itinerary> itinerary = program.structure(Itinerary.class);
    if (itinerary.isPresent()) {
      tour(itinerary.get(), evaluation.design());
      return;
    }
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int j = 0; j < evaluation.design().length; j++) {
      groups.computeIfAbsent(program.labels().get(j).group(), _ -> new ArrayList<>()).add(j);
    }
    groups.forEach((group, columns) -> decisions(group, columns, evaluation.design()));
  }

  private void decisions(String group, List<Integer> columns, double[] design) {
    LinearModel first = program.firstStage();
    boolean yesOrNo =
        columns.stream()
            .allMatch(j -> first.integer()[j] && first.lower()[j] >= 0 && first.upper()[j] <= 1);
    List<Integer> chosen = columns.stream().filter(j -> design[j] != 0).toList();
    line("");
    line(
        "%s %d of the %d %s%s"
            .formatted(
                yesOrNo ? words.verb() : "Use",
                chosen.size(),
                columns.size(),
                group,
                chosen.isEmpty() ? "." : ":"));
    List<List<String>> rows = new ArrayList<>();
    for (int j : chosen.subList(0, Math.min(MOST_DECISIONS, chosen.size()))) {
      Label label = program.labels().get(j);
      List<String> row = new ArrayList<>(List.of(label.name()));
      label.details().forEach((key, value) -> row.add(key + " " + value));
      if (!yesOrNo) {
        row.add(Text.number(design[j]));
      } else if (first.lower()[j] == 1) {
        row.add("(exists already)");
      }
      rows.add(row);
    }
    text.append(Text.table(rows, Integer.MAX_VALUE));
    if (chosen.size() > MOST_DECISIONS) {
      line("  and " + (chosen.size() - MOST_DECISIONS) + " more, which --json lists.");
    }
  }

  private void scenarios(Evaluation evaluation) {
    List<Evaluation.Scenario> priced =
        evaluation.scenarios().stream()
            .filter(scenario -> Double.isFinite(scenario.cost()))
            .sorted(Comparator.comparingDouble(scenario -> program.reported(scenario.cost())))
            .toList();
    if (priced.size() < 2) {
      return;
    }
    boolean gains = program.maximises();
    line("");
    line(words.later() + " by scenario:");
    table(
        List.of(
            scenario(gains ? "Best" : "Cheapest", priced.getFirst()),
            scenario(gains ? "Worst" : "Dearest", priced.getLast())));
  }

  private static List<String> scenario(String rank, Evaluation.Scenario scenario) {
    return List.of(rank + ": scenario " + scenario.name(), Text.number(scenario.cost()));
  }

  private void table(List<List<String>> rows) {
    text.append(Text.table(rows, 1));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
