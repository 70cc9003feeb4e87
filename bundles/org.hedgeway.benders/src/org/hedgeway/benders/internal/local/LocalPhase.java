package org.hedgeway.benders.internal.local;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.TreeMethod.Judgement;
import org.hedgeway.search.internal.local.Ball;
import org.hedgeway.search.internal.local.Descent;
import org.hedgeway.search.internal.local.Descent.Visit;

/** The descent from an integer master's design, and what the master learns from it. */
final class LocalPhase {
  /** The steps of the shortest published phase, for each binary column. */
  private static final int STEPS_PER_COLUMN = 4;

  private final Benders.Parts parts;
  private final Settings settings;
  private final Monitor monitor;
  private final ParetoPasses passes;
  private final MasterCuts cuts;
  private final LinearModel bareMaster;
  private final int[] binaries;

  /** The cuts that held the optimum of the LP phase. */
  private final List<Cut> tight;

  private double leastRemoved = Double.POSITIVE_INFINITY;

  LocalPhase(Benders.Parts parts, ParetoPasses passes, MasterCuts cuts, LinearModel bareMaster) {
    this.parts = parts;
    this.passes = passes;
    this.cuts = cuts;
    this.bareMaster = bareMaster;
    settings = parts.context().settings();
    monitor = parts.context().monitor();
    binaries = Ball.binaries(parts.firstStage());
    tight = parts.master().relaxation().warmStart().tight();
  }

  /** No design in a ball that the master has lost costs less. */
  double leastRemoved() {
    return leastRemoved;
  }

  /**
   * Runs one phase. Its inner master starts from the rows of the LP phase, and ends with it.
   *
   * @param bound the master's: once the incumbent is within the gap of it, all is done
   */
  void run(Priced centre, double bound) {
    long start = System.nanoTime();
    Stop stop =
        Stop.after(Switches.seconds(settings))
            .or(Stop.when(() -> bound >= parts.incumbent().cutoff()));
    Map<BitSet, Priced> priced = new HashMap<>();
    Descent descent =
        new Descent(
            Switches.rules(settings, true),
            binaries,
            centre.point(),
            Double.isFinite(centre.cost()) ? centre.cost() : Double.POSITIVE_INFINITY,
            List.of(Ball.around(binaries, centre.point(), 0)));
    try (NestedBenders nested =
        new NestedBenders(
            parts,
            bareMaster,
            design -> {
              Priced known = priced.computeIfAbsent(ones(design), _ -> passes.atDesign(design));
              return new Judgement(known.cuts(), known.cost());
            },
            new NestedBenders.Limits(
                settings.get(Switches.NEIGHBOURHOOD_GAP),
                Double.POSITIVE_INFINITY,
                steps(),
                stop))) {
      nested.start(tight, Stream.concat(cuts.base().stream(), centre.cuts().stream()).toList());
      descent.run(nested, Switches.neighbourhoods(settings, Integer.MAX_VALUE), nested.stop());
    }
    count(descent, monitor);
    cuts.addChosen(
        descent.visits().stream()
            .flatMap(visit -> visit.answer().point().stream())
            .map(this::ones)
            .distinct()
            .map(design -> priced.getOrDefault(design, centre))
            .toList());
    if (settings.get(Switches.EMPTY) != Switches.Empty.OFF
        && centre.cost() > Double.NEGATIVE_INFINITY) {
      remove(descent.searched(parts.incumbent().cutoff()), centre.cost());
    }
    monitor.time("localBranching", (System.nanoTime() - start) * 1e-9);
  }

  static void count(Descent descent, Monitor monitor) {
    monitor.count("localPhases", 1);
    for (Visit visit : descent.visits()) {
      monitor.count("neighbourhoods", 1);
      monitor.count("emptyNeighbourhoods", visit.answer().isEmpty() ? 1 : 0);
      monitor.count("unfinishedNeighbourhoods", visit.answer().finished() ? 0 : 1);
      monitor.count("centreMoves", visit.moved() ? 1 : 0);
    }
  }

  private long steps() {
    if (settings.get(Switches.STEPS) > 0) {
      return settings.get(Switches.STEPS);
    }
    return settings.get(Switches.SECONDS) > 0
        ? Long.MAX_VALUE
        : (long) settings.get(Switches.PRESET).length * STEPS_PER_COLUMN * binaries.length;
  }

  /**
   * Takes the balls up to the last empty neighbourhood out of the master. Together they hold more
   * than that neighbourhood, feasible designs too, so their least bound is set aside.
   *
   * @param searched the visits whose whole balls are proven to hold nothing below the cutoff, but
   *     for the first centre
   */
  private void remove(List<Visit> searched, double centreCost) {
    List<Visit> removed =
        searched.reversed().stream().dropWhile(visit -> !visit.answer().isEmpty()).toList();
    for (Visit visit : removed) {
      leastRemoved = Math.min(leastRemoved, Math.min(centreCost, visit.answer().bound()));
      parts.incumbent().setAside(leastRemoved);
    }
    // A ball that gave no new centre lies inside the next one.
    List<Visit> widest =
        removed.stream().filter(visit -> visit.moved() || visit == removed.getFirst()).toList();
    widest.forEach(visit -> parts.master().relaxation().add(visit.ball().outside()));
    monitor.count("removedBalls", widest.size());
  }

  private BitSet ones(double[] design) {
    return Ball.around(binaries, design, 0).ones();
  }
}
