package org.hedgeway.dual.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.internal.structure.ScenarioSolver.Price;
import org.hedgeway.core.internal.structure.ScenarioSolver.Solution;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.dual.internal.scenario.ScenarioWorker.Reply;
import org.hedgeway.dual.internal.scenario.ScenarioWorker.Request;

/**
 * The nodes of the second stage, each with its descendants. Those with a probability come first:
 * only they get a copy of the first stage, and the others merely have to be served.
 */
public final class Scenarios implements AutoCloseable {
  static final String LATE = "lateScenarios";

  private final List<int[]> subtrees = new ArrayList<>();
  private final double[] probabilities;
  private final ScenarioExecutor.Lanes<Request, Reply> lanes;
  private final Monitor monitor;
  private boolean late;

  /**
   * Opens the workers.
   *
   * @param own whether to take the family's scenario solver, if there is one
   * @param seconds the time limit of one scenario
   */
  public Scenarios(StochasticProgram program, SolveContext context, boolean own, double seconds) {
    ScenarioTree tree = program.tree();
    List<int[]> all = JointModel.subtrees(tree);
    all.stream().filter(nodes -> tree.probability(nodes[0]) > 0).forEach(subtrees::add);
    probabilities = subtrees.stream().mapToDouble(nodes -> tree.probability(nodes[0])).toArray();
    all.stream().filter(nodes -> !(tree.probability(nodes[0]) > 0)).forEach(subtrees::add);
    monitor = context.monitor();
    lanes = context.executor().open(new ScenarioWorker.Factory(own, seconds), program, context);
  }

  /** Of the scenarios that have a copy. They must not be changed. */
  public double[] probabilities() {
    return probabilities;
  }

  /** The nodes of every scenario, in the order of the answers. */
  public List<int[]> subtrees() {
    return subtrees;
  }

  /** Whether a scenario of the last call ran out of its own time. */
  public boolean wasLate() {
    return late;
  }

  /** Solves the first scenarios, one for each row of costs. No array may be changed afterwards. */
  public List<Solution> solve(double[][] costs, double[] lower, double[] upper, double gap) {
    return ask(
        costs.length,
        own ->
            new ScenarioWorker.Solve(
                tops(own),
                Arrays.stream(own).mapToObj(s -> costs[s]).toArray(double[][]::new),
                lower,
                upper,
                gap),
        Reply::solutions,
        Solution.UNKNOWN,
        "scenarios");
  }

  /** Prices a design in every scenario. */
  public List<Price> price(double[] design, double gap) {
    return ask(
        subtrees.size(),
        own -> new ScenarioWorker.Evaluate(tops(own), design, gap),
        Reply::prices,
        Price.UNKNOWN,
        "pricing");
  }

  private int[] tops(int[] scenarios) {
    return Arrays.stream(scenarios).map(s -> subtrees.get(s)[0]).toArray();
  }

  /** Scenario s always goes to lane s modulo their number. */
  private <A> List<A> ask(
      int count,
      Function<int[], Request> request,
      Function<Reply, List<A>> answers,
      A missing,
      String timer) {
    long start = System.nanoTime();
    int width = Math.min(count, lanes.count());
    List<CompletableFuture<Reply>> pending = new ArrayList<>();
    for (int lane = 0; lane < width; lane++) {
      int[] own = IntStream.iterate(lane, s -> s < count, s -> s + width).toArray();
      pending.add(lanes.submit(lane, request.apply(own)));
    }
    late = false;
    List<List<A>> byLane = new ArrayList<>();
    for (CompletableFuture<Reply> future : pending) {
      Reply reply = future.join();
      reply.counters().forEach(monitor::count);
      late |= reply.counters().containsKey(LATE);
      byLane.add(answers.apply(reply));
    }
    List<A> all = new ArrayList<>(count);
    for (int s = 0; s < count; s++) {
      List<A> own = byLane.get(s % width);
      all.add(s / width < own.size() ? own.get(s / width) : missing);
    }
    monitor.time(timer, (System.nanoTime() - start) * 1e-9);
    return all;
  }

  @Override
  public void close() {
    lanes.close();
  }
}
