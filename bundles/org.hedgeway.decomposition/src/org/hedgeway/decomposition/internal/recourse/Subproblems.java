package org.hedgeway.decomposition.internal.recourse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.RecourseOracle.Cluster;

/**
 * The scenarios as the master sees them. They form <em>groups</em>, each with one cost column in
 * the master, and are solved in clusters at any depth of the hierarchy: coarse clusters give quick
 * bounds, and single scenarios the exact cost.
 */
public final class Subproblems implements AutoCloseable {
  /** How many of the scenarios that were last infeasible are remembered. */
  private static final int WATCHED = 24;

  private final ScenarioHierarchy hierarchy;
  private final ScenarioExecutor.Lanes<Batch, Round> lanes;
  private final Monitor monitor;
  private final List<Cluster> groups;
  private final int[] groupOf;
  private final int[] position;
  private final Map<Integer, List<Batch.Job>> jobsByDepth = new HashMap<>();
  private final List<Integer> watched = new ArrayList<>();
  private OracleChoice oracle;
  private long work;

  /**
   * Opens the workers.
   *
   * @param oracle what solves the clusters; more than single scenarios only where means bound them
   */
  public Subproblems(
      StochasticProgram program, SolveContext context, int groupDepth, OracleChoice oracle) {
    this.oracle = oracle;
    hierarchy = new ScenarioHierarchy(program);
    monitor = context.monitor();
    groups = hierarchy.level(groupDepth);
    groupOf = new int[program.tree().size()];
    position = new int[groupOf.length];
    int next = 0;
    for (int g = 0; g < groups.size(); g++) {
      for (int scenario : groups.get(g).scenarios()) {
        groupOf[scenario] = g;
        position[scenario] = next++;
      }
    }
    lanes = context.executor().open(new OracleWorker.Factory(), program, context);
  }

  /** Changes what solves the clusters from now on, and returns what did so far. */
  public OracleChoice use(OracleChoice next) {
    OracleChoice last = oracle;
    oracle = next;
    return last;
  }

  public List<Cluster> groups() {
    return groups;
  }

  public double probability(int group) {
    return hierarchy.probability(groups.get(group));
  }

  /** Whether the clusters at this depth are single scenarios. */
  public boolean isExact(int depth) {
    return 1L << depth >= groupOf.length;
  }

  /** The arithmetic done so far, in rough operations. It never depends on the clock. */
  public long work() {
    return work;
  }

  /** Solves every cluster at a depth and states cuts, going on past infeasible ones. */
  public Round separate(double[] point, int depth) {
    return separate(point, depth, _ -> true, Integer.MAX_VALUE);
  }

  /** Solves, within a pivot limit, the clusters at a depth that belong to the chosen groups. */
  public Round separate(double[] point, int depth, IntPredicate chosen, int pivotLimit) {
    List<Batch.Job> jobs = new ArrayList<>();
    for (Batch.Job job : jobs(depth)) {
      for (Batch.Share share : job.shares()) {
        if (chosen.test(share.group())) {
          jobs.add(job);
          break;
        }
      }
    }
    return run(point, jobs, pivotLimit, false);
  }

  /** Solves the clusters at a depth until one is infeasible, with or without optimality cuts. */
  public Round price(double[] point, int depth, boolean withCuts) {
    List<Batch.Job> jobs = jobs(depth);
    if (!withCuts) {
      jobs = jobs.stream().map(job -> valueOnly(job.cluster(), job.probability())).toList();
    }
    return run(point, jobs, Integer.MAX_VALUE, true);
  }

  /** Tests the feasibility of at most this many of the scenarios that were last infeasible. */
  public Round probe(double[] point, int most, int pivotLimit) {
    List<Batch.Job> jobs = new ArrayList<>();
    for (int scenario : watched.subList(0, Math.min(most, watched.size()))) {
      jobs.add(valueOnly(hierarchy.single(scenario), 0));
    }
    return run(point, jobs, pivotLimit, true);
  }

  private static Batch.Job valueOnly(Cluster cluster, double probability) {
    return new Batch.Job(cluster, probability, List.of(), List.of());
  }

  private Round run(double[] point, List<Batch.Job> jobs, int pivotLimit, boolean untilInfeasible) {
    long start = System.nanoTime();
    List<List<Batch.Job>> byLane = new ArrayList<>();
    for (int lane = 0; lane < lanes.count(); lane++) {
      byLane.add(new ArrayList<>());
    }
    for (Batch.Job job : jobs) {
      byLane.get(lane(job.cluster())).add(job);
    }
    List<CompletableFuture<Round>> replies = new ArrayList<>();
    for (int lane = lanes.count() - 1; lane >= 0; lane--) {
      if (!byLane.get(lane).isEmpty()) {
        replies.add(
            lanes.submit(
                lane, new Batch(oracle, point, byLane.get(lane), pivotLimit, untilInfeasible)));
      }
    }
    Round round = new Round();
    replies.forEach(reply -> round.add(reply.join()));
    for (Integer culprit : round.culprits()) {
      watched.remove(culprit);
      watched.addFirst(culprit);
    }
    watched.subList(Math.min(WATCHED, watched.size()), watched.size()).clear();
    work += round.work();
    round.counts().forEach(monitor::count);
    monitor.count("subproblems", round.solves());
    monitor.count("subproblemFallbacks", round.fallbacks());
    monitor.time("subproblems", (System.nanoTime() - start) * 1e-9);
    return round;
  }

  /**
   * A cluster always goes to the same lane, which has its basis. Neighbours go to different ones.
   */
  private int lane(Cluster cluster) {
    return (cluster.id() < 0 ? position[~cluster.id()] : cluster.id()) % lanes.count();
  }

  /** A cluster inside a group is its own only part; a larger one has its groups as parts. */
  private List<Batch.Job> jobs(int depth) {
    return jobsByDepth.computeIfAbsent(
        depth,
        _ ->
            hierarchy.level(depth).stream()
                .map(cluster -> {
                  int[] scenarios = cluster.scenarios();
                  int first = groupOf[scenarios[0]];
                  int last = groupOf[scenarios[scenarios.length - 1]];
                  List<Cluster> parts =
                      first == last
                          ? List.of(cluster)
                          : List.copyOf(groups.subList(first, last + 1));
                  List<Batch.Share> shares =
                      IntStream.range(0, parts.size())
                          .mapToObj(
                              p -> new Batch.Share(first + p, hierarchy.probability(parts.get(p))))
                          .toList();
                  return new Batch.Job(cluster, hierarchy.probability(cluster), parts, shares);
                })
                .toList());
  }

  @Override
  public void close() {
    lanes.close();
  }
}
