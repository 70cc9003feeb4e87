package org.hedgeway.cli.internal.bench;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.cli.internal.ProblemFiles;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.Request;
import org.hedgeway.model.io.TextInput;

/** Reads a suite file: one keyword and its values to a line, and comments after a leading #. */
final class SuiteReader {
  private static final int DEEPEST_INCLUDE = 8;
  private static final String GENERATE = "generate:";
  private static final Pattern SETTING = Pattern.compile("[a-z][a-z0-9.-]*=[^\\x00]*");

  private final List<Instance> warmUps = new ArrayList<>();
  private final List<Instance> instances = new ArrayList<>();
  private final List<Contender> contenders = new ArrayList<>();
  private Request request = Request.defaults().withThreads(1);
  private List<Mode> modes = List.of(Mode.FRESH);
  private double warmUpSeconds = 10;
  private Classes classes = Classes.NONE;

  private SuiteReader() {}

  static Suite read(Path file) {
    SuiteReader reader = new SuiteReader();
    reader.include(file, 0);
    return new Suite(
        file,
        reader.request,
        reader.modes,
        reader.warmUpSeconds,
        reader.warmUps,
        reader.instances,
        reader.contenders,
        reader.classes);
  }

  private void include(Path file, int depth) {
    try (TextInput text = TextInput.open(file)) {
      Lines lines = new Lines(text, file, depth);
      while (text.nextLine()) {
        if (!text.field(0).startsWith("#")) {
          lines.read();
        }
      }
      if (depth == 0 && instances.isEmpty()) {
        throw text.error(
            "the suite has no instance", "Add lines 'instance NAME INPUT [SCENARIOS]'.");
      }
    }
  }

  /** The lines of one file. */
  private final class Lines {
    private final TextInput text;
    private final Path file;
    private final int depth;
    private String group = "";

    Lines(TextInput text, Path file, int depth) {
      this.text = text;
      this.file = file;
      this.depth = depth;
    }

    void read() {
      switch (text.field(0)) {
        case "gap" -> limit(request::withGap);
        case "time-limit" -> timeLimit();
        case "threads" -> limit(count -> request.withThreads((int) count));
        case "warm-up-seconds" -> warmUpSeconds = number();
        case "modes" -> modes = modes();
        case "group" -> group = word("NAME");
        case "warm-up" -> warmUps.add(instance(instances));
        case "instance" -> instances.add(instance(warmUps));
        case "contender" -> contender();
        case "classes" -> classes = new Classes(classLimits(), classes.counters());
        case "counters" -> classes = new Classes(classes.limits(), words());
        case "include" -> include(included(), depth + 1);
        default ->
            throw text.error(
                text.quoted(0) + " is not a keyword of a suite",
                "Use gap, time-limit, threads, modes, warm-up-seconds, warm-up, group, instance,"
                    + " contender, classes, counters or include.");
      }
    }

    private void timeLimit() {
      if (words().equals(List.of("none"))) {
        request = request.withTimeLimit(Double.POSITIVE_INFINITY);
      } else {
        limit(request::withTimeLimit);
      }
    }

    private void limit(DoubleFunction<Request> change) {
      double value = number();
      request = here(() -> change.apply(value));
    }

    private double number() {
      word("NUMBER");
      return text.nonNegative(1, "the value");
    }

    private String word(String kind) {
      text.expectFields(2, "the line", text.field(0) + " " + kind);
      return text.field(1);
    }

    private List<String> words() {
      return IntStream.range(1, text.fields()).mapToObj(text::field).toList();
    }

    private List<Double> classLimits() {
      return IntStream.range(1, text.fields())
          .mapToObj(field -> text.nonNegative(field, "the limit of a class"))
          .distinct()
          .sorted()
          .toList();
    }

