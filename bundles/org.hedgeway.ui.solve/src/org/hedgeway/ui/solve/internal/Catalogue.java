package org.hedgeway.ui.solve.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.hedgeway.core.Extension;
import org.hedgeway.core.InputException;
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
 * solver is copied here, so that they call into a plugin only to have settings judged.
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
   * @param options those that it reads, by the solver or part that declares them
   */
  public record Entry(
      String id, String description, boolean exact, Map<String, List<Option<?>>> options) {}

  /** The id of the solver that stands for another. */
  public static final String AUTO = Request.defaults().solver();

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
            solver -> describe(solver, plugins),
            (solver, fault) -> warnings.add(leftOut(solver, fault)));
    Runner runner = new Runner(sound);
    List<Entry> entries =
        sound.solvers().stream()
            .map(s -> new Entry(s.id(), s.description(), s.exact(), runner.optionsRead(s.id())))
            .sorted(Comparator.comparing(entry -> !entry.id().equals(AUTO)))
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

  /** The options that have an effect on solving a problem with a solver, by their owners. */
  public Map<String, List<Option<?>>> options(String solver, Problem problem) {
    Map<String, List<Option<?>>> byOwner = new LinkedHashMap<>();
    entries.stream().filter(e -> e.id().equals(solver)).forEach(e -> byOwner.putAll(e.options()));
    Stream.of(plugins.separators(), plugins.heuristics())
        .<Extension>flatMap(List::stream)
        .filter(part -> isOfAnotherFamily(part, problem))
        .forEach(part -> byOwner.remove(part.id()));
    for (ProblemFamily family : studies.families()) {
      if (family.accepts(problem) && !family.options().isEmpty()) {
        byOwner.merge(
            family.id(),
            family.options(),
            (first, second) -> Stream.concat(first.stream(), second.stream()).toList());
      }
    }
    return byOwner;
  }

  /** A part that comes in the plugin of a problem family works on that family alone. */
  private boolean isOfAnotherFamily(Extension part, Problem problem) {
    List<ProblemFamily> beside =
        studies.families().stream().filter(f -> pluginOf(f).equals(pluginOf(part))).toList();
    return !beside.isEmpty() && beside.stream().noneMatch(family -> family.accepts(problem));
  }

  /** The solver that will run: the given one, or for {@code auto} its choice if that is known. */
  public static String reader(String solver, Optional<String> choice) {
    return solver.equals(AUTO) ? choice.orElse(AUTO) : solver;
  }

  /**
   * The request without the settings that its solver does not read.
   *
   * @param choice the solver that {@code auto} takes
   */
  public Request applicable(Request request, Problem problem, Optional<String> choice) {
    Map<String, String> values = new HashMap<>(request.settings().values());
    values
        .keySet()
        .retainAll(
            options(reader(request.solver(), choice), problem).values().stream()
                .flatMap(List::stream)
                .map(Option::key)
                .toList());
    return request.withSettings(new Settings(values));
  }

  /** What the solver has against its settings. If it fails instead, solving will say so. */
  public Optional<String> conflict(Request request) {
    try {
      new Runner(plugins).validate(request);
      return Optional.empty();
    } catch (InputException conflict) {
      return Optional.of(Figures.sentence(conflict.fault() + ". " + conflict.remedy()));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      return Optional.empty();
    }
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

  /** Asks all that an {@link Entry} takes, to see whether the solver throws. */
  private static void describe(Solver solver, Plugins plugins) {
    List.of(solver.description(), solver.exact(), List.copyOf(solver.options()));
    Stream.of(plugins.separators(), plugins.heuristics(), plugins.executors())
        .forEach(parts -> parts.forEach(solver::uses));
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
