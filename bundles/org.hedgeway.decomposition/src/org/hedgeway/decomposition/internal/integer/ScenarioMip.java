package org.hedgeway.decomposition.internal.integer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.decomposition.internal.integer.SmallMip.Style;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/**
 * Solves the many small MIPs of one worker. Most take the shared tree less time than an engine
 * needs to start, so the tree goes first, and the engine gets what it does not finish.
 */
public final class ScenarioMip {
  /** The gap of a MIP that is solved exactly. */
  public static final double EXACT = 1e-9;

  /** The tree is no longer tried once it has failed this many times more than it has finished. */
  private static final int PATIENCE = 3;

  /** The share by which an engine's tolerances may put its bound above a solution's cost. */
  private static final double DOUBT = 1e-5;

  /**
   * What is known of a MIP.
   *
   * @param bound proven; infinite if there is no solution
   * @param solutions each better than the one before
   */
  public record Answer(double bound, List<double[]> solutions) {}

  private final Engine engine;
  private final Stop stop;
  private final boolean tree;
  private final ObjLongConsumer<String> tally;
  private int failures;

  /**
   * A solver that counts its solves in the tally.
   *
   * @param tree whether to try the shared tree before the engine
   */
  public ScenarioMip(Engine engine, Stop stop, boolean tree, ObjLongConsumer<String> tally) {
    this.engine = engine;
    this.stop = stop;
    this.tree = tree;
    this.tally = tally;
  }

  /**
   * Solves to a relative gap, or until the stop.
   *
   * @param rows further rows {@code x <= b z} between the model's own columns
   * @param known the cost of a solution that the caller has, or infinity. Only better ones need be
   *     returned.
   */
  public Answer solve(LinearModel model, VariableBounds rows, double gap, double known) {
    return solve(model, rows, gap, known, Style.GENERAL);
  }

  /**
   * Solves the recourse at a design.
   *
   * @param rough whether a solution and a weaker bound will do, if the proof takes long
   */
  Answer solveRecourse(LinearModel model, boolean rough) {
    Style style = rough ? Style.ROUGH : Style.RECOURSE;
    return solve(model, VariableBounds.NONE, EXACT, Double.POSITIVE_INFINITY, style);
  }

  private Answer solve(
      LinearModel model, VariableBounds rows, double gap, double known, Style style) {
    tally.accept("scenarioMips", 1);
    Answer first = new Answer(Double.NEGATIVE_INFINITY, List.of());
    if (tree && failures < PATIENCE && SmallMip.suits(model)) {
      SmallMip search = new SmallMip(model, rows, gap, known, style);
      first = search.solve(engine, stop);
      if (style == Style.ROUGH && !first.solutions().isEmpty()) {
        return first;
      }
      if (search.isProven(first.bound()) || stop.requested()) {
        failures--;
        return first;
      }
      failures++;
    }
    tally.accept("engineMips", 1);
    MipResult result =
        engine.mip(withRows(model, rows), new MipSettings(gap, 0, false), stop, MipListener.NONE);
    List<double[]> solutions = new ArrayList<>(first.solutions());
    double best = solutions.isEmpty() ? Double.POSITIVE_INFINITY : model.cost(solutions.getLast());
    double[] solution = result.solution();
    if (solution != null && result.objective() < best) {
      solutions.add(solution);
    }
    // A solution in hand below the engine's bound refutes that bound, and is no proof itself.
    double held = Math.min(best, known);
    boolean refuted = result.bound() > held + DOUBT * (Math.abs(held) + model.costUnit());
    double bound =
        Math.min(refuted ? first.bound() : Math.max(first.bound(), result.bound()), held);
    return new Answer(bound, solutions);
  }

  private static LinearModel withRows(LinearModel model, VariableBounds rows) {
    if (rows.size() == 0) {
      return model;
    }
    LinearModel.Builder builder = new LinearModel.Builder();
    for (int j = 0; j < model.columns(); j++) {
      builder.column(model.costs()[j], model.lower()[j], model.upper()[j], model.integer()[j]);
    }
    SparseMatrix matrix = model.matrix();
    for (int i = 0; i < model.rows(); i++) {
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        builder.add(matrix.indices()[p], matrix.values()[p]);
      }
      builder.endRow(model.rowLower()[i], model.rowUpper()[i]);
    }
    for (int i = 0; i < rows.size(); i++) {
      builder.add(rows.columns()[i], -1).add(rows.controls()[i], rows.factors()[i]);
      builder.endRow(0, Double.POSITIVE_INFINITY);
    }
    return builder.build();
  }
}
