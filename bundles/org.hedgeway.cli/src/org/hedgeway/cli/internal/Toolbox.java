package org.hedgeway.cli.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.cli.internal.host.Terminal;
import org.hedgeway.core.InputException;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.Engine;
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
    known.addAll(readerOptions());
    validateAmong(settings, known);
  }

  /** Refuses a setting that this solver does not accept, even if a format or family would. */
  public void validateOwn(Settings settings, String solver) {
    validateAmong(settings, runner().options(solver));
  }

  /** Those of the settings that belong to a format or a family. */
  public Settings ofReaders(Settings settings) {
    Map<String, String> values = new HashMap<>(settings.values());
    values.keySet().retainAll(readerOptions().stream().map(Option::key).toList());
    return new Settings(values);
  }

  /** Refuses the id of an engine that is not installed. Null leaves the choice to the solver. */
  public void requireEngine(@Nullable String id) {
    List<String> ids = plugins().engines().stream().map(Engine::id).toList();
    if (id != null && !ids.contains(id)) {
      throw new InputException(
          "there is no engine '" + id + "'", "Choose one of: " + String.join(", ", ids) + ".");
    }
  }

  private List<Option<?>> readerOptions() {
    List<Option<?>> options = new ArrayList<>();
    studies().formats().forEach(format -> options.addAll(format.options()));
    studies().families().forEach(family -> options.addAll(family.options()));
    return options;
  }

  /** The option of another solver is refused with that solver's name. */
  private void validateAmong(Settings settings, List<Option<?>> known) {
    for (String key : settings.values().keySet()) {
      List<String> owners =
          plugins().solvers().stream()
              .filter(solver -> declares(solver.options(), key))
              .map(Solver::id)
              .toList();
      if (!owners.isEmpty() && !declares(known, key)) {
        throw new InputException(
            "there is no option '" + key + "' here",
            "Leave it out, or use the solver that it belongs to: "
                + String.join(" or ", owners)
                + ".");
      }
    }
    settings.validate(known);
  }

  private static boolean declares(List<Option<?>> options, String key) {
    return options.stream().anyMatch(option -> option.key().equals(key));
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
