package org.hedgeway.benders.internal.local;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hedgeway.benders.internal.steps.MasterMip;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.Incumbent;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.local.Ball;

/** Solves the integer master, prices its design, searches around that, and repeats. */
final class IntegerPhase {
  /** A cut of length 1 that a point misses by less than this may leave it the master's optimum. */
  private static final double VIOLATION = 1e-6;

  private final Benders.Parts parts;
  private final Settings settings;
  private final Incumbent incumbent;
  private final ParetoPasses passes;
  private final MasterCuts cuts;
  private final LocalPhase local;
  private final Set<BitSet> proposed = new HashSet<>();
  private final long start = System.nanoTime();

  IntegerPhase(Benders.Parts parts, ParetoPasses passes, MasterCuts cuts, LocalPhase local) {
    this.parts = parts;
    this.passes = passes;
    this.cuts = cuts;
    this.local = local;
    settings = parts.context().settings();
    incumbent = parts.incumbent();
  }

  /** Returns a bound on the designs that have not been set aside. */
  double run(double known) {
    double bound = known;
    boolean cutOff = true;
    for (int iteration = 1; cutOff && isOpen(bound); iteration++) {
      long before = System.nanoTime();
      MasterMip.Solved solved =
          new MasterMip(parts, parts.context().gap() / 4, _ -> List.of())
              .solve(Region.ALL, Long.MAX_VALUE);
      parts.context().monitor().time("integerMasters", (System.nanoTime() - before) * 1e-9);
      bound = Math.max(bound, solved.bound());
      incumbent.bound(bound);
      cutOff = !solved.pool().isEmpty() && cut(solved.pool().getLast(), bound);
      if (settings.get(Switches.TRACE)) {
        trace(iteration, Math.min(bound, Math.min(local.leastRemoved(), incumbent.cost())));
      }
    }
    return bound;
  }

  private boolean isOpen(double bound) {
    return bound < incumbent.cutoff() && !parts.context().stop().requested();
  }

  /** Returns whether the master's optimum is now cut off. */
  private boolean cut(double[] optimum, double bound) {
    Ball alone = Ball.around(Ball.binaries(parts.firstStage()), optimum, 0);
    if (!proposed.add(alone.ones())) {
      // Its cuts have not held, as where the master's LP fails.
      return false;
    }
    Priced design = passes.atDesign(parts.master().design(optimum));
    boolean noGood =
        design.cost() == Double.POSITIVE_INFINITY
            && settings.get(Switches.EMPTY) == Switches.Empty.INSTEAD;
    cuts.add(noGood ? design.withoutFeasibilityCuts() : design);
    if (noGood) {
      // The phase may end before it has removed any ball, and the design must not come back.
      parts.master().relaxation().add(alone.outside());
      parts.context().monitor().count("noGoodCuts", 1);
    }
    if (settings.get(Switches.PRESET).branchesInIntegerPhase() && isOpen(bound)) {
      local.run(design, bound);
    }
    return noGood
        || design.cuts().stream().anyMatch(cut -> cut.violation(optimum) > VIOLATION * cut.norm());
  }

  private void trace(int iteration, double bound) {
    StochasticProgram program = parts.program();
    double cost = incumbent.cost();
    String best =
        Double.isFinite(cost)
            ? String.format(
                Locale.ROOT,
                "best design %.8g, gap %.3f%%",
                program.reported(cost),
                cost == bound ? 0 : 100 * (cost - bound) / Math.abs(cost))
            : "no design";
    parts
        .context()
        .monitor()
        .note(
            String.format(
                Locale.ROOT,
                "Integer master %d, %.3f s after the LP phase: bound %.8g, %s.",
                iteration,
                (System.nanoTime() - start) * 1e-9,
                program.reported(bound),
                best));
  }
}
