package org.hedgeway.benders.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.search.internal.Region;

/** The iterative method: solve the integer master, price its optimum, and add the cuts. */
public final class IterativeMaster {
  /** A cut of length 1 that a point misses by less than this may leave it the master's optimum. */
  private static final double VIOLATION = 1e-6;

  private IterativeMaster() {}

  /**
   * Iterates until the gap is met. Should the cuts not cut an optimum off, the one tree ends the
   * proof.
   *
   * @param implicitRows as for a {@link MasterMip}
   * @return what is left to search
   */
  public static Region run(
      Benders.Parts parts, double bound, Function<double[], List<Cut>> implicitRows) {
    Region all = Region.ALL.raised(bound);
    boolean cutOff = true;
    while (cutOff && all.bound() < parts.incumbent().cutoff()) {
      MasterMip.Solved solved =
          new MasterMip(parts, parts.context().gap() / 4, implicitRows)
              .solve(Region.ALL, Long.MAX_VALUE);
      all = all.raised(solved.bound());
      parts.incumbent().bound(all.bound());
      cutOff = !solved.pool().isEmpty() && cut(parts, solved.pool().getLast());
    }
    return all;
  }

  private static boolean cut(Benders.Parts parts, double[] optimum) {
    List<Cut> cuts = new ArrayList<>();
    parts.pricer().price(parts.master().design(optimum), cuts, _ -> false);
    parts.master().relaxation().addAll(cuts);
    return cuts.stream().anyMatch(cut -> cut.violation(optimum) > VIOLATION * cut.norm());
  }
}
