package org.hedgeway.network.internal.single;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.network.internal.flow.PlainNetwork;
import org.hedgeway.search.internal.TreeMethod.Judgement;

/**
 * Prices designs for a solver and for the installed heuristics: by the network's oracle, or the
 * engine.
 */
public final class Designs implements Heuristic.Host, AutoCloseable {
  /** The only scenario, as an oracle names it. */
  public static final RecourseOracle.Cluster SCENARIO = new RecourseOracle.Cluster(0, new int[1]);

  private final StochasticProgram program;
  private final SolveContext context;
  private final Incumbent incumbent;
  private final Optional<RecourseOracle> oracle;
  private final List<Heuristic.Session> heuristics = new ArrayList<>();
  private long work;
  private long allowance;

  public Designs(StochasticProgram program, SolveContext context, Incumbent incumbent) {
    this.program = program;
    this.context = context;
    this.incumbent = incumbent;
    oracle = program.structure(PlainNetwork.class).map(plain -> plain.open(context.stop()));
    context.heuristics().forEach(each -> each.open(program, context).ifPresent(heuristics::add));
  }

  /** Prices a design exactly, and keeps it if it is the best. */
  public Judgement judge(double[] design) {
    // Asking for a cut makes the oracle confirm its value by the dual one.
    RecourseOracle.Answer answer = solve(design, List.of(SCENARIO));
    double cost = cost(design, answer);
    if (Double.isNaN(cost) && !context.stop().requested()) {
      context.monitor().count("designsInEngine", 1);
      try (FixedDesign engine = new FixedDesign(program, context)) {
        cost = engine.price(design).cost();
      }
    }
    incumbent.offer(design, cost);
    List<Cut> cuts = answer.feasibilityCuts();
    return new Judgement(cuts, Double.isNaN(cost) ? Double.NEGATIVE_INFINITY : cost);
  }

  /** Runs the heuristics from a point of the relaxation, for about this much work at most. */
  public void search(double[] point, long mostWork) {
    allowance = work + mostWork;
    heuristics.forEach(heuristic -> heuristic.search(point, this));
  }

  public long work() {
    return work;
  }

  @Override
  public Optional<double[]> incumbent() {
    return incumbent.design();
  }

  @Override
  public double incumbentCost() {
    return incumbent.cost();
  }

  @Override
  public double estimate(double[] design, double cutoff) {
    double cost = cost(design, solve(design, List.of()));
    return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
  }

  @Override
  public double submit(double[] design) {
    double cost = judge(design).bound();
    return Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean exhausted() {
    return work > allowance || context.stop().requested();
  }

  @Override
  public void close() {
    oracle.ifPresent(RecourseOracle::close);
  }

  private RecourseOracle.Answer solve(double[] design, List<RecourseOracle.Cluster> parts) {
    if (oracle.isEmpty()) {
      return RecourseOracle.Answer.empty(RecourseOracle.State.FAILED, 0);
    }
    oracle.get().moveTo(design.clone());
    RecourseOracle.Answer answer = oracle.get().solve(SCENARIO, parts, Integer.MAX_VALUE);
    work += answer.work() + 20L * design.length;
    return answer;
  }

  private double cost(double[] design, RecourseOracle.Answer answer) {
    return switch (answer.state()) {
      case OPTIMAL ->
          program.firstStage().cost(design) + program.tree().probability(0) * answer.value();
      case INFEASIBLE -> Double.POSITIVE_INFINITY;
      case UNFINISHED, FAILED -> Double.NaN;
    };
  }
}
