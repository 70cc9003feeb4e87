package org.hedgeway.cli.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.cli.internal.ProblemFiles;
import org.hedgeway.core.InputException;
import org.hedgeway.core.run.Request;
import org.hedgeway.model.io.TextInput;

/** Reads a suite file: one keyword and its values to a line, and comments after a leading #. */
final class SuiteReader {
  private final TextInput text;
  private final List<Instance> warmUps = new ArrayList<>();
  private final List<Instance> instances = new ArrayList<>();
  private Request request = Request.defaults().withThreads(1);
  private List<Mode> modes = List.of(Mode.FRESH);
  private double warmUpSeconds = 10;

  private SuiteReader(TextInput text) {
    this.text = text;
  }

  static Suite read(Path file) {
    try (TextInput text = TextInput.open(file)) {
      SuiteReader reader = new SuiteReader(text);
      while (text.nextLine()) {
        if (!text.field(0).startsWith("#")) {
          reader.line();
        }
      }
      if (reader.instances.isEmpty()) {
        throw text.error(
            "the suite has no instance", "Add lines 'instance NAME INPUT [SCENARIOS]'.");
      }
      return new Suite(
          file,
          reader.request,
          reader.modes,
          reader.warmUpSeconds,
          reader.warmUps,
          reader.instances);
    }
  }

  private void line() {
    switch (text.field(0)) {
      case "gap" -> limit(request::withGap);
      case "time-limit" -> limit(request::withTimeLimit);
      case "threads" -> limit(count -> request.withThreads((int) count));
      case "warm-up-seconds" -> warmUpSeconds = number();
      case "modes" -> modes = modes();
      case "warm-up" -> warmUps.add(instance(instances));
      case "instance" -> instances.add(instance(warmUps));
      default ->
          throw text.error(
              text.quoted(0) + " is not a keyword of a suite",
              "Use gap, time-limit, threads, modes, warm-up-seconds, warm-up or instance.");
    }
  }

  private void limit(DoubleFunction<Request> change) {
    double value = number();
    try {
      request = change.apply(value);
    } catch (InputException e) {
      throw text.error("the value is out of range", "That is, " + e.getMessage());
    }
  }

  private double number() {
    text.expectFields(2, "the line", text.field(0) + " NUMBER");
    return text.nonNegative(1, "the value");
  }

  private List<Mode> modes() {
    List<String> words = IntStream.range(1, text.fields()).mapToObj(text::field).toList();
    List<Mode> named = Stream.of(Mode.values()).filter(mode -> words.contains(mode.id())).toList();
    if (named.isEmpty() || named.size() != words.size()) {
      throw text.error("the modes are not known", "Write warm, fresh or both words.");
    }
    return named;
  }

  private Instance instance(List<Instance> otherKind) {
    if (text.fields() != 3) {
      text.expectFields(4, "the line", text.field(0) + " NAME INPUT [SCENARIOS]");
    }
    Path scenarios = text.fields() == 4 ? Path.of(text.field(3)) : null;
    Instance instance =
        new Instance(text.field(1), new ProblemFiles(Path.of(text.field(2)), scenarios, null));
    if (otherKind.stream().anyMatch(other -> other.files().equals(instance.files()))) {
      throw text.error(
          "these files are both warmed up on and measured", "Warm up on other instances.");
    }
    if (instances.stream().anyMatch(other -> other.name().equals(instance.name()))) {
      throw text.error("the name " + text.quoted(1) + " is taken", "Give each instance its own.");
    }
    return instance;
  }
}
