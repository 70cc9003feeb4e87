package org.hedgeway.benders.internal.local;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.engine.LinearModel;

/** Which cuts of a phase are worth a place in the master. */
final class CutChoice {
  private final LinearModel first;

  /** For each optimality cut of the master, its minorants by scenario group. */
  private final List<List<Minorant>> known = new ArrayList<>();

  /** The least cost of the designs whose cuts the master has, which is not the incumbent's. */
  private double best = Double.POSITIVE_INFINITY;

  CutChoice(LinearModel first) {
    this.first = first;
  }

  /** The design whose cut is highest at the core point. None if there is no design. */
  static List<Priced> deepest(List<Priced> designs, double[] core) {
    return designs.stream().max(Comparator.comparingDouble(d -> d.depthAt(core))).stream().toList();
  }

  /** Hears of a cut that the master has taken. */
  void learn(Priced priced, boolean design) {
    if (!priced.minorants().isEmpty()) {
      known.add(priced.minorants());
      best = design ? Math.min(best, priced.cost()) : best;
    }
  }

  /**
   * The cut-improvement test of Van Roy and of Holmberg: {@code c z + cut(z) < best} for every cut
   * of the master. A design that fails it is one that the master would never propose.
   */
  boolean improves(double[] design) {
    double value = first.cost(design);
    for (int g = 0; !known.isEmpty() && g < known.getFirst().size(); g++) {
      double highest = Double.NEGATIVE_INFINITY;
      for (List<Minorant> cut : known) {
        highest = Math.max(highest, cut.get(g).at(design));
      }
      value += highest;
    }
    return value < best;
  }
}
