package org.hedgeway.interdiction.internal.family;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.io.TextInput;

/** Reads the lists of a snip instance, which have one record to a line and state no sizes. */
final class SnipReader {
  private final InterdictionBuilder builder;
  private long arcs;

  SnipReader(InterdictionBuilder builder) {
    this.builder = builder;
  }

  /**
   * Reads the arcs that may get a sensor. A factor on r, if there is one, replaces the file's q.
   */
  void sensorArcs(Path file, OptionalDouble factor) {
    try (TextInput text = TextInput.open(file)) {
      text.expectLine("the arcs that may get a sensor");
      do {
        startArc(text, 4, "tail head reliability reliability_with_sensor");
        double open = Quantity.RELIABILITY.read(text, 2);
        double written = Quantity.SENSOR_RELIABILITY.read(text, 3);
        if (factor.isEmpty() && written > open) {
          throw text.error(
              "a sensor would raise the reliability from "
                  + text.quoted(2)
                  + " to "
                  + text.quoted(3),
              "Write the chance of passing undetected without a sensor first, then the smaller one with it.");
        }
        builder.candidate(
            node(text, 0, "the tail"),
            node(text, 1, "the head"),
            open,
            factor.isEmpty() ? written : factor.getAsDouble() * open);
      } while (text.nextLine());
    }
  }

  void ordinaryArcs(Path file) {
    try (TextInput text = TextInput.open(file)) {
      while (text.nextLine()) {
        startArc(text, 3, "tail head reliability");
        builder.arc(
            node(text, 0, "the tail"),
            node(text, 1, "the head"),
            Quantity.RELIABILITY.read(text, 2));
      }
    }
  }

  void scenarios(Path file, Consumer<String> warnings) {
    try (TextInput text = TextInput.open(file)) {
      text.expectLine("the scenarios");
      DoubleStream.Builder probabilities = DoubleStream.builder();
      long count = 0;
      do {
        within(text, ++count, Limit.SCENARIOS);
        text.expectFields(3, "the scenario", "origin destination probability");
        double probability = Quantity.PROBABILITY.read(text, 2);
        if (probability > 1) {
          throw text.error("the probability is " + text.quoted(2), "Give a number from 0 to 1.");
        }
        builder
            .intrusion(known(text, 0, "the origin"), known(text, 1, "the destination"))
            .setProbability(probability);
        probabilities.add(probability);
      } while (text.nextLine());
      Fields.checkProbabilities(file, text, probabilities.build().toArray(), warnings);
    }
  }

  private void startArc(TextInput text, int fields, String layout) {
    within(text, ++arcs, Limit.ARCS);
    within(text, builder.nodes(), Limit.NODES);
    text.expectFields(fields, "the arc", layout);
  }

  private static void within(TextInput text, long count, Limit limit) {
    if (count > limit.most()) {
      throw text.error("the problem is over " + limit.describe(), "Use a smaller problem.");
    }
  }

  private int known(TextInput text, int field, String what) {
    int node = node(text, field, what);
    if (!builder.has(node)) {
      throw text.error(
          what + " is the node " + text.quoted(field) + ", which no arc touches",
          "Use a node of the arc files, or check that the files belong together.");
    }
    return node;
  }

  private static int node(TextInput text, int field, String what) {
    double number = text.number(field, what);
    if (number < 0 || number > Integer.MAX_VALUE || number != Math.rint(number)) {
      throw text.error(
          what + " is " + text.quoted(field) + ", which is no node",
          "Write a whole number from 0 to " + Integer.MAX_VALUE + ".");
    }
    return (int) number;
  }
}
