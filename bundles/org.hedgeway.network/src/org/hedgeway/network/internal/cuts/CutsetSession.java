package org.hedgeway.network.internal.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hedgeway.core.internal.structure.KnapsackRounding;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.Separation.Inequality;
import org.hedgeway.core.structure.Separation.Scope;
import org.hedgeway.core.structure.Separation.Space;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.flow.OpenGraph;
import org.hedgeway.network.internal.flow.UnitFlow;
import org.hedgeway.network.internal.program.NetworkData;

/** The knapsack rows of one solve, and their separation. */
final class CutsetSession implements CutSeparator.Session {
  /** A row with more slack than this gives no violated rounding worth the search. */
  private static final double MOST_SLACK = 0.7;

  /** The same for a cover. */
  private static final double MOST_COVER_SLACK = 0.3;

  /** The least violation of a rounding or a cover, divided by its length. */
  private static final double LEAST_DEPTH = 0.02;

  private static final int CUTS_PER_ROUND = 15;
  private static final int COVERS_PER_ROUND = 5;
  private static final int MOST_SETS = 5000;
  private static final int MOST_LEARNT = 300;
  private static final double TOLERANCE = 1e-6;

  /** The families that are on unless the user says otherwise. */
  private static final Set<String> PRESET = Set.of(Family.CUTSET.id(), Family.ROUNDED_CUTSET.id());

  private record Found(Inequality inequality, double depth) {
    Found(Family family, Cut cut, double depth) {
      this(new Inequality(cut, family.id(), new int[0]), depth);
    }
  }

  private final Monitor monitor;
  private final Set<Family> families;
  private final Optional<DesignCuts> covers;
  private final double leastViolation;
  private final Optional<TightSets> search;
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

  CutsetSession(NetworkData network, SolveContext context) {
    Settings settings = context.settings();
    monitor = context.monitor();
    for (String key : CutOptions.wantedOnFlows(settings)) {
      monitor.note(
          "The option " + key + " adds nothing to a master problem, which holds no flows.");
    }
    graph = FlowGraph.of(network);
    cutsets = new CutsetRows(network, graph);
    commodities = cutsets.mustConnect();
    families = CutOptions.families(settings, new Scope(Space.FIRST_STAGE, 0, PRESET));
    Set<Family> others = EnumSet.noneOf(Family.class);
    others.addAll(families);
    others.removeAll(Set.of(Family.CUTSET, Family.ROUNDED_CUTSET));
    covers =
        others.isEmpty()
            ? Optional.empty()
            : Optional.of(new DesignCuts(others, settings, graph.arcs()));
    leastViolation = settings.get(CutOptions.VIOLATION);
    rounding = new KnapsackRounding(graph.arcs());
    flow = new UnitFlow(graph);
    if (settings.get(CutOptions.SINGLETONS).given(true)) {
      cutsets.initialSets().forEach(this::register);
    }
    search = TightSets.of(network, graph, context, graph.nodes() > CutsetRows.ALL_SETS);
  }

  @Override
  public List<Cut> separate(double[] point) {
    boolean unknownSets = sets.size() + 2 < 1L << Math.min(graph.nodes(), 30);
    if (unknownSets && sets.size() < Math.min(MOST_SETS, 2 * cutsets.affordableSets())) {
      search.ifPresent(tight -> tight.find(point).forEach(this::register));
    }
    List<Found> found = new ArrayList<>();
    Harvest harvest = new Harvest(point, leastViolation);
    separate(rows, point, found, harvest);
    separate(learnt, point, found, harvest);
    List<Cut> cuts = deepest(found, CUTS_PER_ROUND);
    if (cuts.size() < CUTS_PER_ROUND && unknownSets) {
      connect(point, cuts);
    }
    // Covers have a quota of their own, or they would crowd out the roundings.
    List<Found> lifted = new ArrayList<>();
    for (Inequality cover : harvest.found().inequalities()) {
      double depth = depth(cover.cut(), point);
      if (depth >= LEAST_DEPTH) {
        lifted.add(new Found(cover, depth));
      }
    }
    cuts.addAll(deepest(lifted, COVERS_PER_ROUND));
    return cuts;
  }

  private List<Cut> deepest(List<Found> found, int most) {
    found.sort(Comparator.comparingDouble(each -> -each.depth()));
    List<Cut> cuts = new ArrayList<>();
    for (Found each : found.subList(0, Math.min(most, found.size()))) {
      cuts.add(each.inequality().cut());
      monitor.count(each.inequality().counter(), 1);
    }
    return cuts;
  }

  private void separate(List<Cut> knapsacks, double[] point, List<Found> found, Harvest harvest) {
    boolean rounds = families.contains(Family.ROUNDED_CUTSET);
    for (Cut row : knapsacks) {
      double violation = row.violation(point);
      if (violation > -MOST_SLACK) {
        Optional<Cut> rounded = rounds ? rounding.best(row, point, LEAST_DEPTH) : Optional.empty();
        double depth = rounded.isPresent() ? depth(rounded.get(), point) : 0;
        if (depth >= LEAST_DEPTH) {
          found.add(new Found(Family.ROUNDED_CUTSET, rounded.get(), depth));
        } else if (violation > TOLERANCE && families.contains(Family.CUTSET)) {
          found.add(new Found(Family.CUTSET, row, violation / row.norm()));
        }
        if (covers.isPresent() && violation > -MOST_COVER_SLACK) {
          covers.get().separate(row, point, harvest);
        }
      }
    }
  }

  private static double depth(Cut cut, double[] point) {
    return cut.violation(point) / cut.norm();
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
          monitor.count("connectivityCuts", 1);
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
