package org.hedgeway.network.internal.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.flow.OpenGraph;
import org.hedgeway.network.internal.flow.UnitFlow;
import org.hedgeway.network.internal.program.NetworkData;

/** The knapsack rows of one solve, and their separation. */
final class CutsetSession implements CutSeparator.Session {
  /** A row with more slack than this gives no violated rounding worth the search. */
  private static final double MOST_SLACK = 0.7;

  /** The least violation of a rounding, divided by its length. */
  private static final double LEAST_DEPTH = 0.02;

  private static final int CUTS_PER_ROUND = 15;
  private static final int MOST_SETS = 5000;
  private static final int MOST_LEARNT = 300;
  private static final double TOLERANCE = 1e-6;

  private record Found(Cut cut, double depth) {}

  private final FlowGraph graph;
  private final CutsetRows cutsets;
  private final List<NetworkData.Good> commodities;
  private final Set<BitSet> sets = new HashSet<>();

  /** The rows of the sets, then the learnt ones, of which the oldest makes room. */
  private final List<Cut> rows = new ArrayList<>();

  private final List<Cut> learnt = new ArrayList<>();
  private final KnapsackRounding rounding;
  private final UnitFlow flow;
  private int learntCount;

  CutsetSession(NetworkData network) {
    graph = FlowGraph.of(network);
    cutsets = new CutsetRows(network, graph);
    commodities = cutsets.mustConnect();
    rounding = new KnapsackRounding(graph.arcs());
    flow = new UnitFlow(graph);
    cutsets.initialSets().forEach(this::register);
  }

  @Override
  public List<Cut> separate(double[] point) {
    List<Found> found = new ArrayList<>();
    separate(rows, point, found);
    separate(learnt, point, found);
    found.sort(Comparator.comparingDouble(each -> -each.depth()));
    List<Cut> cuts = new ArrayList<>();
    for (Found each : found.subList(0, Math.min(CUTS_PER_ROUND, found.size()))) {
      cuts.add(each.cut());
    }
    if (cuts.size() < CUTS_PER_ROUND && sets.size() + 2 < 1L << Math.min(graph.nodes(), 30)) {
      connect(point, cuts);
    }
    return cuts;
  }

  private void separate(List<Cut> knapsacks, double[] point, List<Found> found) {
    for (Cut row : knapsacks) {
      double violation = row.violation(point);
      if (violation > -MOST_SLACK) {
        Optional<Cut> rounded = rounding.best(row, point, LEAST_DEPTH);
        double depth =
            rounded.isPresent() ? rounded.get().violation(point) / rounded.get().norm() : 0;
        if (depth >= LEAST_DEPTH) {
          found.add(new Found(rounded.get(), depth));
        } else if (violation > TOLERANCE) {
          found.add(new Found(row, violation / row.norm()));
        }
      }
    }
  }

  /** A commodity with any demand needs a path, so each cut that it must cross is open by 1. */
  private void connect(double[] point, List<Cut> cuts) {
    OpenGraph open = new OpenGraph(graph, point);
    Set<BitSet> seen = new HashSet<>();
    for (NetworkData.Good good : commodities) {
      if (!flow.send(open, good.origin(), good.destination(), Double.POSITIVE_INFINITY)) {
        BitSet inside = flow.reached();
        if (seen.add(inside)) {
          cuts.add(graph.connectivityCut(inside));
          register(inside);
        }
      }
    }
  }

  private void register(BitSet inside) {
    if (sets.size() < MOST_SETS && sets.add(inside)) {
      rows.addAll(cutsets.of(inside));
    }
  }

  @Override
  public void learn(Cut cut) {
    double[] weights = new double[cut.values().length];
    for (int p = 0; p < weights.length; p++) {
      if (cut.lower() <= 0 || cut.values()[p] < 0) {
        return;
      }
      weights[p] = Math.min(1, cut.values()[p] / cut.lower());
    }
    Cut row = new Cut(cut.columns(), weights, 1);
    if (learnt.size() < MOST_LEARNT) {
      learnt.add(row);
    } else {
      learnt.set(learntCount, row);
      learntCount = (learntCount + 1) % MOST_LEARNT;
    }
  }

  @Override
  public boolean refutes(double[] design) {
    return isViolated(learnt, design) || isViolated(rows, design);
  }

  private static boolean isViolated(List<Cut> knapsacks, double[] design) {
    for (Cut row : knapsacks) {
      if (row.violation(design) > TOLERANCE) {
        return true;
      }
    }
    return false;
  }
}
