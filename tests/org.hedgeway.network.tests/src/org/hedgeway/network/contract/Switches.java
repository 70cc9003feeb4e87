package org.hedgeway.network.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.solver.Solver;

/** The settings to try on a solver, derived from the options that it and its parts declare. */
final class Switches {
  private final Solver solver;
  private final List<Option<?>> read = new ArrayList<>();

  Switches(Solver solver) {
    this.solver = solver;
    new Runner(Solving.PLUGINS).optionsRead(solver.id()).values().forEach(read::addAll);
  }

  /** Each value of each of the solver's own flags and choices, other than the default. */
  List<Settings> singleChanges() {
    List<Settings> changes = new ArrayList<>();
    for (Option<?> option : solver.options()) {
      values(option).stream()
          .filter(value -> !value.equals(option.defaultText()))
          .forEach(value -> changes.add(new Settings(Map.of(option.key(), value))));
    }
    return changes;
  }

  /**
   * The fixed settings, and for each other flag and choice that the solver reads a random value.
   *
   * @param share the chance that an option is drawn, and not left unset
   */
  Settings mix(Random random, double share, Settings fixed) {
    Settings settings = fixed;
    for (Option<?> option : read) {
      settings = draw(random, share, settings, option, values(option));
    }
    return settings;
  }

  /** Some of the numbers that the solver reads, at 0, 1 or 2 where their range allows that. */
  Settings smallNumbers(Random random) {
    Settings settings = Settings.DEFAULTS;
    for (Option<?> option : read) {
      if (option.type() == Option.Type.INTEGER || option.type() == Option.Type.NUMBER) {
        List<String> small =
            List.of("0", "1", "2").stream().filter(text -> allows(option, text)).toList();
        settings = draw(random, 0.4, settings, option, small);
      }
    }
    return settings;
  }

  private static Settings draw(
      Random random, double share, Settings settings, Option<?> option, List<String> values) {
    return values.isEmpty()
            || settings.values().containsKey(option.key())
            || random.nextDouble() >= share
        ? settings
        : settings.with(option.key(), values.get(random.nextInt(values.size())));
  }

  private static List<String> values(Option<?> option) {
    return option.type() == Option.Type.FLAG ? List.of("true", "false") : option.choices();
  }

  private static boolean allows(Option<?> option, String text) {
    try {
      option.parse(text);
      return true;
    } catch (InputException outOfRange) {
      return false;
    }
  }
}
