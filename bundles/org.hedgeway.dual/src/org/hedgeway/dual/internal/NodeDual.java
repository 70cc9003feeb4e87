package org.hedgeway.dual.internal;

import java.util.Optional;
import java.util.function.Consumer;

/** The Lagrangian of one box while its prices move: the best that it has reached, and where. */
final class NodeDual {
  /** A way to move the prices. */
  interface Ascent {
    /** Goes on from a first sweep in which every scenario has a copy. */
    void run(NodeDual dual, Lagrangian.Sweep start);
  }

  private final Parts parts;
  private final Domain box;
  private final int depth;
  private final Consumer<NodeDual> progress;
  private double bound = Double.NEGATIVE_INFINITY;
  private double guide = Double.NEGATIVE_INFINITY;
  private Prices prices;
  private Optional<Consensus> consensus = Optional.empty();

  /**
   * A box with no bound yet.
   *
   * @param progress hears of every sweep
   */
  NodeDual(Parts parts, Domain box, int depth, Prices start, Consumer<NodeDual> progress) {
    this.parts = parts;
    this.box = box;
    this.depth = depth;
    this.progress = progress;
    prices = start;
  }

  /** Solves every scenario, and keeps the prices and the copies if they are the best so far. */
  Lagrangian.Sweep sweep(Prices trial) {
    Lagrangian.Sweep sweep = parts.lagrangian().at(trial, box);
    bound = Math.max(bound, sweep.bound());
    if (sweep.guide() > guide) {
      guide = sweep.guide();
      prices = trial;
      consensus = sweep.copies().isPresent() ? sweep.copies() : consensus;
    }
    progress.accept(this);
    if (depth > 0 && !isOver()) {
      parts.candidates().explore();
    }
    return sweep;
  }

  /** Replaces what the children start from, and what decides the branch. */
  void conclude(Prices last, Consensus copies) {
    prices = last;
    consensus = Optional.of(copies);
  }

  /** Whether the box needs no higher bound, or there is no time for one. */
  boolean isOver() {
    return guide >= parts.designs().cutoff() || parts.context().stop().requested();
  }

  Domain box() {
    return box;
  }

  int depth() {
    return depth;
  }

  /** The highest proven bound. */
  double bound() {
    return bound;
  }

  /** The highest value by which the search prunes. */
  double guide() {
    return guide;
  }

  Prices prices() {
    return prices;
  }

  Optional<Consensus> consensus() {
    return consensus;
  }
}
