package org.hedgeway.decomposition.internal.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.dual.CopyProblem.Copy;
import org.hedgeway.decomposition.internal.dual.DualWorker.Reply;
import org.hedgeway.decomposition.internal.dual.DualWorker.Request;
import org.hedgeway.decomposition.internal.integer.ScenarioMip;
import org.hedgeway.engine.LinearModel;

/**
 * Lagrangian dual decomposition, the baseline that moves all scenarios' multipliers together:
 *
 * <pre>D = min { (f + sum_s p_s lambda_s) y : y in the first stage } + sum_s p_s L_s(lambda_s)
 * </pre>
 *
 * The ascent sees {@code sqrt(p_s) lambda_s}, so that splitting a scenario changes no step.
 */
final class JointDual implements Ascent.Dual {
  private static final Ascent.Value ENDED = new Ascent.Value(Double.NEGATIVE_INFINITY, List.of());

  private final Benders.Parts parts;
  private final DualPlan plan;
  private final DualRounds rounds;
  private final LinearModel first;
  private final ScenarioTree tree;
  private final int[] scenarios;
  private final ScenarioMip mip;
  private double bound;

  JointDual(Benders.Parts parts, DualPlan plan, DualRounds rounds, double bound) {
    this.parts = parts;
    this.plan = plan;
    this.rounds = rounds;
    this.bound = bound;
    first = parts.firstStage();
    tree = parts.program().tree();
    scenarios = IntStream.range(0, tree.size()).filter(s -> tree.probability(s) > 0).toArray();
    SolveContext context = parts.context();
    mip =
        new ScenarioMip(
            context.engine(), context.stop(), plan.copies().tree(), context.monitor()::count);
  }

  /** Ascends from {@code lambda_s = -f}, where D is the wait-and-see value. Returns the bound. */
  double run() {
    int n = first.columns();
    double total = Arrays.stream(scenarios).mapToDouble(tree::probability).sum();
    double[] start = new double[scenarios.length * n];
    Arrays.setAll(start, k -> -first.costs()[k % n] / total * weight(k / n));
    Ascent ascent = new Ascent(this, plan.steps(), List.of());
    ascent.run(start, plan.root().rounds() - 1);
    parts.context().monitor().count("multiplierSteps", ascent.steps());
    return bound;
  }

  private double weight(int place) {
    return Math.sqrt(tree.probability(scenarios[place]));
  }

  @Override
  public Ascent.Value at(double[] scaled) {
    if (rounds.isOver(bound)) {
      return ENDED;
    }
    int n = first.columns();
    double[] costs = first.costs().clone();
    List<Request> requests = new ArrayList<>();
    for (int r = 0; r < scenarios.length; r++) {
      double[] multipliers = new double[n];
      for (int j = 0; j < n; j++) {
        multipliers[j] = scaled[r * n + j] / weight(r);
        costs[j] += scaled[r * n + j] * weight(r);
      }
      requests.add(new Request(scenarios[r], DualPlan.Cuts.JOINT_DUAL, multipliers));
    }
    List<Reply> replies = rounds.ask(requests);
    rounds.learn(replies);
    parts.context().monitor().count("jointDualRounds", 1);
    ScenarioMip.Answer own =
        mip.solve(
            first.withCosts(costs),
            VariableBounds.NONE,
            ScenarioMip.EXACT,
            Double.POSITIVE_INFINITY);
    if (own.solutions().isEmpty()
        || replies.stream().anyMatch(r -> r.minorants().isEmpty() || r.copies().isEmpty())) {
      return ENDED;
    }
    double[] design = own.solutions().getLast();
    double value = own.bound();
    double cost = first.cost(design);
    double[] slope = new double[scaled.length];
    for (int r = 0; r < scenarios.length; r++) {
      Copy copy = replies.get(r).copies().getFirst();
      value += tree.probability(scenarios[r]) * replies.get(r).minorants().getFirst().constant();
      cost += tree.probability(scenarios[r]) * copy.cost();
      for (int j = 0; j < n; j++) {
        slope[r * n + j] = weight(r) * (design[j] - copy.values()[j]);
      }
    }
    bound = Math.max(bound, value);
    parts.incumbent().bound(bound);
    return new Ascent.Value(value, List.of(new Plane(cost, slope)));
  }
}
