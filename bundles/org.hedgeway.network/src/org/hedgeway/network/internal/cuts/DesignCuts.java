package org.hedgeway.network.internal.cuts;

import java.util.Set;
import org.hedgeway.core.internal.structure.KnapsackRounding;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.structure.Cut;

/** Separates the families that hold the design alone, from knapsack rows. */
final class DesignCuts {
  private final Set<Family> families;
  private final boolean exact;
  private final boolean downOnly;
  private final double closedBelow;
  private final double openAbove;
  private final KnapsackRounding rounding;

  DesignCuts(Set<Family> families, Settings settings, int arcs) {
    this.families = families;
    exact = settings.get(CutOptions.COVER_SEARCH) == CutOptions.CoverSearch.EXACT;
    downOnly = settings.get(CutOptions.LIFTING) == CutOptions.Strategy.DOWN;
    closedBelow = settings.get(CutOptions.CLOSED_BELOW);
    openAbove = settings.get(CutOptions.OPEN_ABOVE);
    rounding = new KnapsackRounding(arcs);
  }

  /** Harvests from a row {@code sum w_a y_a >= 1} with {@code 0 < w <= 1}. */
  void separate(Cut row, double[] point, Harvest harvest) {
    if (families.contains(Family.CUTSET)) {
      harvest.offer(Family.CUTSET, row);
    }
    if (!Knapsack.isPromising(row, point)) {
      return;
    }
    Knapsack knapsack = new Knapsack(row, point);
    Knapsack.Face face = downOnly ? knapsack.whole() : knapsack.openClose(closedBelow, openAbove);
    for (Family family : families) {
      switch (family) {
        case ROUNDED_CUTSET -> {
          rounding.uncomplemented(row, point).ifPresent(cut -> harvest.offer(family, cut));
          rounding.best(row, point, 0).ifPresent(cut -> harvest.offer(family, cut));
        }
        case COVER -> offer(family, knapsack.coverInequality(exact), harvest);
        case LIFTED_COVER ->
            knapsack.liftedCover(face, exact).ifPresent(cut -> offer(family, cut, harvest));
        case CARDINALITY -> harvest.offer(family, knapsack.cardinality());
        case LIFTED_CARDINALITY ->
            knapsack.liftedCardinality(face).ifPresent(cut -> harvest.offer(family, cut));
        case KNAPSACK_COVER ->
            offer(family, knapsack.liftedKnapsackCover(exact, downOnly), harvest);
        default -> {
          // The others come from no knapsack.
        }
      }
    }
  }

  private static void offer(Family family, Knapsack.Lifted lifted, Harvest harvest) {
    harvest.offer(family, lifted.cut(), lifted.cover());
  }
}
