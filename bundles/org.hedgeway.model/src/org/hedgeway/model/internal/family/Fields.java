package org.hedgeway.model.internal.family;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.hedgeway.model.io.TextInput;

/** What the benchmark formats have in common. */
public final class Fields {
  private static final double PROBABILITY_TOLERANCE = 1e-3;

  private Fields() {}

  /** The number of a node, from 1 to the count. */
  public static int node(TextInput text, int field, String what, int count) {
    double number = text.number(field, what);
    if (number < 1 || number > count || number != Math.rint(number)) {
      throw text.error(
          what + " is the unknown node " + text.quoted(field),
          "Nodes are numbered from 1 to "
              + count
              + ": use one of those, or raise the number of nodes.");
    }
    return (int) number;
  }

  /** Refuses probabilities that are all zero, and warns if they do not sum to 1. */
  public static void checkProbabilities(
      Path file, TextInput text, double[] probabilities, Consumer<String> warnings) {
    double sum = Arrays.stream(probabilities).sum();
    if (sum == 0) {
      throw text.error("every scenario has probability 0", "Give probabilities that sum to 1.");
    }
    if (Math.abs(sum - 1) > PROBABILITY_TOLERANCE) {
      warnings.accept(
          file
              + ": the probabilities sum to "
              + plain((float) sum)
              + ", not 1. They are used as written.");
    }
  }

  /** One column of a table. */
  public static double[] column(List<double[]> rows, int column) {
    double[] values = new double[rows.size()];
    for (int s = 0; s < values.length; s++) {
      values[s] = rows.get(s)[column];
    }
    return values;
  }

  /** The mean, weighted by probabilities that need not sum to 1. It is exact for equal values. */
  public static double mean(double[] values, double[] probabilities) {
    double sum = 0;
    double weight = 0;
    for (int s = 0; s < values.length; s++) {
      sum += probabilities[s] * (values[s] - values[0]);
      weight += probabilities[s];
    }
    // Rounding must not take a mean of zero below zero.
    return Math.max(Arrays.stream(values).min().orElseThrow(), values[0] + sum / weight);
  }

  /** The shortest decimal that reads back as this number, with no exponent. */
  public static String plain(Number value) {
    return new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
  }

  /** How many numbers a stripped line holds, or 0 if it holds anything else. */
  public static int numbers(String line) {
    boolean numeric = line.chars().allMatch(c -> "0123456789+-.eE ".indexOf(c) >= 0);
    return numeric ? line.split(" +").length : 0;
  }

  /** The file's name without its folder and its extension, if it has this one. */
  public static String stem(Path file, String extension) {
    String name = String.valueOf(file.getFileName());
    int end = name.length() - extension.length();
    return end > 0 && name.substring(end).equalsIgnoreCase(extension)
        ? name.substring(0, end)
        : name;
  }
}