    private List<Mode> modes() {
      List<String> words = words();
      List<Mode> named = Stream.of(Mode.values()).filter(m -> words.contains(m.id())).toList();
      if (named.isEmpty() || named.size() != words.size()) {
        throw text.error("the modes are not known", "Write warm, fresh or both words.");
      }
      return named;
    }

    private Path included() {
      if (depth == DEEPEST_INCLUDE) {
        throw text.error("the suites include each other in a circle", "Take this line out.");
      }
      String name = word("SUITE");
      return here(() ->
          Stream.of(name, name + Suite.EXTENSION)
              .map(file::resolveSibling)
              .filter(Files::isRegularFile)
              .findFirst()
              .orElseGet(() -> Suite.shipped(name)));
    }

    /** The contenders of an included suite are left out. */
    private void contender() {
      Contender contender = here(() -> Contender.parse(words()));
      if (depth == 0) {
        requireNew(contenders.stream().map(Contender::name), "contender");
        contenders.add(contender);
      }
    }

    private Instance instance(List<Instance> otherKind) {
      List<String> words = words();
      int plain = words.size();
      while (plain > 2 && SETTING.matcher(words.get(plain - 1)).matches()) {
        plain--;
      }
      if (plain < 2 || plain > 3) {
        throw text.error(
            "the line does not name an instance and one or two files",
            "Write "
                + text.field(0)
                + " NAME INPUT [SCENARIOS] [KEY=VALUE]..., with no blanks in names.");
      }
      Settings settings = Settings.DEFAULTS;
      List<PeerSetting> peer = List.of();
      for (String word : words.subList(plain, words.size())) {
        String[] pair = word.split("=", 2);
        if (pair[0].equals(Peer.NAME)) {
          peer = here(() -> PeerSetting.parse(pair[1]));
        } else {
          settings = settings.with(pair[0], pair[1]);
        }
      }
      Instance instance =
          words.get(1).startsWith(GENERATE)
              ? generated(words.subList(0, plain), settings, peer)
              : stored(words.subList(0, plain), settings, peer);
      if (otherKind.stream()
          .anyMatch(other ->
              other.files().equals(instance.files()) && other.recipe().equals(instance.recipe()))) {
        throw text.error(
            (instance.recipe().isPresent() ? "this problem is" : "these files are")
                + " both warmed up on and measured",
            "Warm up on other instances.");
      }
      requireNew(instances.stream().map(Instance::name), "instance");
      return instance;
    }

    private Instance stored(List<String> words, Settings settings, List<PeerSetting> peer) {
      Path scenarios = words.size() == 3 ? here(() -> Path.of(words.get(2))) : null;
      ProblemFiles files = new ProblemFiles(here(() -> Path.of(words.get(1))), scenarios, null);
      return new Instance(words.getFirst(), group, files, settings, peer, Optional.empty());
    }

    private Instance generated(List<String> words, Settings settings, List<PeerSetting> peer) {
      String family = words.get(1).substring(GENERATE.length());
      if (words.size() > 2 || family.isEmpty()) {
        throw text.error(
            "a generated instance has a family and settings, and nothing else",
            "Write " + text.field(0) + " NAME generate:FAMILY [KEY=VALUE]....");
      }
      return new Instance(
          words.getFirst(),
          group,
          new ProblemFiles(Path.of(""), null, null),
          Settings.DEFAULTS,
          peer,
          Optional.of(new Instance.Recipe(family, settings)));
    }

    private void requireNew(Stream<String> taken, String kind) {
      if (taken.anyMatch(text.field(1)::equals)) {
        throw text.error(
            "the name " + text.quoted(1) + " is taken", "Give each " + kind + " its own.");
      }
    }

    /** Gives a fault the place of this line. */
    private <T> T here(Supplier<T> step) {
      try {
        return step.get();
      } catch (InputException e) {
        throw text.error(e.fault(), e.remedy());
      } catch (InvalidPathException e) {
        throw text.error("this is not a file name", "Correct it.");
      }
    }
  }
}
