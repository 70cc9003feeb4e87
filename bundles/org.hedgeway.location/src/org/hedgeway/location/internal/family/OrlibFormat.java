package org.hedgeway.location.internal.family;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.FileFormat;
import org.hedgeway.model.Studies;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.study.Study;

/** The capacitated warehouse location files of Beasley's OR-Library. */
public final class OrlibFormat implements FileFormat {
  public static final Option<Double> CAPACITY =
      Option.number(
          "orlib.capacity",
          0,
          0,
          Quantity.LARGEST,
          "The capacity of every site, which a file that has the word 'capacity' in its place needs. If not given, the file's.");
  private static final ScenarioGenerator SCENARIOS = new ScenarioGenerator("orlib.", 0);

  @Override
  public String id() {
    return "orlib-cap";
  }

  @Override
  public String description() {
    return "Capacitated facility location, as in the OR-Library's cap files.";
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.<Option<?>>of(CAPACITY), SCENARIOS.options().stream()).toList();
  }

  @Override
  public Match recognise(Path input, List<String> head) {
    if (head.isEmpty() || !head.getFirst().matches("\\d+\\.? +\\d+\\.?")) {
      return Match.NONE;
    }
    return head.size() == 1 || head.get(1).split(" +").length == 2 ? Match.PROBLEM : Match.NONE;
  }

  @Override
  public Study read(
      Path input, @Nullable Path scenarios, Settings settings, Consumer<String> warnings) {
    if (scenarios != null) {
      throw new InputException(
          input,
          "this format has no scenario file",
          "Leave it out. To draw demand scenarios, add --set orlib.scenarios=N.");
    }
    FacilityLocation problem = OrlibReader.read(input, settings, warnings);
    SCENARIOS.draw(problem, settings, Parts.random(settings.get(SCENARIOS.seed)));
    return Studies.of(problem);
  }
}
