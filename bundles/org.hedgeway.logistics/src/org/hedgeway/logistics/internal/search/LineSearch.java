package org.hedgeway.logistics.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.core.structure.RecourseOracle.Answer;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.core.structure.RecourseOracle.State;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.logistics.internal.flow.FlowOracle;
import org.hedgeway.logistics.internal.program.Covers;
import org.hedgeway.logistics.internal.program.LogisticsData;
import org.hedgeway.logistics.internal.program.LogisticsData.Line;

/**
 * The local search of {@link Reassignment}. It prices designs for the mean demand, and learns from
 * feasibility cuts what the scenarios need beyond that. Sites change little: that is left to the
 * tree, whose nodes give the starts.
 */
final class LineSearch implements Heuristic.Session {
  /** A start that costs this share more than the best design is not searched from. */
  private static final double PROMISE = 0.03;

  /** How often a design is repaired before it is given up. */
  private static final int REPAIRS = 30;

  /** The columns of a line to open and of one to close, either of which may be -1. */
  private record Move(int opened, int closed) {}

  private record Prospect(Move move, double change) {}

  private final LogisticsData data;
  private final LinearModel first;
  private final SolveContext context;
  private final FlowOracle oracle;
  private final Knapsacks rows;
  private final Cluster mean;
  private final double mass;
  private final Set<BitSet> started = new HashSet<>();
  private double[] slopes = new double[0];

  LineSearch(StochasticProgram program, LogisticsData data, SolveContext context) {
    this.data = data;
    this.context = context;
    first = program.firstStage();
    oracle = new FlowOracle(data, context.stop());
    rows = new Knapsacks(program.structure(Covers.class).orElseThrow());
    mean = new Cluster(1, IntStream.range(0, data.cases().length).toArray());
    mass = data.leaves().stream().mapToDouble(ScenarioTree.Node::probability).sum();
  }

  @Override
  public void search(double[] relaxation, Heuristic.Host host) {
    double[] design = rounded(relaxation);
    BitSet key = new BitSet();
    IntStream.range(0, design.length).filter(j -> design[j] == 1).forEach(key::set);
    if (!started.add(key)) {
      return;
    }
    for (int attempt = 0; attempt < REPAIRS && !host.exhausted(); attempt++) {
      double cost = repair(design, relaxation, host);
      if (!(cost < host.incumbentCost() + PROMISE * Math.abs(host.incumbentCost()))) {
        return;
      }
      if (descend(design, cost, host) >= host.incumbentCost()) {
        return;
      }
      if (servesAll(design, host)) {
        double before = host.incumbentCost();
        host.submit(design);
        context.monitor().count("reassignedDesigns", host.incumbentCost() < before ? 1 : 0);
        return;
      }
    }
  }

  /** A line is judged by its share of its site. */
  private double[] rounded(double[] relaxation) {
    double[] design = new double[relaxation.length];
    for (int o = 0; o < data.sites().size(); o++) {
      if (relaxation[o] >= 0.5) {
        open(design, o, relaxation);
      }
    }
    return design;
  }

  private void open(double[] design, int site, double[] relaxation) {
    design[site] = 1;
    for (int a = 0; a < data.lines().size(); a++) {
      if (data.lines().get(a).site() == site && relaxation[data.column(a)] > relaxation[site] / 2) {
        design[data.column(a)] = 1;
      }
    }
  }

