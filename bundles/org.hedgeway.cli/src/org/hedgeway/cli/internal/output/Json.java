package org.hedgeway.cli.internal.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;

/** How values are written in JSON. */
public final class Json {
  /** Beyond this, a double does not hold every whole number. */
  private static final double EXACT_WHOLE = 0x1p53;

  private Json() {}

  /** The element on one line, with its nulls. */
  public static String text(JsonElement element) {
    return element.toString();
  }

  /** A number, or null if it is not finite. */
  public static JsonElement number(double value) {
    return Double.isFinite(value) ? new JsonPrimitive(value + 0.0) : JsonNull.INSTANCE;
  }

  /** As {@link #number}, but a whole number has no decimal point. */
  public static JsonElement amount(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < EXACT_WHOLE;
    return whole ? new JsonPrimitive((long) value) : number(value);
  }

  /** The number under a key, or NaN if there is none. */
  public static double number(JsonObject object, String key) {
    return object.get(key) instanceof JsonPrimitive value ? value.getAsDouble() : Double.NaN;
  }

  static JsonArray strings(List<String> values) {
    JsonArray array = new JsonArray();
    values.forEach(array::add);
    return array;
  }
}
