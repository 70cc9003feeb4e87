package org.hedgeway.network.internal.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.program.NetworkData;

/**
 * Looks for sets of nodes whose cutsets have little capacity to spare, for a solver that does not
 * steer the search. Each call makes one partition, of the next size in turn, and perturbs it.
 */
final class TightSets {
  /** A set is tight if the open capacity out of it is below this multiple of its demand. */
  private static final double TIGHT = 1.2;

  private static final int PERTURBATIONS = 5;

  private final Cutsets cutsets;
  private final Partition partition;
  private final Monitor monitor;
  private final boolean creates;
  private final boolean perturbs;
  private int calls;

  private TightSets(Cutsets cutsets, SolveContext context, boolean creates, boolean perturbs) {
    this.cutsets = cutsets;
    partition = new Partition(cutsets, new SplittableRandom(context.seed())::nextInt);
    monitor = context.monitor();
    this.creates = creates;
    this.perturbs = perturbs;
  }

  /** Empty if both ways to search are off, by the user's settings or else by the preset. */
  static Optional<TightSets> of(
      NetworkData network, FlowGraph graph, SolveContext context, boolean preset) {
    boolean creates = context.settings().get(CutOptions.MULTI_SETS).given(preset);
    boolean perturbs = context.settings().get(CutOptions.ADD_DROP).given(preset);
    return creates || perturbs
        ? Optional.of(new TightSets(Cutsets.ofBusiest(network, graph), context, creates, perturbs))
        : Optional.empty();
  }

  List<BitSet> find(double[] point) {
    List<BitSet> tight = new ArrayList<>();
    int size = 2 + calls++ % Math.max(1, cutsets.graph().nodes() / 2 - 1);
    if (creates) {
      keep(partition.create(point, size), point, tight, CutOptions.MULTI_SET_COUNTER);
    }
    for (int i = 0; perturbs && i < PERTURBATIONS; i++) {
      keep(partition.perturb(point), point, tight, CutOptions.ADD_DROP_COUNTER);
    }
    return tight;
  }

  private void keep(List<BitSet> parts, double[] point, List<BitSet> tight, String counter) {
    monitor.count(counter, parts.size());
    for (BitSet part : parts) {
      for (BitSet side : List.of(part, cutsets.complement(part))) {
        if (cutsets.cover(side, point) < TIGHT) {
          tight.add(side);
        }
      }
    }
  }
}
