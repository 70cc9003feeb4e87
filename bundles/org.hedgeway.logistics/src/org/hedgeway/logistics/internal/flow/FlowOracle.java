package org.hedgeway.logistics.internal.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.logistics.internal.program.LogisticsData;

/**
 * The recourse oracle of logistics networks. A line counts as no more open than its site. Most
 * pivots move a single customer, so a limit on them is ignored.
 */
public final class FlowOracle implements RecourseOracle {
  /** How far the cost may be from the bound of its prices, relative to its size. */
  private static final double OPTIMALITY = 5e-8;

  private final LogisticsData data;
  private final Stop stop;
  private final FlowLp lp;
  private final SiteCuts cuts;
  private final Map<Integer, double[]> means = new HashMap<>();
  private double[] point = new double[0];

  public FlowOracle(LogisticsData data, Stop stop) {
    this.data = data;
    this.stop = stop;
    lp = new FlowLp(data);
    cuts = new SiteCuts(data, lp);
  }

  @Override
  public void moveTo(double[] next) {
    lp.moveTo(next);
    point = next.clone();
    System.arraycopy(lp.level, 0, point, data.sites().size(), lp.level.length);
  }

  @Override
  public Answer solve(Cluster cluster, List<Cluster> parts, int pivotLimit) {
    double[] demand = mean(cluster);
    State state = lp.solve(demand, stop);
    if (state == State.INFEASIBLE) {
      return infeasible(cluster, demand);
    }
    if (state != State.OPTIMAL) {
      return Answer.empty(state, spent());
    }
    cuts.prepare(demand);
    Minorant own = cuts.minorant(demand);
    double cost = lp.cost();
    double allowed = OPTIMALITY * Math.abs(cost) + 1e-12 * Math.abs(own.constant());
    if (!(Math.abs(own.at(point) - cost) <= allowed)) {
      return Answer.empty(State.FAILED, spent());
    }
    List<Minorant> minorants =
        parts.stream()
            .map(part -> part.id() == cluster.id() ? own : cuts.minorant(mean(part)))
            .toList();
    return new Answer(State.OPTIMAL, cost, minorants, List.of(), -1, spent());
  }

  /**
   * What it would cost beyond the prices of the last optimal solve to send a line's flows by other
   * open lines, with no regard to their capacities.
   *
   * @param opened a closed line that may take them too, or -1
   */
  public double detour(int line, int opened) {
    LogisticsData.Flows flows = data.flows();
    SparseMatrix arriving = lp.arriving;
    double detour = 0;
    for (int j = data.lines().get(line).first(); j < data.lines().get(line).end(); j++) {
      if (lp.flow[j] > 0) {
        int i = flows.target()[j];
        double best = data.nodes().get(i).shortfallCost();
        for (int p = arriving.starts()[i]; p < arriving.starts()[i + 1]; p++) {
          int a = flows.line()[arriving.indices()[p]];
          if (a != line && (lp.level[a] > 0 || a == opened)) {
            best = Math.min(best, lp.prices.offers[a] + flows.cost()[arriving.indices()[p]]);
          }
        }
        detour += lp.flow[j] * Math.max(0, best - lp.prices.nodes[i]);
      }
    }
    return detour;
  }

  /** A ray holds in every scenario, so it is stated for the one that asks most of it. */
  private Answer infeasible(Cluster cluster, double[] demand) {
    List<Cut> found = new ArrayList<>();
    cuts.prepare(demand);
    cuts.feasibility(demand).filter(this::cutsOff).ifPresent(found::add);
    if (found.isEmpty()) {
      return Answer.empty(State.FAILED, spent());
    }
    double[] worth = IntStream.range(0, data.cases().length).mapToDouble(this::worth).toArray();
    lp.work += (long) worth.length * demand.length;
    int culprit = worst(IntStream.of(cluster.scenarios()), worth);
    double[] hardest = data.cases()[worst(IntStream.range(0, worth.length), worth)];
    cuts.prepare(hardest);
    cuts.feasibility(hardest)
        .filter(cut -> cut.violation(point) > found.getFirst().violation(point))
        .ifPresent(cut -> found.set(0, cut));
    return new Answer(State.INFEASIBLE, Double.NaN, List.of(), found, culprit, spent());
  }

  private boolean cutsOff(Cut cut) {
    return cut.violation(point) > 1e-11;
  }

  private double worth(int scenario) {
    return lp.prices.worth(data.cases()[scenario]);
  }

  private static int worst(IntStream scenarios, double[] worth) {
    return scenarios.reduce((s, t) -> worth[t] > worth[s] ? t : s).orElseThrow();
  }

  private double[] mean(Cluster cluster) {
    return cluster.scenarios().length == 1
        ? data.mean(cluster.scenarios())
        : means.computeIfAbsent(cluster.id(), _ -> data.mean(cluster.scenarios()));
  }

  private long spent() {
    long work = lp.work;
    lp.work = 0;
    return work;
  }
}
