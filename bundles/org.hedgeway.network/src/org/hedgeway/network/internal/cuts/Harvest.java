package org.hedgeway.network.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.Separation.Found;
import org.hedgeway.core.structure.Separation.Inequality;

/** The cuts of one search: those that the point violates, each once. */
final class Harvest {
  private static final int[] NO_COVER = {};

  /** A cut that is compared by content. */
  private record Key(Cut cut) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && cut.lower() == key.cut.lower()
          && Arrays.equals(cut.columns(), key.cut.columns())
          && Arrays.equals(cut.values(), key.cut.values());
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(cut.columns()) + Arrays.hashCode(cut.values());
    }
  }

  private final double[] point;
  private final double leastViolation;
  private final Set<Key> seen = new HashSet<>();
  private final List<Inequality> inequalities = new ArrayList<>();
  private final List<Cut> definitions = new ArrayList<>();
  private int newColumns;

  Harvest(double[] point, double leastViolation) {
    this.point = point;
    this.leastViolation = leastViolation;
  }

  /** Whether a violation counts, in a row whose largest coefficient is this. */
  boolean counts(double violation, double largest) {
    return violation > leastViolation * largest;
  }

  boolean isViolated(Cut cut) {
    double largest = 0;
    for (double value : cut.values()) {
      largest = Math.max(largest, Math.abs(value));
    }
    return counts(cut.violation(point), largest);
  }

  /** Takes the cut if it is violated, and returns whether it is. */
  boolean offer(Family family, Cut cut) {
    return offer(family, cut, NO_COVER);
  }

  boolean offer(Family family, Cut cut, int[] cover) {
    boolean violated = isViolated(cut);
    if (violated) {
      take(family, cut, cover);
    }
    return violated;
  }

  /** Takes a cut that is known to be violated. */
  void take(Family family, Cut cut) {
    take(family, cut, NO_COVER);
  }

  private void take(Family family, Cut cut, int[] cover) {
    if (seen.add(new Key(cut))) {
      inequalities.add(new Inequality(cut, family.id(), cover));
    }
  }

  /** Asks the solver for one more column, and returns its number. */
  int newColumn() {
    return point.length + newColumns++;
  }

  /** Whether the point does not hold this column yet. */
  boolean isNew(int column) {
    return column >= point.length;
  }

  void define(Cut row) {
    definitions.add(row);
  }

  Found found() {
    return new Found(List.copyOf(inequalities), newColumns, List.copyOf(definitions));
  }
}
