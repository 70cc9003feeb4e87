package org.hedgeway.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import picocli.CommandLine.Option;

/** The values given to declared options. */
public final class SetArguments {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Sets an option; may be repeated. 'hedgeway solvers' lists them all.")
  private List<String> pairs = new ArrayList<>();

  /** The settings, not yet validated. Of two values for one key, the later stands. */
  public Settings settings() {
    Settings settings = Settings.DEFAULTS;
    for (String pair : pairs) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new InputException("'" + pair + "' is not a setting", "Write it as --set KEY=VALUE.");
      }
      settings = settings.with(pair.substring(0, equals).strip(), pair.substring(equals + 1));
    }
    return settings;
  }
}
