package org.hedgeway.decomposition.internal.integer;

import static org.hedgeway.decomposition.internal.integer.Programs.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;

/** The truth about a small program, from every value of its integer columns. */
public final class Enumeration {
  /** A design that meets the first stage's rows, with its recourse cost in each scenario. */
  public record Design(double[] values, double[] recourse) {}

  private Enumeration() {}

  public static List<Design> designs(StochasticProgram program) {
    LinearModel first = program.firstStage();
    return integerPoints(first).stream()
        .filter(y -> meetsRows(first, y))
        .map(y ->
            new Design(
                y,
                IntStream.range(0, program.tree().size())
                    .mapToDouble(s -> optimum(program.tree().block(s).at(y)))
                    .toArray()))
        .toList();
  }

  public static double optimum(StochasticProgram program) {
    double best = NONE;
    for (Design design : designs(program)) {
      double cost = program.firstStage().cost(design.values());
      for (int s = 0; s < design.recourse().length; s++) {
        double recourse = design.recourse()[s];
        cost += recourse == NONE ? NONE : program.tree().probability(s) * recourse;
      }
      best = Math.min(best, cost);
    }
    return best;
  }

  /** Of a model whose integer columns have finite bounds. */
  static double optimum(LinearModel model) {
    double best = NONE;
    try (LpSolver lp = Runs.ENGINE.lp(model)) {
      for (double[] point : integerPoints(model)) {
        double[] lower = model.lower().clone();
        double[] upper = model.upper().clone();
        for (int j = 0; j < point.length; j++) {
          lower[j] = model.integer()[j] ? point[j] : lower[j];
          upper[j] = model.integer()[j] ? point[j] : upper[j];
        }
        if (mayMeetRows(model, lower, upper)) {
          lp.setBounds(lower, upper);
          best = lp.solve(Stop.NEVER) == LpStatus.OPTIMAL ? Math.min(best, lp.objective()) : best;
        }
      }
    }
    return best;
  }

  private static List<double[]> integerPoints(LinearModel model) {
    List<double[]> points = List.of(new double[model.columns()]);
    for (int j = 0; j < model.columns(); j++) {
      if (model.integer()[j]) {
        List<double[]> longer = new ArrayList<>();
        for (double[] point : points) {
          for (double value = model.lower()[j]; value <= model.upper()[j]; value++) {
            longer.add(point.clone());
            longer.getLast()[j] = value;
          }
        }
        points = longer;
      }
    }
    return points;
  }

  static boolean meetsRows(LinearModel model, double[] point) {
    return mayMeetRows(model, point, point);
  }

  private static boolean mayMeetRows(LinearModel model, double[] lower, double[] upper) {
    for (int i = 0; i < model.rows(); i++) {
      double least = 0;
      double most = 0;
      for (int p = model.matrix().starts()[i]; p < model.matrix().starts()[i + 1]; p++) {
        int j = model.matrix().indices()[p];
        double entry = model.matrix().values()[p];
        least += entry * (entry > 0 ? lower[j] : upper[j]);
        most += entry * (entry > 0 ? upper[j] : lower[j]);
      }
      if (most < model.rowLower()[i] - 1e-7 || least > model.rowUpper()[i] + 1e-7) {
        return false;
      }
    }
    return true;
  }
}
