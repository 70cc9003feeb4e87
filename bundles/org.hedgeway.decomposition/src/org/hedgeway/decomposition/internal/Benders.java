package org.hedgeway.decomposition.internal;

import java.util.Arrays;
import java.util.Optional;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.decomposition.internal.recourse.Recession;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.search.internal.BranchAndCut;
import org.hedgeway.search.internal.Region;

/**
 * Benders decomposition of a two-stage program with continuous recourse: a root loop, then one tree
 * in which cuts are added lazily.
 */
public final class Benders {
  /** The parts of one solve, which the root loop and the tree share. */
  public record Parts(
      StochasticProgram program,
      LinearModel firstStage,
      BendersPlan plan,
      SolveContext context,
      Master master,
      Subproblems subproblems,
      Incumbent incumbent,
      Pricer pricer,
      HeuristicRuns heuristics,
      CorePoint core) {}

  private final StochasticProgram program;
  private final SolveContext context;
  private final BendersMethod method;
  private final BendersPlan plan;
  private final Incumbent incumbent;

  private Benders(
      StochasticProgram program, SolveContext context, BendersMethod method, Incumbent incumbent) {
    this.program = program;
    this.context = context;
    this.method = method;
    plan = method.plan();
    this.incumbent = incumbent;
  }

  /** Solves the program by the standard steps. */
  public static Outcome solve(StochasticProgram program, SolveContext context, BendersPlan plan) {
    return solve(program, context, () -> plan);
  }

  /** Solves the program, reporting to the context's monitor. */
  public static Outcome solve(
      StochasticProgram program, SolveContext context, BendersMethod method) {
    if (RecourseFloor.crossed(program.firstStage())) {
      return Outcome.INFEASIBLE;
    }
    double[] floors = new double[program.tree().size()];
    for (int s = 0; s < floors.length; s++) {
      if (context.stop().requested()) {
        return Outcome.FINISHED;
      }
      floors[s] = RecourseFloor.of(program, s);
      if (floors[s] == Double.POSITIVE_INFINITY) {
        context.monitor().unserved(s);
        return Outcome.INFEASIBLE;
      }
    }
    Outcome outcome =
        new Benders(program, context, method, Incumbent.reporting(program, context)).run(floors);
    if (outcome != Outcome.UNBOUNDED) {
      return outcome;
    }
    // The cost falls for ever from any feasible design, so the only question is whether there is
    // one.
    Incumbent any = Incumbent.silent();
    outcome =
        new Benders(withoutCosts(program), context, method, any).run(new double[floors.length]);
    return any.design().isPresent() ? Outcome.UNBOUNDED : outcome;
  }

  private static StochasticProgram withoutCosts(StochasticProgram program) {
    ScenarioTree tree = program.tree();
    ScenarioTree free =
        new ScenarioTree(
            tree.nodes(),
            node -> {
              Block block = tree.block(node);
              return new Block(
                  block.model().withCosts(new double[block.model().columns()]),
                  block.linking(),
                  block.strengthening());
            },
            tree.labels());
    LinearModel first = program.firstStage();
    return new StochasticProgram(
        program.name(), first.withCosts(new double[first.columns()]), program.labels(), free);
  }

  /** Here UNBOUNDED means only that the program is so if it is feasible. */
  private Outcome run(double[] floors) {
    LinearModel first = program.firstStage();
    try (Subproblems subproblems =
        new Subproblems(program, context, plan.groupDepth(), method.oracle(program))) {
      double[] groupFloors =
          subproblems.groups().stream()
              .mapToDouble(group ->
                  Arrays.stream(group.scenarios())
                      .mapToDouble(s -> program.tree().probability(s) * floors[s])
                      .sum())
              .toArray();
      Recession recession =
          new Recession(program, subproblems.groups(), context.engine(), context.stop());
      Recession.End end = recession.search(groupFloors);
      if (end != Recession.End.BOUNDED) {
        return end == Recession.End.DESCENDS ? Outcome.UNBOUNDED : Outcome.FINISHED;
      }
      double bound = first.leastCost() + Arrays.stream(groupFloors).sum();
      incumbent.bound(bound);
      // The safe design settles feasibility, and gives the first incumbent and the scale of costs.
      Optional<double[]> safe = program.structure(SafeDesign.class).map(SafeDesign::design);
      Round start =
          safe.isPresent()
              ? subproblems.price(safe.get(), ScenarioHierarchy.SCENARIOS, true)
              : new Round();
      if (start.infeasible()) {
        context.monitor().unserved(start.culprits().getFirst());
        return Outcome.INFEASIBLE;
      }
      if (safe.isPresent() && start.exact()) {
        incumbent.offer(safe.get(), first.cost(safe.get()) + start.value());
      }
      try (Master master =
          new Master(
              program,
              context,
              method,
              subproblems.groups(),
              groupFloors,
              recession,
              start.value())) {
        master.add(start);
        Pricer pricer = method.pricer(program, master, subproblems, incumbent);
        HeuristicRuns heuristics =
            new HeuristicRuns(program, context, master, subproblems, pricer, incumbent);
        return search(
            new Parts(
                program,
                first,
                plan,
                context,
                master,
                subproblems,
                incumbent,
                pricer,
                heuristics,
                new CorePoint(safe)),
            bound);
      }
    }
  }

  private Outcome search(Parts parts, double trivialBound) {
    long start = System.nanoTime();
    if (plan.quickStart()) {
      program
          .structure(RecourseOracle.Factory.class)
          .flatMap(oracle -> oracle.start(parts.subproblems().groups(), context.stop()))
          .ifPresent(quick -> {
            for (int g = 0; g < quick.minorants().size(); g++) {
              parts.master().add(g, parts.subproblems().probability(g), quick.minorants().get(g));
            }
            parts.core().startNear(quick.point());
          });
    }
    Region root = method.root(parts, trivialBound);
    context.monitor().time("root", (System.nanoTime() - start) * 1e-9);
    context.monitor().count("nodes", 0);
    BranchAndCut tree =
        new BranchAndCut(
            parts.master().relaxation(),
            method.search(parts, root.bound()),
            plan.candidates(),
            context.stop());
    double bound = tree.search(root);
    incumbent.bound(bound);
    context
        .monitor()
        .count("work", parts.subproblems().work() + parts.master().relaxation().work());
    return incumbent.isInfeasible(bound) ? Outcome.INFEASIBLE : Outcome.FINISHED;
  }
}
