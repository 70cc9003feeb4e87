package org.hedgeway.core.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.EngineException;

/** Picks an engine that loads on this machine. */
public final class EngineChoice {
  /** The pure Java engine runs everywhere, and is the last resort because it is the slowest. */
  private static final List<String> DEFAULT_ORDER = List.of("highs", "scip", "ojalgo");

  private EngineChoice() {}

  /**
   * The engine that the user named, or else the first preferred one. If that does not load, the
   * next that does, with one note.
   */
  public static Engine choose(
      List<Engine> engines,
      @Nullable String named,
      List<String> preferred,
      Consumer<String> notes) {
    Map<String, Engine> byId = new TreeMap<>();
    engines.forEach(engine -> byId.put(engine.id(), engine));
    Set<String> order = new LinkedHashSet<>();
    if (named != null) {
      if (!byId.containsKey(named)) {
        throw new InputException(
            "there is no engine '" + named + "'",
            "Choose one of: " + String.join(", ", byId.keySet()) + ".");
      }
      order.add(named);
    }
    order.addAll(preferred);
    order.addAll(DEFAULT_ORDER);
    order.addAll(byId.keySet());
    order.retainAll(byId.keySet());
    String trouble = "";
    for (String id : order) {
      Engine engine = byId.get(id);
      Optional<String> reason = engine.whyUnavailable();
      if (reason.isEmpty()) {
        if (!trouble.isEmpty()) {
          notes.accept(trouble + "; going on with " + id + ".");
        }
        return engine;
      }
      if (trouble.isEmpty()) {
        trouble = "The engine " + id + " does not load (" + reason.get() + ")";
      }
    }
    throw new EngineException("No engine can be used. " + trouble);
  }
}
