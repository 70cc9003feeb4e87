package org.hedgeway.decomposition.internal.recourse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;

/** What one worker keeps from batch to batch: its oracles, and with them their bases. */
public final class Lane {
  private final StochasticProgram program;
  private final Engine engine;
  private final Stop stop;
  private final Map<Object, RecourseOracle> oracles = new LinkedHashMap<>();
  private final Map<String, Long> counts = new TreeMap<>();
  private final Map<Integer, double[]> solutions = new TreeMap<>();

  public Lane(StochasticProgram program, Engine engine, Stop stop) {
    this.program = program;
    this.engine = engine;
    this.stop = stop;
  }

  public StochasticProgram program() {
    return program;
  }

  public Engine engine() {
    return engine;
  }

  public Stop stop() {
    return stop;
  }

  /** The program's own oracle, which it must have. */
  public RecourseOracle familyOracle() {
    return kept(
        OracleChoice.Standard.FAMILY,
        RecourseOracle.class,
        () -> program.structure(RecourseOracle.Factory.class).orElseThrow().open(stop));
  }

  /** The strong form's LP in the engine. */
  public RecourseOracle engineOracle() {
    return kept(
        OracleChoice.Standard.ENGINE, LpOracle.class, () -> new LpOracle(program, engine, stop));
  }

  /** The oracle under a key. It is made on first use, and closed with the lane. */
  public <T extends RecourseOracle> T kept(Object key, Class<T> type, Supplier<T> maker) {
    if (!oracles.containsKey(key)) {
      oracles.put(key, maker.get());
    }
    return type.cast(oracles.get(key));
  }

  /** Adds to a counter of the result. */
  public void count(String counter, long amount) {
    counts.put(counter, counts.getOrDefault(counter, 0L) + amount);
  }

  /** Sends a scenario's column values home with the reply. */
  public void deliver(int scenario, double[] solution) {
    solutions.put(scenario, solution);
  }

  /** Moves the counts and solutions since the last call into a reply. */
  void report(Round round) {
    counts.forEach(round::count);
    counts.clear();
    round.solutions().putAll(solutions);
    solutions.clear();
  }

  /** Closes the oracles. */
  public void close() {
    oracles.values().forEach(RecourseOracle::close);
  }
}
