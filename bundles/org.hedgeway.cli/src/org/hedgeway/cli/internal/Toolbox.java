package org.hedgeway.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.cli.internal.host.Terminal;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Runner;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Study;

/** What commands work with: the streams, and the installed plugins, which load on first use. */
public final class Toolbox {
  private final Terminal terminal;
  private final Supplier<Stop> interrupts;
  private @Nullable Plugins plugins;
  private @Nullable Studies studies;

  Toolbox(Terminal terminal, Supplier<Stop> interrupts) {
    this.terminal = terminal;
    this.interrupts = interrupts;
  }

  public Terminal terminal() {
    return terminal;
  }

  /** From now on, Ctrl-C requests the stop that is returned and does not end the process. */
  public Stop catchInterrupts() {
    return interrupts.get();
  }

  public Plugins plugins() {
    Plugins loaded = plugins;
    if (loaded == null) {
      loaded = Plugins.installed(terminal::warn);
      plugins = loaded;
    }
    return loaded;
  }

  public Studies studies() {
    Studies loaded = studies;
    if (loaded == null) {
      loaded = Studies.installed(terminal::warn);
      studies = loaded;
    }
    return loaded;
  }

  public Runner runner() {
    return new Runner(plugins());
  }

  /** Refuses a setting that is neither one of these options nor that of any format or family. */
  public void validate(Settings settings, List<Option<?>> options) {
    List<Option<?>> known = new ArrayList<>(options);
    studies().formats().forEach(format -> known.addAll(format.options()));
    studies().families().forEach(family -> known.addAll(family.options()));
    settings.validate(known);
  }

  /**
   * Reads and formulates a problem.
   *
   * @param options those that the settings may hold beside the ones of its format and family
   */
  public StochasticProgram load(ProblemFiles files, Settings settings, List<Option<?>> options) {
    // Which format and family apply is known only after reading, which a typo should not wait for.
    validate(settings, options);
    Study study =
        studies().read(files.input(), files.scenarios(), files.format(), settings, terminal::warn);
    if (!settings.values().isEmpty()) {
      List<Option<?>> known = new ArrayList<>(options);
      known.addAll(studies().options(files.input(), files.format(), study));
      settings.validate(known);
    }
    return studies().compile(study, settings);
  }
}
