package org.hedgeway.routing.internal.family;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.FileFormat;
import org.hedgeway.model.Studies;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.io.TextInput;
import org.hedgeway.model.study.Study;

/** Reinelt's TSPLIB format, in which the files of CVRPLIB are written too. */
public final class TsplibFormat implements FileFormat {
  static final Option<Double> SPREAD =
      Option.number(
          "tsplib.deviation",
          0.3,
          0,
          1,
          "Each demand's standard deviation, as a share of the file's demand. At 0 the demands are certain.");
  static final Option<Double> CAPACITY =
      Option.number(
          "tsplib.capacity",
          0,
          0,
          Quantity.LARGEST,
          "The capacity of the one vehicle. If not given, the file's.");

  private static final String OWN_KEYWORD =
      "(TYPE *:? *(A?TSP|A?CVRP)|EDGE_WEIGHT_(TYPE|FORMAT|SECTION)|NODE_COORD_SECTION|TOUR_SECTION)\\b.*";

  @Override
  public String id() {
    return "tsplib";
  }

  @Override
  public String description() {
    return "Routing, as in TSPLIB's .tsp files and CVRPLIB's .vrp files.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SPREAD, CAPACITY);
  }

  @Override
  public Match recognise(Path input, List<String> head) {
    return head.stream().anyMatch(line -> line.toUpperCase(Locale.ROOT).matches(OWN_KEYWORD))
        ? Match.PROBLEM
        : Match.NONE;
  }

  @Override
  public Study read(
      Path input, @Nullable Path scenarios, Settings settings, Consumer<String> warnings) {
    if (scenarios != null) {
      throw new InputException(
          input,
          "this format has no scenario file",
          "Leave it out. Demands are normal, and --set "
              + SPREAD.key()
              + "=0.3 gives their spread.");
    }
    try (TextInput text = TextInput.open(input)) {
      TsplibFile file = new TsplibFile(text);
      file.read();
      return Studies.of(new TsplibProblem(input, file, settings, warnings).build());
    }
  }
}
