package org.hedgeway.core;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.engine.Engine;

/** The contributions to Hedgeway's extension points, each list in the order of its ids. */
public record Plugins(
    List<Solver> solvers,
    List<Engine> engines,
    List<CutSeparator> separators,
    List<Heuristic> heuristics,
    List<ScenarioExecutor> executors) {

  /**
   * Reads the extension registry.
   *
   * @param warnings told of each contribution that is left out because it does not load
   */
  public static Plugins installed(Consumer<String> warnings) {
    return new Plugins(
        load("org.hedgeway.core.solvers", Solver.class, warnings),
        load("org.hedgeway.engine.engines", Engine.class, Engine::id, warnings),
        load("org.hedgeway.core.separators", CutSeparator.class, warnings),
        load("org.hedgeway.core.heuristics", Heuristic.class, warnings),
        load("org.hedgeway.core.executors", ScenarioExecutor.class, warnings));
  }

  /** Creates the class that each contribution to an extension point names. */
  public static <T extends Extension> List<T> load(
      String point, Class<T> type, Consumer<String> warnings) {
    return load(point, type, Extension::id, warnings);
  }

  private static <T> List<T> load(
      String point, Class<T> type, Function<T, String> id, Consumer<String> warnings) {
    Map<String, T> byId = new TreeMap<>();
    for (IConfigurationElement element :
        RegistryFactory.getRegistry().getConfigurationElementsFor(point)) {
      String culprit =
          "The plugin "
              + element.getContributor().getName()
              + " adds "
              + element.getAttribute("class");
      try {
        T extension = type.cast(element.createExecutableExtension("class"));
        String key = id.apply(extension);
        if (byId.containsKey(key)) {
          warnings.accept(culprit + ", which is left out because the id '" + key + "' is taken.");
        } else {
          byId.put(key, extension);
        }
      } catch (CoreException | RuntimeException | LinkageError e) {
        warnings.accept(culprit + ", which is left out because it does not load: " + e);
      }
    }
    return List.copyOf(byId.values());
  }

  /**
   * Finds an extension by its id.
   *
   * @param kind what the user calls it, such as "solver"
   * @throws InputException if there is none, naming those that there are
   */
  public static <T extends Extension> T find(List<T> extensions, String kind, String id) {
    for (T extension : extensions) {
      if (extension.id().equals(id)) {
        return extension;
      }
    }
    String known = extensions.stream().map(Extension::id).collect(Collectors.joining(", "));
    throw new InputException(
        "there is no " + kind + " '" + id + "'", "Choose one of: " + known + ".");
  }
}
