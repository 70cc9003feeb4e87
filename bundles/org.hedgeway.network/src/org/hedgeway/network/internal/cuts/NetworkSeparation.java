package org.hedgeway.network.internal.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.program.NetworkData;

/** Separates a network's inequalities for a solver that steers the search. */
final class NetworkSeparation implements Separation {
  /** The knapsack rows of so many sets are kept. */
  private static final int MOST_SETS = 20_000;

  private final SolveContext context;
  private final double leastViolation;
  private final Cutsets cutsets;
  private final Partition partition;
  private final DesignCuts designCuts;

  // Each is absent if no family needs it.
  private final Optional<CutsetRows> knapsacks;
  private final Optional<FlowCuts> flowCuts;

  private final Map<BitSet, List<Cut>> rows = new HashMap<>();
  private final Map<Integer, List<BitSet>> connected = new HashMap<>();

  /** The sets that were tried at the last point. MultiAddDrop keeps coming back to them. */
  private final Set<BitSet> tried = new HashSet<>();

  private int lastPoint;

  NetworkSeparation(
      NetworkData network, StochasticProgram program, SolveContext context, Scope scope) {
    this.context = context;
    Settings settings = context.settings();
    leastViolation = settings.get(CutOptions.VIOLATION);
    Set<Family> families = CutOptions.families(settings, scope);
    FlowGraph graph = FlowGraph.of(network);
    cutsets =
        scope.space() == Space.FIRST_STAGE
            ? Cutsets.ofBusiest(network, graph)
            : new Cutsets(network, graph, network.scenarios().get(scope.scenario()));
    partition = new Partition(cutsets, new SplittableRandom(context.seed())::nextInt);
    designCuts = new DesignCuts(families, settings, graph.arcs());
    knapsacks =
        families.stream().allMatch(Family::holdsFlows)
            ? Optional.empty()
            : Optional.of(new CutsetRows(network, graph));
    flowCuts =
        families.stream().noneMatch(Family::holdsFlows)
            ? Optional.empty()
            : Optional.of(
                new FlowCuts(
                    families,
                    settings,
                    new Flows(network, graph, program.tree().block(scope.scenario())),
                    cutsets,
                    scope.space() == Space.EXTENDED));
  }

  @Override
  public Found separate(double[] point, int size) {
    tried.clear();
    List<BitSet> sets =
        connected.computeIfAbsent(isOn(CutOptions.SINGLETONS) ? size : 0, cutsets::connected);
    return search(point, sets, "smallNodeSets");
  }

  @Override
  public Found partition(double[] point, int size) {
    return search(
        point,
        isOn(CutOptions.MULTI_SETS) ? partition.create(point, size) : List.of(),
        CutOptions.MULTI_SET_COUNTER);
  }

  @Override
  public Found perturb(double[] point) {
    return search(
        point,
        isOn(CutOptions.ADD_DROP) ? partition.perturb(point) : List.of(),
        CutOptions.ADD_DROP_COUNTER);
  }

  @Override
  public int elements() {
    return cutsets.graph().nodes();
  }

  private boolean isOn(Option<CutOptions.Use> option) {
    return context.settings().get(option).given(true);
  }

  private Found search(double[] point, List<BitSet> sets, String counter) {
    // Two points that share a hash only lose some cuts.
    int hash = Arrays.hashCode(point);
    if (hash != lastPoint) {
      tried.clear();
      lastPoint = hash;
    }
    Harvest harvest = new Harvest(point, leastViolation);
    flowCuts.ifPresent(cuts -> cuts.start(point, harvest));
    int count = 0;
    for (BitSet set : sets) {
      if (context.stop().requested()) {
        break;
      }
      BitSet rest = cutsets.complement(set);
      if (!rest.isEmpty() && !tried.contains(rest) && tried.add(set)) {
        search(set, point, harvest);
        search(rest, point, harvest);
        count++;
      }
    }
    if (count > 0) {
      context.monitor().count(counter, count);
    }
    return harvest.found();
  }

  private void search(BitSet inside, double[] point, Harvest harvest) {
    if (knapsacks.isPresent()) {
      if (rows.size() >= MOST_SETS) {
        rows.clear();
      }
      for (Cut row : rows.computeIfAbsent(inside, knapsacks.get()::of)) {
        designCuts.separate(row, point, harvest);
      }
    }
    flowCuts.ifPresent(cuts -> cuts.separate(inside, harvest));
  }
}
