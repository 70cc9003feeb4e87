package org.hedgeway.dual.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.internal.structure.ScenarioSolver.Price;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.dual.internal.scenario.JointModel;
import org.hedgeway.dual.internal.scenario.Vectors;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;

/**
 * All scenarios in one model, for the two things that copies cannot do for continuous columns: to
 * move them to their best values, and to close a box. It is built when first needed.
 */
final class WholeProgram {
  /** Designs are polished up to this many columns. */
  private static final long MOST_POLISHED = 200_000;

  /** A design with its expected total cost. Of the prices, only the recourse is known. */
  record Found(double[] design, double cost, List<Price> prices) {}

  /** What the engine proved of a box. */
  record End(double bound, boolean unbounded, Optional<Found> best) {}

  private final StochasticProgram program;
  private final SolveContext context;
  private final List<int[]> subtrees;
  private @Nullable JointModel joint;

  /** By scenario, and once more at the end: its first column. */
  private int[] starts = new int[0];

  WholeProgram(StochasticProgram program, SolveContext context, List<int[]> subtrees) {
    this.program = program;
    this.context = context;
    this.subtrees = subtrees;
  }

  End solve(Domain box) {
    context.monitor().count("finishedBoxes", 1);
    return solve(joint().within(box.lower(), box.upper()), box, "finishing");
  }

  /** The best continuous columns of all stages, with the integer ones as they were priced. */
  Optional<Found> polished(Domain root, double[] design, List<Price> prices) {

    long columns = design.length;
    for (Price price : prices) {
      double[] recourse = price.recourse();
      columns += recourse == null ? MOST_POLISHED : recourse.length;
    }
    if (columns >= MOST_POLISHED || context.stop().requested()) {
      return Optional.empty();
    }
    LinearModel model = joint().within(root.lower(), root.upper());
    double[] values = Arrays.copyOf(design, model.columns());
    for (int s = 0; s < prices.size(); s++) {
      double[] recourse = prices.get(s).recourse();
      if (recourse != null) {
        System.arraycopy(recourse, 0, values, starts[s], recourse.length);
      }
    }
    for (int j = 0; j < values.length; j++) {
      if (model.integer()[j]) {
        model.lower()[j] = Math.rint(values[j]);
        model.upper()[j] = Math.rint(values[j]);
      }
    }
    context.monitor().count("polishedDesigns", 1);
    return solve(model, root, "polishing").best();
  }

  private End solve(LinearModel model, Domain box, String timer) {
    long start = System.nanoTime();
    MipSettings settings = new MipSettings(context.gap() / 2, context.seed(), false);
    MipResult result = context.engine().mip(model, settings, context.stop(), MipListener.NONE);
    context.monitor().time(timer, (System.nanoTime() - start) * 1e-9);
    double[] solution = result.solution();
    boolean unbounded = result.end() == MipResult.End.UNBOUNDED;
    double bound =
        result.end() == MipResult.End.INFEASIBLE ? Double.POSITIVE_INFINITY : result.bound();
    if (solution == null || unbounded) {
      return new End(bound, unbounded, Optional.empty());
    }
    double none = Double.POSITIVE_INFINITY;
    List<Price> prices = new ArrayList<>();
    for (int s = 0; s < subtrees.size(); s++) {
      prices.add(
          new Price(-none, none, none, Arrays.copyOfRange(solution, starts[s], starts[s + 1])));
    }
    double[] design = Vectors.rounded(program.firstStage(), solution, box.lower(), box.upper());
    return new End(bound, false, Optional.of(new Found(design, result.objective(), prices)));
  }

  private JointModel joint() {
    JointModel model = joint;
    if (model == null) {
      model = JointModel.of(program, subtrees.stream().flatMapToInt(Arrays::stream).toArray(), 1);
      joint = model;
      starts = new int[subtrees.size() + 1];
      starts[0] = program.firstStage().columns();
      for (int s = 0; s < subtrees.size(); s++) {
        starts[s + 1] =
            starts[s]
                + Arrays.stream(subtrees.get(s))
                    .map(node -> program.tree().block(node).model().columns())
                    .sum();
      }
    }
    return model;
  }
}
