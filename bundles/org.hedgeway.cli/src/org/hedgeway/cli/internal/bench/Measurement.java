package org.hedgeway.cli.internal.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import org.hedgeway.cli.internal.output.Json;
import org.hedgeway.core.run.Status;

/**
 * One run of one instance. A number that does not exist is NaN.
 *
 * @param contender the label that it first ran under, such as "auto warm" or "peer strong"
 * @param conditions all else that the result depends on; only equal ones make it reusable
 * @param cutShort whether it had less time than the limit in its conditions
 * @param result the object that {@code solve --json} prints
 */
record Measurement(
    String instance, String contender, String conditions, boolean cutShort, JsonObject result) {
  /** How every line of a results file starts. */
  static final String START = "{\"instance\":";

  /** The status of a peer that died with no answer. */
  static final String CRASHED = "crashed";

  /**
   * Reads a line of a results file.
   *
   * @throws JsonParseException if it is no such line
   */
  static Measurement parse(String line) {
    if (JsonParser.parseString(line) instanceof JsonObject json
        && json.get("instance") instanceof JsonPrimitive instance
        && json.get("contender") instanceof JsonPrimitive contender
        && json.get("conditions") instanceof JsonPrimitive conditions
        && json.get("result") instanceof JsonObject result
        && result.get("status") instanceof JsonPrimitive) {
      return new Measurement(
          instance.getAsString(),
          contender.getAsString(),
          conditions.getAsString(),
          json.has("cutShort"),
          result);
    }
    throw new JsonParseException("not a measurement");
  }

  String line() {
    JsonObject json = new JsonObject();
    json.addProperty("instance", instance);
    json.addProperty("contender", contender);
    json.addProperty("conditions", conditions);
    if (cutShort) {
      json.addProperty("cutShort", true);
    }
    json.add("result", result);
    return Json.text(json);
  }

  String status() {
    return result.get("status").getAsString();
  }

  boolean is(Status status) {
    return status().equals(status.id());
  }

  /** Whether the run ended by itself, and not by the clock. */
  boolean solved() {
    return is(Status.OPTIMAL) || is(Status.INFEASIBLE) || is(Status.UNBOUNDED);
  }

  /** Whether our check has priced its design, as it does for all but a second peer's. */
  boolean checked() {
    return !new JsonPrimitive(false).equals(result.get("checked"));
  }

  /** Why the run was given up, as a clause. */
  Optional<String> abandoned() {
    return result.get("abandoned") instanceof JsonPrimitive why
        ? Optional.of(why.getAsString())
        : Optional.empty();
  }

  boolean crashed() {
    return status().equals(CRASHED);
  }

  boolean maximises() {
    return new JsonPrimitive("maximise").equals(result.get("sense"));
  }

  double objective() {
    return Json.number(result, "objective");
  }

  double bound() {
    return Json.number(result, "bound");
  }

  double gap() {
    return Json.number(result, "gap");
  }

  /** The gap for averages: 100% at most, and that with no design or no bound. */
  double scoredGap() {
    return Double.isNaN(gap()) ? (solved() ? 0 : 1) : Math.min(1, gap());
  }

  /** The wall time from the problem in memory to the checked result. */
  double seconds() {
    return Json.number(result, "seconds");
  }

  /** The time inside the MIP engine, which leaves out building its model and the check. */
  double engineSeconds() {
    return nested("timers", "engine");
  }

  double nodes() {
    return counter("nodes");
  }

  double counter(String name) {
    return nested("counters", name);
  }

  double peakBytes() {
    return Json.number(result, "peakMemoryBytes");
  }

  private double nested(String group, String key) {
    return result.get(group) instanceof JsonObject values ? Json.number(values, key) : Double.NaN;
  }
}
