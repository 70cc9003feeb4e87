package org.hedgeway.network.internal.cuts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.contract.Solving;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkProgram;

/** A context for a separator outside any solver. It keeps the counters. */
record Bench(Settings settings, Map<String, Long> counters) implements SolveContext, Monitor {
  /** With the user's settings as "key=value" words, less the prefix "network.cuts.". */
  static Bench with(String words) {
    Settings settings = Settings.DEFAULTS;
    for (String word : words.isEmpty() ? new String[0] : words.split(" ")) {
      settings = settings.with("network.cuts." + word.split("=")[0], word.split("=")[1]);
    }
    settings.validate(new CutsetSeparator().options());
    return new Bench(settings, new TreeMap<>());
  }

  /** Opens the separator with a preset of families, given as words. */
  Optional<Separation> open(
      NetworkData network, Separation.Space space, int scenario, String families) {
    return new CutsetSeparator()
        .open(
            NetworkProgram.of(network),
            this,
            new Separation.Scope(space, scenario, Set.of(families.split(" "))));
  }

  @Override
  public double gap() {
    return 1e-6;
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public int seed() {
    return 0;
  }

  @Override
  public Stop stop() {
    return Stop.NEVER;
  }

  @Override
  public Monitor monitor() {
    return this;
  }

  @Override
  public Engine engine() {
    return Solving.engine("scip");
  }

  @Override
  public ScenarioExecutor executor() {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<CutSeparator> separators() {
    return List.of();
  }

  @Override
  public List<Heuristic> heuristics() {
    return List.of();
  }

  @Override
  public void count(String counter, long amount) {
    counters.merge(counter, amount, Long::sum);
  }

  @Override
  public void design(double[] design, double cost) {}

  @Override
  public void bound(double bound) {}

  @Override
  public void time(String timer, double seconds) {}

  @Override
  public void note(String sentence) {}

  @Override
  public void unserved(int scenario) {}
}
