package org.hedgeway.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.hedgeway.cli.internal.host.Terminal;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Runner;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Study;
import org.hedgeway.model.study.StudyFactory;

/** What commands work with: the streams, and the installed plugins. */
public final class Toolbox {
  private record Installed(Plugins plugins, Studies studies) {}

  private final Terminal terminal;
  private final Supplier<Stop> interrupts;
  private final CompletableFuture<Installed> installed;

  Toolbox(Terminal terminal, Supplier<Stop> interrupts) {
    this.terminal = terminal;
    this.interrupts = interrupts;
    // Loading takes as long as parsing the arguments does, so the two go on side by side.
    installed =
        CompletableFuture.supplyAsync(
            () -> {
              // Initialises EMF, which is the larger part of reading a small file.
              StudyFactory.eINSTANCE.createStudy();
              return new Installed(
                  Plugins.installed(terminal::warn), Studies.installed(terminal::warn));
            },
            task -> Thread.ofPlatform().daemon().name("hedgeway-loader").start(task));
  }

  public Terminal terminal() {
    return terminal;
  }

  /** From now on, Ctrl-C requests the stop that is returned and does not end the process. */
  public Stop catchInterrupts() {
    return interrupts.get();
  }

  public Plugins plugins() {
    return installed.join().plugins();
  }

  public Studies studies() {
    return installed.join().studies();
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
