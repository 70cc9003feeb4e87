package org.hedgeway.network.internal.cuts;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.hedgeway.core.option.Settings;

/** Separates the families that hold one scenario's flows. */
final class FlowCuts {
  private final Set<Family> families;
  private final Flows flows;
  private final Cutsets cutsets;
  private final PivotCuts pivots;
  private final NetworkInequalities networks;
  private final boolean needsCutsets;
  private final boolean needsFlowSets;

  FlowCuts(
      Set<Family> families, Settings settings, Flows flows, Cutsets cutsets, boolean newColumns) {
    this.families = families;
    this.flows = flows;
    this.cutsets = cutsets;
    pivots = new PivotCuts(flows, settings, newColumns);
    networks = new NetworkInequalities(flows, cutsets);
    needsCutsets = families.stream().anyMatch(f -> f.holdsFlows() && f != Family.STRONG);
    needsFlowSets =
        families.contains(Family.FLOW_COVER)
            || families.contains(Family.GENERALISED_FLOW_COVER)
            || families.contains(Family.FLOW_PACK);
  }

  /** Moves to a point, and harvests the cuts that need no cutset. */
  void start(double[] point, Harvest harvest) {
    flows.moveTo(point);
    if (families.contains(Family.STRONG)) {
      flows.separateStrong(harvest);
    }
  }

  /** Harvests from the arcs that leave a set of nodes. */
  void separate(BitSet inside, Harvest harvest) {
    if (!needsCutsets) {
      return;
    }
    Cutset cutset = cutsets.of(inside);
    List<FlowSet> flowSets = needsFlowSets ? FlowSet.of(flows, cutset) : List.of();
    for (Family family : families) {
      switch (family) {
        case SINGLE_ARC, NCI, SNCI -> pivots.separateSingle(family, cutset, harvest);
        case GNCI, MNCI -> pivots.separateMultiple(family, cutset, harvest);
        case FLOW_COVER, GENERALISED_FLOW_COVER, FLOW_PACK ->
            flowSets.forEach(set -> set.separate(family, harvest));
        case NETWORK -> networks.separate(cutset, harvest);
        default -> {
          // The others need no cutset, or no flows.
        }
      }
    }
  }
}
