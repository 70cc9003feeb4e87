package org.hedgeway.logistics.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.logistics.internal.program.Covers;

/**
 * Rows {@code sum w y >= 1} with {@code w >= 0} that every feasible design meets: the covers, and
 * the latest feasibility cuts.
 */
final class Knapsacks {
  private static final int MOST_LEARNT = 100;

  /** A row that is missed by less may be missed by rounding alone. */
  private static final double TOLERANCE = 1e-7;

  private final List<Cut> rows = new ArrayList<>();
  private final int covers;

  Knapsacks(Covers known) {
    known.attainable().forEach(cover -> rows.add(cover.row()));
    covers = rows.size();
  }

  List<Cut> all() {
    return rows;
  }

  /** Keeps a valid cut, if it has this form. */
  void learn(Cut cut) {
    if (!(cut.lower() > 0) || Arrays.stream(cut.values()).anyMatch(weight -> weight < 0)) {
      return;
    }
    double[] weights = Arrays.stream(cut.values()).map(w -> Math.min(1, w / cut.lower())).toArray();
    for (Cut row : rows) {
      if (Arrays.equals(row.columns(), cut.columns()) && Arrays.equals(row.values(), weights)) {
        return;
      }
    }
    if (rows.size() == covers + MOST_LEARNT) {
      rows.remove(covers);
    }
    rows.add(new Cut(cut.columns(), weights, 1));
  }

  /** The first row that a design breaks. */
  Optional<Cut> violatedBy(double[] design) {
    for (Cut row : rows) {
      if (row.violation(design) > TOLERANCE) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }
}