  /** Opens columns until the mean demand is met, and returns the cost, or infinity. */
  private double repair(double[] design, double[] relaxation, Heuristic.Host host) {
    for (int attempt = 0; attempt < REPAIRS && !host.exhausted(); attempt++) {
      for (Optional<Cut> row; (row = rows.violatedBy(design)).isPresent(); ) {
        int column = remedy(row.get(), design, relaxation);
        if (column < 0) {
          return Double.POSITIVE_INFINITY;
        }
        if (design[site(column)] == 0) {
          open(design, site(column), relaxation);
        }
        design[column] = 1;
      }
      double cost = price(design, host);
      if (Double.isFinite(cost) || rows.violatedBy(design).isEmpty()) {
        return cost;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The closed column that does most for a row, for what it costs beyond the relaxation. */
  private int remedy(Cut row, double[] design, double[] relaxation) {
    double lack = row.violation(design);
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < row.columns().length; p++) {
      int j = row.columns()[p];
      if (design[j] == 0 && first.upper()[j] == 1) {
        int site = site(j);
        double cost = first.costs()[j] / (relaxation[j] + 0.05);
        cost +=
            site == j || design[site] == 1 ? 0 : first.costs()[site] / (relaxation[site] + 0.05);
        double rate = cost / Math.min(lack, row.values()[p]);
        if (rate < least) {
          least = rate;
          best = j;
        }
      }
    }
    return best;
  }

  private int site(int column) {
    int sites = data.sites().size();
    return column < sites ? column : data.lines().get(column - sites).site();
  }

  /** Takes the first move that pays, the most promising first. No move is tried twice. */
  private double descend(double[] design, double start, Heuristic.Host host) {
    double cost = start - dropIdle(design);
    Set<Move> tried = new HashSet<>();
    for (boolean moved = true; moved; ) {
      moved = false;
      for (Prospect prospect : prospects(design)) {
        Move move = prospect.move;
        double[] next = design.clone();
        IntStream.of(move.opened, move.closed)
            .filter(j -> j >= 0)
            .forEach(j -> next[j] = 1 - next[j]);
        if (host.exhausted()) {
          return cost;
        }
        if (tried.contains(move) || rows.violatedBy(next).isPresent()) {
          continue;
        }
        tried.add(move);
        double price = price(next, host);
        if (price < cost) {
          System.arraycopy(next, 0, design, 0, next.length);
          cost = price - dropIdle(design);
          moved = true;
          break;
        }
      }
    }
    return cost;
  }

  /** Closes the sites that have no line, and returns what that saves. */
  private double dropIdle(double[] design) {
    boolean[] used = new boolean[data.sites().size()];
    for (int j = used.length; j < design.length; j++) {
      used[site(j)] |= design[j] == 1;
    }
    double saved = 0;
    for (int o = 0; o < used.length; o++) {
      if (!used[o] && design[o] > first.lower()[o] && first.costs()[o] > 0) {
        design[o] = 0;
        saved += first.costs()[o];
      }
    }
    return saved;
  }

  /** The moves among the open sites that pay at the prices of the last solve, the best first. */
  private List<Prospect> prospects(double[] design) {
    int sites = data.sites().size();
    int[] closed =
        IntStream.range(sites, design.length)
            .filter(j -> design[j] == 0 && design[site(j)] == 1 && line(j).capacity() > 0)
            .toArray();
    List<Prospect> prospects = new ArrayList<>();
    Arrays.stream(closed).forEach(j -> prospects.add(new Prospect(new Move(j, -1), net(j))));
    for (int b = sites; b < design.length; b++) {
      if (design[b] == 0) {
        continue;
      }
      double detour = mass * oracle.detour(b - sites, -1);
      prospects.add(new Prospect(new Move(-1, b), detour - net(b)));
      for (int a : closed) {
        if (line(a).item() == line(b).item() && echelon(a) == echelon(b)) {
          detour = mass * oracle.detour(b - sites, a - sites);
          prospects.add(new Prospect(new Move(a, b), net(a) + detour - net(b)));
        }
      }
    }
    prospects.removeIf(prospect -> !(prospect.change < 0));
    prospects.sort(Comparator.comparingDouble(Prospect::change));
    return prospects;
  }

  /** A column's fixed cost, less what it earns. */
  private double net(int column) {
    return first.costs()[column] + mass * slopes[column];
  }

  private Line line(int column) {
    return data.lines().get(column - data.sites().size());
  }

  private int echelon(int column) {
    return data.sites().get(site(column)).echelon();
  }

  /** The cost for the mean demand, or infinity. */
  private double price(double[] design, Heuristic.Host host) {
    oracle.moveTo(design.clone());
    Answer answer = solve(mean, List.of(mean), host);
    if (answer.state() != State.OPTIMAL) {
      return Double.POSITIVE_INFINITY;
    }
    slopes = answer.minorants().getFirst().slopes();
    return first.cost(design) + mass * answer.value();
  }

  /** Whether no scenario is seen to fail. */
  private boolean servesAll(double[] design, Heuristic.Host host) {
    oracle.moveTo(design.clone());
    for (int s = 0; s < data.cases().length; s++) {
      State state = solve(new Cluster(~s, new int[] {s}), List.of(), host).state();
      if (state == State.INFEASIBLE || state == State.UNFINISHED) {
        return false;
      }
    }
    return true;
  }

  private Answer solve(Cluster cluster, List<Cluster> parts, Heuristic.Host host) {
    Answer answer = oracle.solve(cluster, parts, Integer.MAX_VALUE);
    answer.feasibilityCuts().forEach(rows::learn);
    host.spend(answer.work());
    context.monitor().count("reassignmentSolves", 1);
    return answer;
  }
}
