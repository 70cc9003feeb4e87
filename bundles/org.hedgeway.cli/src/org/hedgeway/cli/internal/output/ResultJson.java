package org.hedgeway.cli.internal.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.cli.internal.host.PeakMemory;
import org.hedgeway.core.internal.structure.Itinerary;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;

/** A result as the JSON object that scripts rely on. */
public final class ResultJson {
  private ResultJson() {}

  /** The end of a solve. */
  public static JsonObject of(StochasticProgram program, Result result) {
    JsonObject json = new JsonObject();
    json.addProperty("status", result.status().id());
    json.add("objective", Json.number(result.objective()));
    json.add("bound", Json.number(result.bound()));
    json.add("gap", Json.number(result.gap()));
    json.add("seconds", Json.number(result.seconds()));
    json.addProperty("solver", result.solver());
    json.addProperty("engine", result.engine());
    addDesign(json, program, result.evaluation());
    json.addProperty("unservedScenario", result.unservedScenario());
    json.add("notes", Json.strings(result.notes()));
    JsonObject counters = new JsonObject();
    result.counters().forEach(counters::addProperty);
    json.add("counters", counters);
    JsonObject timers = new JsonObject();
    result.timers().forEach((name, seconds) -> timers.add(name, Json.number(seconds)));
    json.add("timers", timers);
    json.add("peakMemoryBytes", Json.amount(PeakMemory.bytes()));
    return json;
  }

  /** The price of a given design. No solver ran, so there is no bound. */
  public static JsonObject of(StochasticProgram program, Evaluation evaluation, double seconds) {
    Status bounded = Double.isFinite(evaluation.objective()) ? Status.FEASIBLE : Status.UNBOUNDED;
    List<String> unserved = unserved(evaluation);
    JsonObject json = new JsonObject();
    json.addProperty("status", (unserved.isEmpty() ? bounded : Status.INFEASIBLE).id());
    json.add("objective", Json.number(evaluation.objective()));
    json.add("bound", JsonNull.INSTANCE);
    json.add("gap", JsonNull.INSTANCE);
    json.add("seconds", Json.number(seconds));
    json.add("solver", JsonNull.INSTANCE);
    json.add("engine", JsonNull.INSTANCE);
    addDesign(json, program, evaluation);
    json.addProperty("unservedScenario", unserved.isEmpty() ? null : unserved.getFirst());
    json.add("unservedScenarios", Json.strings(unserved));
    return json;
  }

  /** Writes a result followed by its scenarios, one to a line, holding only one at a time. */
  public static void writeWithScenarios(
      JsonObject result, StochasticProgram program, @Nullable Evaluation evaluation, Writer out)
      throws IOException {
    @SuppressWarnings("resource") // The caller closes what it writes to.
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject();
    for (Map.Entry<String, JsonElement> field : result.entrySet()) {
      json.name(field.getKey()).jsonValue(Json.text(field.getValue()));
    }
    json.name("scenarios").beginArray();
    if (evaluation != null) {
      int[] leaves = program.tree().leaves();
      for (int s = 0; s < evaluation.scenarios().size(); s++) {
        json.jsonValue(Json.text(scenario(program, leaves[s], evaluation.scenarios().get(s))));
      }
    }
    json.endArray().endObject().flush();
    out.write('\n');
  }

  /** The names of the scenarios that a design fails in. */
  static List<String> unserved(Evaluation evaluation) {
    return evaluation.scenarios().stream()
        .filter(scenario -> !scenario.served())
        .map(Evaluation.Scenario::name)
        .toList();
  }

  private static void addDesign(
      JsonObject json, StochasticProgram program, @Nullable Evaluation evaluation) {
    JsonObject design = null;
    double firstStage = Double.NaN;
    double recourse = Double.NaN;
    if (evaluation != null) {
      design = new JsonObject();
      double[] values = evaluation.design();
      for (int j = 0; j < values.length; j++) {
        if (values[j] != 0) {
          design.add(program.labels().get(j).name(), Json.amount(values[j]));
        }
      }
      firstStage = evaluation.firstStageCost();
      recourse = evaluation.objective() - firstStage;
    }
    json.add("design", design);
    json.addProperty("sense", program.maximises() ? "maximise" : "minimise");
    json.add("firstStageCost", Json.number(firstStage));
    json.add("expectedRecourseCost", Json.number(recourse));
    Optional<Itinerary> itinerary = program.structure(Itinerary.class);
    if (itinerary.isPresent()) {
      json.add("tour", evaluation == null ? null : tour(itinerary.get(), evaluation.design()));
    }
  }

  private static JsonArray tour(Itinerary itinerary, double[] design) {
    JsonArray stops = new JsonArray();
    for (Itinerary.Visit visit : itinerary.visits(design)) {
      JsonObject stop = new JsonObject();
      stop.addProperty("customer", visit.place());
      stop.add("expectedFailures", Json.number(visit.failures()));
      stops.add(stop);
    }
    return stops;
  }

  private static JsonObject scenario(
      StochasticProgram program, int leaf, Evaluation.Scenario scenario) {
    JsonObject json = new JsonObject();
    json.addProperty("name", scenario.name());
    json.add("probability", Json.number(scenario.probability()));
    json.addProperty("served", scenario.served());
    json.add("cost", Json.number(scenario.cost()));
    for (int i = 0; i < scenario.columns().length; i++) {
      Label label = program.tree().label(leaf, scenario.columns()[i]);
      JsonObject entry = new JsonObject();
      if (label.details().isEmpty()) {
        entry.addProperty("name", label.name());
      }
      label.details().forEach(entry::addProperty);
      entry.add("value", Json.amount(scenario.values()[i]));
      if (!json.has(label.group())) {
        json.add(label.group(), new JsonArray());
      }
      json.getAsJsonArray(label.group()).add(entry);
    }
    return json;
  }
}
