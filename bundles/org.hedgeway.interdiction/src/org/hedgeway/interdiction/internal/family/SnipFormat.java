package org.hedgeway.interdiction.internal.family;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.FileFormat;
import org.hedgeway.model.Studies;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.study.Study;

/** The three files of Pan and Morton's instances: sensor arcs, ordinary arcs and scenarios. */
public final class SnipFormat implements FileFormat {
  private static final Option<Double> BUDGET =
      Option.number(
          "snip.budget", 30, 0, Quantity.LARGEST, "The number of sensors that may be placed.");
  private static final Option<Integer> VARIANT =
      Option.integer(
          "snip.variant",
          1,
          1,
          4,
          "The reliability with a sensor: 1 is the file's; 2 is half of that without, 3 a tenth, and 4 is 0.");
  private static final Option<String> ARCS =
      Option.text(
          "snip.arcs",
          "",
          "The file of ordinary arcs. If not given, arcgainN.txt beside intd_arcN.txt.");

  /** For each variant from 2 on, q / r. */
  private static final double[] FACTORS = {0.5, 0.1, 0};

  private static final String SENSOR_FILE = "intd_arc";
  private static final String ARC_FILE = "arcgain";

  @Override
  public String id() {
    return "snip";
  }

  @Override
  public String description() {
    return "Stochastic network interdiction, as Pan and Morton's files intd_arcN.txt, arcgainN.txt and Scenarios.txt.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BUDGET, VARIANT, ARCS);
  }

  @Override
  public Match recognise(Path input, List<String> head) {
    // The last line of the head may be cut short.
    List<String> lines = head.size() > 1 ? head.subList(0, head.size() - 1) : head;
    int fields = lines.isEmpty() ? 0 : Fields.numbers(lines.getFirst());
    boolean even = lines.stream().allMatch(line -> Fields.numbers(line) == fields);
    if (fields == 4 && even
        || !head.isEmpty() && (isCalled(input, SENSOR_FILE) || isCalled(input, ARC_FILE))) {
      return Match.PROBLEM;
    }
    return fields == 3 && even ? Match.SCENARIOS : Match.NONE;
  }

  @Override
  public Study read(
      Path input, @Nullable Path scenarios, Settings settings, Consumer<String> warnings) {
    Path sensors =
        isCalled(input, ARC_FILE)
            ? companion(input, ARC_FILE, SENSOR_FILE, "Put it there.")
            : input;
    InterdictionBuilder builder =
        new InterdictionBuilder(Fields.stem(sensors, ".txt"), settings.get(BUDGET));
    int variant = settings.get(VARIANT);
    SnipReader reader = new SnipReader(builder);
    reader.sensorArcs(
        sensors, variant == 1 ? OptionalDouble.empty() : OptionalDouble.of(FACTORS[variant - 2]));
    reader.ordinaryArcs(ordinaryArcs(sensors, settings.get(ARCS)));
    reader.scenarios(
        scenarios != null
            ? scenarios
            : beside(input, "Scenarios.txt", "Put it there, or name it with --scenarios."),
        warnings);
    return Studies.of(builder.build());
  }

  private static Path ordinaryArcs(Path sensors, String given) {
    String remedy = "Name the file of ordinary arcs with --set snip.arcs=FILE.";
    if (given.isEmpty()) {
      return companion(sensors, SENSOR_FILE, ARC_FILE, remedy);
    }
    try {
      return Path.of(given);
    } catch (InvalidPathException e) {
      throw new InputException("the option snip.arcs is no file name", remedy);
    }
  }

  private static boolean isCalled(Path file, String prefix) {
    return String.valueOf(file.getFileName()).regionMatches(true, 0, prefix, 0, prefix.length());
  }

  /** The file beside this one whose name has another start. */
  private static Path companion(Path file, String own, String other, String remedy) {
    if (!isCalled(file, own)) {
      throw new InputException(
          file, "the name does not start with " + own + ", so its companion is not known", remedy);
    }
    return beside(file, other + String.valueOf(file.getFileName()).substring(own.length()), remedy);
  }

  /** The file of this name beside another, in any case of its letters. */
  private static Path beside(Path file, String name, String remedy) {
    if (Files.exists(file.resolveSibling(name))) {
      return file.resolveSibling(name);
    }
    try (Stream<Path> siblings = Files.list(file.toAbsolutePath().getParent())) {
      return siblings
          .filter(sibling -> name.equalsIgnoreCase(String.valueOf(sibling.getFileName())))
          .sorted()
          .findFirst()
          .orElseThrow(
              () -> new InputException(file, "there is no " + name + " beside it", remedy));
    } catch (IOException e) {
      throw new InputException(file, "its folder cannot be searched for " + name, remedy);
    }
  }
}
