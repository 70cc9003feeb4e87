package org.hedgeway.multiplant.internal.benders;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.search.internal.Relaxation;

/**
 * What one scenario's master keeps from solve to solve. A cut bounds only the cost of service, so
 * it holds whatever the plants cost and however they are bounded. Each part must be a group.
 */
final class CutMemory {
  /** For a master that is solved once. Only this one may be used by several threads. */
  static final CutMemory NONE = new CutMemory(0);

  private record Entry(int part, Minorant minorant) {}

  private final int size;
  private final Deque<Entry> cuts = new ArrayDeque<>();
  private double[] design = new double[0];

  /** A memory of the latest so many cuts. */
  CutMemory(int size) {
    this.size = size;
  }

  void learn(int part, Minorant minorant) {
    if (size > 0) {
      cuts.addFirst(new Entry(part, minorant));
      if (cuts.size() > size) {
        cuts.removeLast();
      }
    }
  }

  void learn(double[] best) {
    design = best;
  }

  /** Gives a new master the cuts, and has the last best design priced. */
  void recall(Benders.Parts parts) {
    if (cuts.isEmpty()) {
      return;
    }
    Relaxation relaxation = parts.master().relaxation();
    // Once the LP has an optimum, it takes in only the cuts that this violates.
    relaxation.solve();
    cuts.forEach(entry -> parts.master().add(entry.part, 1, entry.minorant));
    parts.context().monitor().count("recalledCuts", cuts.size());
    if (design.length > 0) {
      parts.heuristics().submit(design);
    }
  }
}
