package org.hedgeway.multiplant.internal.benders;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.engine.LinearModel;

/**
 * Rounds a point of the relaxation, and then drops, adds and moves single plants while that pays.
 * Plants are added only where the point has some.
 */
final class PlantMoves implements Heuristic {
  static final PlantMoves INSTANCE = new PlantMoves();

  /** No column. */
  private static final int NONE = -1;

  private static final double SUPPORT = 1e-3;

  private PlantMoves() {}

  @Override
  public String id() {
    return "plant-moves";
  }

  @Override
  public String description() {
    return "Rounds the relaxation, then drops, adds and moves plants.";
  }

  @Override
  public Optional<Session> open(StochasticProgram program, SolveContext context) {
    return program
        .structure(Restatement.class)
        .map(problem ->
            (point, host) -> {
              double before = host.incumbentCost();
              new Descent(problem, program.firstStage(), point, host).run();
              context.monitor().count("heuristicDesigns", host.incumbentCost() < before ? 1 : 0);
            });
  }

  /** One search from one point. */
  private static final class Descent {
    private final Restatement problem;
    private final LinearModel first;
    private final double[] point;
    private final Host host;
    private final double[] design;
    private double cost;

    Descent(Restatement problem, LinearModel first, double[] point, Host host) {
      this.problem = problem;
      this.first = first;
      this.point = point;
      this.host = host;
      design = new double[point.length];
    }

    void run() {
      round();
      cost = host.estimate(design, Double.POSITIVE_INFINITY);
      boolean better = true;
      while (better && Double.isFinite(cost)) {
        better = sweep();
      }
      if (cost < host.incumbentCost()) {
        host.submit(design);
      }
    }

    /** Rounds down, and then up in the order of the fractions until the capacity suffices. */
    private void round() {
      double[] weights = problem.plants.weights();
      double capacity = 0;
      for (int k = 0; k < design.length; k++) {
        design[k] = Math.clamp(Math.floor(point[k] + SUPPORT), first.lower()[k], first.upper()[k]);
        capacity += weights[k] * design[k];
      }
      for (int k : byExcess()) {
        if ((capacity < problem.demand || point[k] - design[k] > 0.5) && hasRoom(k)) {
          design[k]++;
          capacity += weights[k];
        }
      }
    }

    /** The columns, first those in which the point is furthest above the design. */
    private int[] byExcess() {
      return IntStream.range(0, design.length)
          .boxed()
          .sorted(Comparator.comparingDouble(k -> design[k] - point[k]))
          .mapToInt(k -> k)
          .toArray();
    }

    /** Tries the moves that bring the design nearer to the point in both columns. */
    private boolean sweep() {
      int[] order = byExcess();
      boolean better = false;
      for (int p = order.length - 1; p >= 0; p--) {
        int from = order[p];
        boolean moved = design[from] <= point[from] + SUPPORT;
        better |= !moved && (moved = tries(from, NONE));
        for (int q = 0; q < p && !moved && point[order[q]] > design[order[q]] + SUPPORT; q++) {
          moved = tries(from, order[q]);
          better |= moved;
        }
      }
      for (int to : order) {
        better |= point[to] > design[to] + SUPPORT && tries(NONE, to);
      }
      return better;
    }

    /** Takes a plant from one column and gives one to another, if that is allowed and pays. */
    private boolean tries(int from, int to) {
      if (host.exhausted() || from != NONE && design[from] <= first.lower()[from]) {
        return false;
      }
      shift(from, -1);
      shift(to, 1);
      double tried = host.estimate(design, cost);
      if (Double.isFinite(tried) && tried < cost - 1e-12 * Math.abs(cost)) {
        cost = tried;
        return true;
      }
      shift(from, 1);
      shift(to, -1);
      return false;
    }

    private void shift(int column, int plants) {
      if (column != NONE) {
        design[column] += plants;
      }
    }

    private boolean hasRoom(int column) {
      int sites = problem.plants.sites();
      int site = column % sites;
      double built = design[site] + (problem.plants.hasLater() ? design[sites + site] : 0);
      return design[column] < first.upper()[column] && built < problem.plants.most()[site];
    }
  }
}
