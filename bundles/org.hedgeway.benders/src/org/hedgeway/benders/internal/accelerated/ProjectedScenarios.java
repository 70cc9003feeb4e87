package org.hedgeway.benders.internal.accelerated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hedgeway.benders.internal.duals.DualChoice;
import org.hedgeway.benders.internal.duals.Form;
import org.hedgeway.benders.internal.steps.Plans;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.decomposition.internal.recourse.Subproblems;

/**
 * Partial decomposition with the scenarios' columns projected out: their Benders cuts are separated
 * at every solution of the master. The master stays as narrow as it was.
 */
final class ProjectedScenarios implements MasterScenarios {
  /** A cut of length 1 that is missed by less is not worth another solve. */
  private static final double VIOLATION = 1e-4;

  private final Benders.Parts parts;
  private final Subproblems subproblems;
  private final Monitor monitor;
  private final DualChoice choice;
  private final BitSet retainedGroups = new BitSet();

  /** The created scenarios are the cluster means at this depth, or there are none if it is -1. */
  private final int depth;

  ProjectedScenarios(Benders.Parts parts) {
    this.parts = parts;
    subproblems = parts.subproblems();
    monitor = parts.context().monitor();
    Settings settings = parts.context().settings();
    Form form =
        new Form(
            settings.get(Switches.MASTER_STRONG),
            !settings.get(Switches.OWN_ORACLE),
            settings.get(Switches.PIN_POTENTIALS));
    choice = DualChoice.plain(form);
    List<Integer> retained = RowCovering.choose(parts.program(), settings.get(Switches.RETAINED));
    List<Cluster> groups = subproblems.groups();
    for (int g = 0; g < groups.size(); g++) {
      retainedGroups.set(g, Arrays.stream(groups.get(g).scenarios()).anyMatch(retained::contains));
    }
    int created = settings.get(Switches.CREATED);
    boolean means =
        created > 0
            && form.solvesMeans(parts.program(), parts.context().stop())
            && !subproblems.isExact(Plans.depth(created));
    depth = means ? Plans.depth(created) : -1;
    monitor.count("retainedScenarios", retained.size());
    monitor.count("createdScenarios", means ? 1L << depth : 0);
  }

  @Override
  public List<Cut> violated(double[] point) {
    double[] design = parts.master().design(point);
    subproblems.use(choice);
    Round retained =
        subproblems.separate(
            design, ScenarioHierarchy.SCENARIOS, retainedGroups::get, Integer.MAX_VALUE);
    List<Cut> cuts = new ArrayList<>(retained.feasibilityCuts());
    retainedGroups.stream().forEach(g -> addSum(retained, g, g + 1, cuts));
    if (depth >= 0) {
      Round created = subproblems.separate(design, depth);
      cuts.addAll(created.feasibilityCuts());
      int groups = subproblems.groups().size();
      for (int c = 0; c < 1 << depth; c++) {
        addSum(created, c * groups >> depth, (c + 1) * groups >> depth, cuts);
      }
    }
    cuts.removeIf(cut -> cut.violation(point) <= VIOLATION * cut.norm());
    monitor.count("partialCuts", cuts.size());
    monitor.count("masterStrongCuts", choice.form().strong() ? cuts.size() : 0);
    return cuts;
  }

  /** Adds the sum of the optimality cuts of a run of groups. */
  private void addSum(Round round, int from, int to, List<Cut> cuts) {
    double[] row = new double[parts.firstStage().columns() + to];
    double lower = 0;
    for (int g = from; g < to; g++) {
      int group = g;
      for (Cut cut :
          round.minorant(g, subproblems.groups().get(g).scenarios().length).stream()
              .map(minorant -> parts.master().optimalityCut(group, minorant))
              .toList()) {
        lower += cut.lower();
        for (int p = 0; p < cut.columns().length; p++) {
          row[cut.columns()[p]] += cut.values()[p];
        }
      }
    }
    cuts.add(Cut.dense(row, lower));
  }
}
