package org.hedgeway.decomposition.internal.dual;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.dual.DualWorker.Reply;
import org.hedgeway.decomposition.internal.dual.DualWorker.Request;
import org.hedgeway.decomposition.internal.integer.Minorants;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.engine.Stop;

/**
 * Sends scenarios to the dual workers, and takes their cuts to the master and copies to the pool.
 */
final class DualRounds implements AutoCloseable {
  private final Benders.Parts parts;
  private final DualPlan.Root limits;
  private final Stop rootTime;
  private final ScenarioTree tree;
  private final Monitor monitor;
  private final ScenarioExecutor.Lanes<Request, Reply> lanes;
  private final CopyPool pool;

  /** By scenario: its last minorants, which stand in for it where it is infeasible. */
  private final List<List<Minorant>> latest = new ArrayList<>();

  /** By group: all its lifted cuts. */
  private final List<List<Minorant>> history = new ArrayList<>();

  DualRounds(Benders.Parts parts, DualPlan plan, OracleChoice lps) {
    this.parts = parts;
    limits = plan.root();
    rootTime = parts.context().stop().or(Stop.after(limits.seconds()));
    tree = parts.program().tree();
    monitor = parts.context().monitor();
    pool = new CopyPool(parts, plan.poolRepeats());
    for (int s = 0; s < tree.size(); s++) {
      latest.add(List.of());
    }
    parts.subproblems().groups().forEach(_ -> history.add(new ArrayList<>()));
    lanes =
        parts
            .context()
            .executor()
            .open(new DualWorker.Factory(plan, lps), parts.program(), parts.context());
  }

  /** Whether the root's time is up, or this bound is near enough to the incumbent. */
  boolean isOver(double bound) {
    double cost = parts.incumbent().cost();
    return rootTime.requested()
        || bound >= parts.incumbent().cutoff()
        || Double.isFinite(cost) && cost - bound <= limits.gap() * Math.abs(cost);
  }

  /** The replies, in the order of the requests. A scenario always goes to the same worker. */
  List<Reply> ask(List<Request> requests) {
    long start = System.nanoTime();
    List<CompletableFuture<Reply>> pending =
        requests.stream().map(each -> lanes.submit(each.scenario() % lanes.count(), each)).toList();
    List<Reply> replies = pending.stream().map(CompletableFuture::join).toList();
    for (int r = 0; r < replies.size(); r++) {
      replies.get(r).tally().counts().forEach(monitor::count);
      if (!replies.get(r).minorants().isEmpty()) {
        latest.set(requests.get(r).scenario(), replies.get(r).minorants());
      }
    }
    monitor.time("lifting", (System.nanoTime() - start) * 1e-9);
    return replies;
  }

  /** Takes in the last replies, and returns whether their cuts remove the master's optimum. */
  boolean learn(List<Reply> replies) {
    List<Cut> cuts = new ArrayList<>();
    replies.forEach(reply -> cuts.addAll(reply.feasibilityCuts()));
    monitor.count("feasibilityCuts", cuts.size());
    List<Cluster> groups = parts.subproblems().groups();
    for (int g = 0; g < groups.size(); g++) {
      List<Integer> members = new ArrayList<>();
      for (int s : groups.get(g).scenarios()) {
        if (tree.probability(s) > 0) {
          members.add(s);
        }
      }
      if (members.stream().noneMatch(s -> latest.get(s).isEmpty())) {
        history.get(g).add(sum(members, List::getFirst));
        cuts.add(parts.master().optimalityCut(g, history.get(g).getLast()));
        if (members.stream().anyMatch(s -> latest.get(s).size() > 1)) {
          cuts.add(parts.master().optimalityCut(g, sum(members, List::getLast)));
        }
      }
    }
    boolean violated = parts.master().relaxation().addAll(cuts);
    pool.offer(
        replies.stream().flatMap(reply -> reply.designs().stream()).toList(), this::estimate);
    return violated;
  }

  private Minorant sum(List<Integer> scenarios, Function<List<Minorant>, Minorant> choice) {
    Minorant sum = new Minorant(0, new double[parts.firstStage().columns()]);
    for (int s : scenarios) {
      sum = Minorants.plus(sum, tree.probability(s), choice.apply(latest.get(s)));
    }
    return sum;
  }

  private double estimate(double[] design) {
    double total = parts.firstStage().cost(design);
    for (int g = 0; g < history.size(); g++) {
      double highest = parts.master().floor(g);
      for (Minorant cut : history.get(g)) {
        highest = Math.max(highest, cut.at(design));
      }
      total += highest;
    }
    return total;
  }

  @Override
  public void close() {
    lanes.close();
  }
}
