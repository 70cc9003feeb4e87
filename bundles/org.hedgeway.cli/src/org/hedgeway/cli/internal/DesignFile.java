package org.hedgeway.cli.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.model.io.Decoding;

/** The design in a result file. The rest of the file is skipped as it streams by. */
record DesignFile(Path file, Map<String, Double> values) {
  private static final String REMEDY =
      "Give what 'solve --out' or 'solve --json' wrote, or an object such as"
          + " {\"design\": {\"a1\": 1}}.";

  static DesignFile read(Path file) {
    try (JsonReader json = new JsonReader(Decoding.open(file))) {
      json.setStrictness(Strictness.STRICT);
      try {
        return new DesignFile(file, findDesign(file, json));
      } catch (EOFException e) {
        throw fault(file, json, "the JSON ends too early");
      } catch (MalformedJsonException | NumberFormatException e) {
        throw fault(file, json, "this is not valid JSON");
      }
    } catch (IOException e) {
      throw Decoding.unreadable(file, e);
    }
  }

  /** A decision that the file leaves out is 0, unless the problem fixes it at another value. */
  double[] designFor(StochasticProgram program) {
    LinearModel first = program.firstStage();
    Map<String, Double> left = new LinkedHashMap<>(values);
    double[] design = new double[first.columns()];
    for (int j = 0; j < design.length; j++) {
      String name = program.labels().get(j).name();
      double unnamed = first.lower()[j] == first.upper()[j] ? first.lower()[j] : 0;
      design[j] = left.getOrDefault(name, unnamed);
      left.remove(name);
    }
    if (!left.isEmpty()) {
      String some =
          program.labels().stream().limit(3).map(Label::name).collect(Collectors.joining(", "));
      throw new InputException(
          file,
          "the design names '" + left.keySet().iterator().next() + "', which the problem lacks",
          "Give a design for this problem, which has "
              + design.length
              + " decisions"
              + (some.isEmpty() ? "." : ", such as " + some + "."));
    }
    return design;
  }

  private static Map<String, Double> findDesign(Path file, JsonReader json) throws IOException {
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      throw fault(file, json, "this is not a JSON object");
    }
    Map<String, Double> design = null;
    json.beginObject();
    while (json.hasNext()) {
      if (!json.nextName().equals("design") || json.peek() == JsonToken.NULL) {
        json.skipValue();
      } else if (design == null) {
        design = readValues(file, json);
      } else {
        throw fault(file, json, "there is a second design");
      }
    }
    json.endObject();
    // A strict reader refuses anything but the end here.
    json.peek();
    if (design == null) {
      throw new InputException(file, "the file holds no design", REMEDY);
    }
    return design;
  }

  private static Map<String, Double> readValues(Path file, JsonReader json) throws IOException {
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      throw fault(file, json, "the design is not an object of names and numbers");
    }
    Map<String, Double> values = new LinkedHashMap<>();
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (json.peek() != JsonToken.NUMBER) {
        throw fault(file, json, "the value of '" + name + "' is not a number");
      }
      if (values.containsKey(name)) {
        throw fault(file, json, "the design names '" + name + "' twice");
      }
      values.put(name, json.nextDouble());
    }
    json.endObject();
    return values;
  }

  private static InputException fault(Path file, JsonReader json, String fault) {
    // Gson tells its position only as text.
    Matcher line = Pattern.compile("at line (\\d+)").matcher(json.toString());
    return new InputException(file, line.find() ? Long.parseLong(line.group(1)) : 1, fault, REMEDY);
  }
}
