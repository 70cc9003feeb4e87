package org.hedgeway.core.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.structure.RecourseWitness;

/** Keeps the best of what a solver reports. Once closed, it ignores an abandoned solver. */
public final class Scoreboard implements Monitor {
  private final Map<String, Long> counters = new TreeMap<>();
  private final Map<String, Double> timers = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private Optional<double[]> design = Optional.empty();
  private Optional<RecourseWitness> recourse = Optional.empty();
  private double cost = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private int unserved;
  private boolean closed;

  @Override
  public synchronized void design(double[] candidate, double candidateCost) {
    keep(candidate, candidateCost, Optional.empty());
  }

  @Override
  public synchronized void design(
      double[] candidate, double candidateCost, RecourseWitness witness) {
    keep(candidate, candidateCost, Optional.of(witness));
  }

  private void keep(double[] candidate, double candidateCost, Optional<RecourseWitness> witness) {
    if (!closed && candidateCost < cost) {
      recourse = witness;
      design = Optional.of(candidate.clone());
      cost = candidateCost;
    }
  }

  @Override
  public synchronized void bound(double candidate) {
    if (!closed && candidate > bound) {
      bound = candidate;
    }
  }

  @Override
  public synchronized void count(String counter, long amount) {
    counters.merge(counter, amount, Long::sum);
  }

  @Override
  public synchronized void time(String timer, double seconds) {
    timers.merge(timer, seconds, Double::sum);
  }

  @Override
  public synchronized void note(String sentence) {
    if (!notes.contains(sentence)) {
      notes.add(sentence);
    }
  }

  @Override
  public synchronized void unserved(int scenario) {
    unserved = scenario;
  }

  /** Freezes the design and the bound. */
  public synchronized void close() {
    closed = true;
  }

  public synchronized Optional<double[]> bestDesign() {
    return design;
  }

  /** The recourse that came with the best design. */
  public synchronized Optional<RecourseWitness> bestRecourse() {
    return recourse;
  }

  public synchronized double bestCost() {
    return cost;
  }

  public synchronized double bestBound() {
    return bound;
  }

  /** The scenario in which to look for infeasibility first. */
  public synchronized int suspect() {
    return unserved;
  }

  public synchronized Map<String, Long> counters() {
    return Collections.unmodifiableMap(new TreeMap<>(counters));
  }

  public synchronized Map<String, Double> timers() {
    return Collections.unmodifiableMap(new TreeMap<>(timers));
  }

  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }
}
