package org.hedgeway.dual.internal.scenario;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.decomposition.internal.integer.ScenarioMip;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;

/**
 * Solves a scenario of any program as a MIP. Its latest solutions give the next search a cutoff.
 */
final class MipScenarioSolver implements ScenarioSolver {
  /** The size of the models that are kept; the others are built for each solve. */
  private static final long MOST_KEPT = 5_000_000;

  private static final int REMEMBERED = 12;

  private record Known(double[] copy, double recourse) {}

  private final StochasticProgram program;
  private final Map<Integer, int[]> subtrees = new HashMap<>();
  private final Map<Integer, JointModel> models = new HashMap<>();
  private final Map<Integer, Deque<Known>> known = new HashMap<>();
  private final Map<String, Long> counters = new HashMap<>();
  private final ScenarioMip mip;
  private Stop stop = Stop.NEVER;
  private long kept;

  MipScenarioSolver(StochasticProgram program, Engine engine) {
    this.program = program;
    JointModel.subtrees(program.tree()).forEach(nodes -> subtrees.put(nodes[0], nodes));
    mip =
        new ScenarioMip(
            engine,
            () -> stop.secondsLeft(),
            true,
            (counter, amount) -> counters.merge(counter, amount, Long::sum));
  }

  @Override
  public Solution solve(
      int node, double[] costs, double[] lower, double[] upper, double gap, Stop until) {
    stop = until;
    JointModel joint = model(node);
    LinearModel model =
        joint.within(lower, upper).withCosts(JointModel.headed(joint.model().costs(), costs));
    if (isCrossed(model)) {
      return Solution.INFEASIBLE;
    }
    Deque<Known> earlier = known.computeIfAbsent(node, _ -> new ArrayDeque<>());
    double value = Double.POSITIVE_INFINITY;
    double[] copy = null;
    for (Known each : earlier) {
      double cost = Vectors.dot(costs, each.copy) + each.recourse;
      if (cost < value && Vectors.inside(each.copy, lower, upper)) {
        value = cost;
        copy = each.copy;
      }
    }
    ScenarioMip.Answer answer = mip.solve(model, joint.links(), gap, value);
    if (!answer.solutions().isEmpty() && model.cost(answer.solutions().getLast()) < value) {
      double[] solution = answer.solutions().getLast();
      value = model.cost(solution);
      copy = Vectors.rounded(program.firstStage(), solution, lower, upper);
      earlier.addFirst(new Known(copy, value - Vectors.dot(costs, solution)));
      if (earlier.size() > REMEMBERED) {
        earlier.removeLast();
      }
    }
    return new Solution(Math.min(value, Math.max(answer.bound(), model.leastCost())), value, copy);
  }

  @Override
  public Price price(int node, double[] design, double gap, Stop until) {
    stop = until;
    JointModel joint = model(node);
    LinearModel fixed = joint.within(design, design);
    // The caller has judged the first stage's rows.
    double[] rowLower = fixed.rowLower().clone();
    double[] rowUpper = fixed.rowUpper().clone();
    Arrays.fill(rowLower, 0, program.firstStage().rows(), Double.NEGATIVE_INFINITY);
    Arrays.fill(rowUpper, 0, program.firstStage().rows(), Double.POSITIVE_INFINITY);
    LinearModel model =
        fixed
            .withRowBounds(rowLower, rowUpper)
            .withCosts(JointModel.headed(fixed.costs(), new double[design.length]));
    if (isCrossed(model)) {
      return Price.INFEASIBLE;
    }
    double none = Double.POSITIVE_INFINITY;
    ScenarioMip.Answer answer = mip.solve(model, joint.links(), gap, none);
    if (answer.solutions().isEmpty()) {
      return new Price(answer.bound(), none, none, null);
    }
    double[] solution = answer.solutions().getLast();
    double cost = model.cost(solution);
    double terms = 0;
    for (int j = 0; j < solution.length; j++) {
      terms += Math.abs(model.costs()[j] * solution[j]);
    }
    // A finished search proves its solution up to rounding.
    double bound = cost - answer.bound() <= 2e-9 * terms + 2e-12 ? cost : answer.bound();
    return new Price(
        bound, cost, cost, Arrays.copyOfRange(solution, design.length, solution.length));
  }

  private static boolean isCrossed(LinearModel model) {
    return IntStream.range(0, model.columns()).anyMatch(j -> model.lower()[j] > model.upper()[j]);
  }

  private JointModel model(int node) {
    JointModel model = models.get(node);
    if (model == null) {
      int[] nodes = subtrees.getOrDefault(node, new int[] {node});
      model = JointModel.of(program, nodes, program.tree().probability(node));
      if (kept < MOST_KEPT) {
        kept += model.size();
        models.put(node, model);
      }
    }
    return model;
  }

  @Override
  public Map<String, Long> drainCounters() {
    Map<String, Long> counted = Map.copyOf(counters);
    counters.clear();
    return counted;
  }
}
