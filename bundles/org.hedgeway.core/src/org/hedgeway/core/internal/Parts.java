package org.hedgeway.core.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hedgeway.core.Extension;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.solver.Solver;

/** Which of the installed options a solver reads: its own, and those of the parts that it uses. */
public final class Parts {
  public static final Option<String> EXECUTOR =
      Option.text("executor", "threads", "The id of the executor that evaluates scenarios.");

  private Parts() {}

  /** By the id of their owner, each key once. {@code auto} may read what any exact solver does. */
  public static Map<String, List<Option<?>>> optionsRead(Plugins plugins, Solver solver) {
    List<Solver> readers =
        solver instanceof AutoSolver
            ? plugins.solvers().stream().filter(s -> s != solver && s.exact()).toList()
            : List.of(solver);
    List<Extension> owners = new ArrayList<>(readers);
    Stream.of(plugins.separators(), plugins.heuristics(), plugins.executors())
        .<Extension>flatMap(List::stream)
        .filter(part -> readers.stream().anyMatch(reader -> reader.uses(part)))
        .forEach(owners::add);
    Map<String, List<Option<?>>> byOwner = new LinkedHashMap<>();
    Set<String> keys = new HashSet<>();
    for (Extension owner : owners) {
      for (Option<?> option : owner.options()) {
        if (keys.add(option.key())) {
          byOwner.computeIfAbsent(owner.id(), _ -> new ArrayList<>()).add(option);
        }
      }
    }
    if (plugins.executors().stream().anyMatch(owners::contains)) {
      byOwner.computeIfAbsent("kernel", _ -> new ArrayList<>()).add(EXECUTOR);
    }
    return byOwner;
  }

  /** A warning for each setting that belongs to an installed solver or part, and has no effect. */
  public static List<String> unread(Plugins plugins, Solver solver, Settings settings) {
    if (settings.values().isEmpty()) {
      return List.of();
    }
    Set<String> read = new HashSet<>();
    optionsRead(plugins, solver).values().forEach(group -> group.forEach(o -> read.add(o.key())));
    List<String> warnings = new ArrayList<>();
    for (String key : settings.values().keySet()) {
      if (read.contains(key)) {
        continue;
      }
      List<String> readers =
          plugins.solvers().stream()
              .filter(other -> !(other instanceof AutoSolver) && reads(plugins, other, key))
              .map(Solver::id)
              .toList();
      if (!readers.isEmpty()) {
        warnings.add(
            "The option %s has no effect on the solver %s. It is for %s."
                .formatted(key, solver.id(), String.join(", ", readers)));
      }
    }
    return warnings;
  }

  private static boolean reads(Plugins plugins, Solver solver, String key) {
    return optionsRead(plugins, solver).values().stream()
        .flatMap(List::stream)
        .anyMatch(option -> option.key().equals(key));
  }
}
