package org.hedgeway.ui.solve.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Problem;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * The installed plugins, loaded once and off the UI thread. What the menu and the form show of a
 * solver is copied here, so that they never call into a plugin.
 *
 * @param plugins without the solvers that cannot describe themselves
 * @param entries the solvers, with {@code auto} first
 * @param warnings a sentence on each contribution that was left out
 */
public record Catalogue(
    Plugins plugins, Studies studies, List<Entry> entries, List<String> warnings) {
  /**
   * A solver as users see it.
   *
   * @param options all that a solve with it accepts
   */
  public record Entry(String id, String description, boolean exact, List<Option<?>> options) {}

  private static final CompletableFuture<Catalogue> INSTALLED =
      CompletableFuture.supplyAsync(
          Catalogue::load, Thread.ofPlatform().daemon().name("hedgeway-plugins")::start);

  public static CompletableFuture<Catalogue> installed() {
    return INSTALLED;
  }

  private static Catalogue load() {
    List<String> warnings = new ArrayList<>();
    Catalogue catalogue =
        of(Plugins.installed(warnings::add), Studies.installed(warnings::add), warnings);
    catalogue.warnings.forEach(ILog.of(Catalogue.class)::warn);
    return catalogue;
  }

  /** Asks each solver to describe itself. One that throws is left out, with a further warning. */
  public static Catalogue of(Plugins plugins, Studies studies, List<String> earlierWarnings) {
    List<String> warnings = new ArrayList<>(earlierWarnings);
    Plugins sound =
        withoutThrowing(
            plugins,
            solver -> List.of(solver.description(), solver.exact(), List.copyOf(solver.options())),
            (solver, fault) -> warnings.add(leftOut(solver, fault)));
    Runner runner = new Runner(sound);
    List<Entry> entries =
        sound.solvers().stream()
            .map(s -> new Entry(s.id(), s.description(), s.exact(), runner.options(s.id())))
            .sorted(Comparator.comparing(entry -> !entry.id().equals(Request.defaults().solver())))
            .toList();
    return new Catalogue(sound, studies, entries, List.copyOf(warnings));
  }

  /** For each solver that cannot solve the program, why, as a clause. */
  public Map<String, String> refusals(StochasticProgram program) {
    Map<String, String> refusals = new HashMap<>();
    withoutThrowing(
        plugins,
        solver -> solver.refusal(program).ifPresent(why -> refusals.put(solver.id(), why)),
        (solver, _) -> refusals.put(solver.id(), "the plugin " + pluginOf(solver) + " failed"));
    return refusals;
  }

  /** A runner whose choice of a solver is not upset by one that throws when asked for its bid. */
  public Runner runner(StochasticProgram program, String chosen, Consumer<String> notes) {
    return new Runner(
        withoutThrowing(
            plugins,
            solver -> {
              if (!solver.id().equals(chosen) && solver.refusal(program).isEmpty()) {
                solver.recommendation(program);
              }
            },
            (solver, fault) -> notes.accept(leftOut(solver, fault))));
  }

  /** The options of solving a problem with a solver, one for each key. */
  public List<Option<?>> options(String solver, Problem problem) {
    Map<String, Option<?>> byKey = new LinkedHashMap<>();
    Stream.concat(
            entries.stream().filter(entry -> entry.id().equals(solver)).map(Entry::options),
            studies.families().stream().filter(f -> f.accepts(problem)).map(ProblemFamily::options))
        .forEach(options -> options.forEach(option -> byKey.putIfAbsent(option.key(), option)));
    return List.copyOf(byKey.values());
  }

  /** The request without the settings that its solver does not read. */
  public Request applicable(Request request, Problem problem) {
    Map<String, String> values = new HashMap<>(request.settings().values());
    values
        .keySet()
        .retainAll(options(request.solver(), problem).stream().map(Option::key).toList());
    return request.withSettings(new Settings(values));
  }

  /** The plugin nearest to where the fault was thrown, or else that of the solver. */
  public String culprit(Throwable fault, String solver) {
    Throwable root = fault;
    while (root.getCause() instanceof Throwable cause) {
      root = cause;
    }
    List<Object> suspects = new ArrayList<>(plugins.solvers());
    suspects.addAll(plugins.separators());
    suspects.addAll(plugins.heuristics());
    suspects.addAll(plugins.engines());
    suspects.addAll(studies.families());
    for (StackTraceElement frame : root.getStackTrace()) {
      for (Object suspect : suspects) {
        if (frame.getClassName().startsWith(suspect.getClass().getPackageName() + ".")) {
          return pluginOf(suspect);
        }
      }
    }
    return pluginOf(Plugins.find(plugins.solvers(), "solver", solver));
  }

  private static Plugins withoutThrowing(
      Plugins all, Consumer<Solver> question, BiConsumer<Solver, Throwable> faults) {
    List<Solver> sound = new ArrayList<>();
    for (Solver solver : all.solvers()) {
      try {
        question.accept(solver);
        sound.add(solver);
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
        faults.accept(solver, fault);
      }
    }
    return new Plugins(sound, all.engines(), all.separators(), all.heuristics(), all.executors());
  }

  private static String leftOut(Solver solver, Throwable fault) {
    return "The solver %s of the plugin %s is left out because it failed: %s"
        .formatted(solver.id(), pluginOf(solver), fault);
  }

  private static String pluginOf(Object extension) {
    Bundle bundle = FrameworkUtil.getBundle(extension.getClass());
    return bundle == null ? extension.getClass().getPackageName() : bundle.getSymbolicName();
  }
}
