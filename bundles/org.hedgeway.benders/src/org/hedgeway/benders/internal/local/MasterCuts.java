package org.hedgeway.benders.internal.local;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.search.internal.Relaxation;
import org.hedgeway.search.internal.local.Ball;

/** All that the method puts into the outer master, and what it has to remember of that. */
final class MasterCuts {
  private final Settings settings;
  private final Monitor monitor;
  private final Relaxation relaxation;
  private final ParetoPasses passes;
  private final CutChoice choice;
  private final int[] binaries;
  private final List<Cut> base = new ArrayList<>();
  private final Set<BitSet> designs = new HashSet<>();

  MasterCuts(Benders.Parts parts, ParetoPasses passes) {
    settings = parts.context().settings();
    monitor = parts.context().monitor();
    relaxation = parts.master().relaxation();
    this.passes = passes;
    choice = new CutChoice(parts.firstStage());
    binaries = Ball.binaries(parts.firstStage());
  }

  /** The rows from before the first integer master, with which every inner master starts. */
  List<Cut> base() {
    return base;
  }

  /** Adds rows before the first integer master. Returns whether they cut off the last optimum. */
  boolean addRows(List<Cut> rows) {
    if (settings.get(Switches.PRESET).branchesInIntegerPhase()) {
      base.addAll(rows);
    }
    return relaxation.addAll(rows);
  }

  /** The same for the cuts of a fractional point. */
  boolean addRelaxed(Priced point) {
    learn(point, false);
    return addRows(point.cuts());
  }

  /** Adds the cuts of a binary design. */
  void add(Priced design) {
    relaxation.addAll(design.cuts());
    monitor.count("masterFeasibilityCuts", design.feasibilityCuts().size());
    monitor.count("masterOptimalityCuts", design.optimalityCuts().size());
    designs.add(ones(design));
    learn(design, true);
    if (Double.isFinite(design.cost()) && settings.get(Switches.CORE) == Switches.Core.MOVING) {
      passes.moveCoreTowards(design.point());
      monitor.count("corePointMoves", 1);
    }
  }

  /** Adds those cuts of a phase's designs that are new, and that the options choose. */
  void addChosen(List<Priced> found) {
    List<Priced> fresh = found.stream().filter(each -> !designs.contains(ones(each))).toList();
    List<Priced> chosen = fresh;
    if (settings.get(Switches.IMPROVEMENT_TEST)) {
      chosen = fresh.stream().filter(each -> choice.improves(each.point())).toList();
      monitor.count("unimprovingCuts", fresh.size() - chosen.size());
    }
    if (settings.get(Switches.PRESET).keepsOneCut()) {
      chosen = CutChoice.deepest(chosen, passes.core());
    }
    chosen.forEach(this::add);
    monitor.count("neighbourhoodCuts", chosen.size());
  }

  private void learn(Priced priced, boolean design) {
    if (settings.get(Switches.IMPROVEMENT_TEST)) {
      choice.learn(priced, design);
    }
  }

  private BitSet ones(Priced design) {
    return Ball.around(binaries, design.point(), 0).ones();
  }
}
