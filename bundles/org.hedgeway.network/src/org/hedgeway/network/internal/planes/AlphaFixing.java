package org.hedgeway.network.internal.planes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.program.NetworkData;

/**
 * Chouman's alpha-fixing heuristic. It remembers, for each arc, in how many relaxations it was open
 * (F), the sum of its reduced costs (R), and in how many violated covers it was (L). It opens the
 * arcs that were open often, and gives each node that is only left, or only entered, the missing
 * arc with the highest score {@code F L (-R)}.
 */
final class AlphaFixing {
  /** How the memories rank an arc. */
  enum Score {
    /** {@code F L (-R)}: where R is positive, an arc that was never open ranks highest. */
    LITERAL,
    /** {@code (1 + F) L / (1 + R - min R)}. */
    SHIFTED
  }

  /**
   * A design to try.
   *
   * @param repairs how many of its arcs were opened for a node that lacked one
   */
  record Proposal(double[] design, int repairs) {}

  private static final Option<Double> ALPHA =
      Option.number(
          "branch-and-cut.alpha",
          0.45,
          0,
          1,
          "The heuristic opens the arcs that were open in at least this share of the relaxations.");
  private static final Option<Double> BETA =
      Option.number(
          "branch-and-cut.beta",
          0.3,
          0,
          1,
          "An arc counts as open in a relaxation that opens it by more than this.");
  private static final Option<Boolean> REPAIR =
      Option.flag(
          "branch-and-cut.repair",
          true,
          "Whether the heuristic adds the best-scoring arc at each node that is only entered or only left.");
  private static final Option<Score> SCORE =
      Option.choice(
          "branch-and-cut.score",
          Score.LITERAL,
          "An arc's score: F L (-R) as published, or (1 + F) L / (1 + R - min R), which never favours unused arcs.");
  private static final Option<Boolean> FREQUENCY = memory("frequency", "F, how often it was open");
  private static final Option<Boolean> REDUCED_COSTS =
      memory("reduced-costs", "R, the sum of its reduced costs");
  private static final Option<Boolean> COVERS =
      memory("covers", "L, how many violated covers held it");

  private static final List<Option<?>> SCORING = List.of(SCORE, FREQUENCY, REDUCED_COSTS, COVERS);
  static final List<Option<?>> OPTIONS =
      List.of(ALPHA, BETA, REPAIR, SCORE, FREQUENCY, REDUCED_COSTS, COVERS);

  private final NetworkData network;
  private final FlowGraph graph;
  private final Settings settings;
  private long relaxations;

  // By arc: F, R and L.
  private final long[] frequency;
  private final double[] reducedCosts;
  private final long[] covers;

  AlphaFixing(NetworkData network, Settings settings) {
    this.network = network;
    this.settings = settings;
    graph = FlowGraph.of(network);
    frequency = new long[graph.arcs()];
    reducedCosts = new double[graph.arcs()];
    covers = new long[graph.arcs()];
    Arrays.fill(covers, 1);
  }

  private static Option<Boolean> memory(String name, String what) {
    return Option.flag(
        "branch-and-cut.memory-" + name, true, "Whether an arc's score uses " + what + ".");
  }

  static void validate(Settings settings) {
    if (!settings.get(REPAIR)) {
      LoopOptions.reject(settings, REPAIR, "scores no arcs", SCORING);
    }
  }

  /** Notes the optimum of a relaxation in F and R. */
  void remember(double[] point, IntToDoubleFunction reducedCost) {
    double beta = settings.get(BETA);
    relaxations++;
    for (int a = 0; a < frequency.length; a++) {
      frequency[a] += point[a] > beta ? 1 : 0;
      reducedCosts[a] += reducedCost.applyAsDouble(a);
    }
  }

  /** Notes a violated cover in L. */
  void remember(int[] cover) {
    for (int a : cover) {
      covers[a]++;
    }
  }

  Proposal propose(IntPredicate fixedOpen) {
    double least = settings.get(ALPHA) * relaxations;
    double[] design = new double[frequency.length];
    Arrays.setAll(design, a -> fixedOpen.test(a) || isAllowed(a) && frequency[a] >= least ? 1 : 0);
    int repairs = 0;
    double[] scores = scores();
    for (boolean changed = settings.get(REPAIR); changed; ) {
      int before = repairs;
      for (int i = 0; i < graph.nodes(); i++) {
        boolean left = touches(design, graph.tail(), i);
        if (left != touches(design, graph.head(), i)) {
          repairs += openBest(design, left ? graph.head() : graph.tail(), i, scores) ? 1 : 0;
        }
      }
      changed = repairs > before;
    }
    return new Proposal(design, repairs);
  }

  private double[] scores() {
    double lowest = Arrays.stream(reducedCosts).min().orElse(0);
    boolean literal = settings.get(SCORE) == Score.LITERAL;
    boolean byFrequency = settings.get(FREQUENCY);
    boolean byCovers = settings.get(COVERS);
    boolean byCosts = settings.get(REDUCED_COSTS);
    double[] scores = new double[frequency.length];
    for (int a = 0; a < scores.length; a++) {
      double often = literal ? frequency[a] : 1 + frequency[a];
      double cheap = literal ? -reducedCosts[a] : 1 / (1 + reducedCosts[a] - lowest);
      scores[a] = (byFrequency ? often : 1) * (byCovers ? covers[a] : 1) * (byCosts ? cheap : 1);
    }
    return scores;
  }

  private boolean touches(double[] design, int[] ends, int node) {
    return IntStream.range(0, ends.length)
        .anyMatch(e -> ends[e] == node && design[graph.arc()[e]] == 1);
  }

  /** Opens the best arc with this end at the node; among equals, the one with the least R. */
  private boolean openBest(double[] design, int[] ends, int node, double[] scores) {
    int best = -1;
    for (int e = 0; e < ends.length; e++) {
      int a = graph.arc()[e];
      if (ends[e] == node
          && graph.tail()[e] != graph.head()[e]
          && isAllowed(a)
          && (best < 0
              || scores[a] > scores[best]
              || scores[a] == scores[best] && reducedCosts[a] < reducedCosts[best])) {
        best = a;
      }
    }
    if (best >= 0) {
      design[best] = 1;
    }
    return best >= 0;
  }

  private boolean isAllowed(int arc) {
    return network.arcs().get(arc).state() != NetworkData.State.FORBIDDEN;
  }
}
