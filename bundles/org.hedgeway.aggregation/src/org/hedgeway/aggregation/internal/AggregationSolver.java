package org.hedgeway.aggregation.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hedgeway.core.Extension;
import org.hedgeway.core.InputException;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.internal.structure.Aggregation;
import org.hedgeway.core.internal.structure.Aggregation.Group;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.engine.Stop;

/**
 * Scenario aggregation, after Cheng Wang's thesis on dynamic dual decomposition: merges similar
 * scenarios, solves the smaller problem, and prices its design in the original scenarios. The
 * merged optimum may lie on either side of the true one, and is never reported as a cost or a
 * bound.
 */
public final class AggregationSolver implements Solver {
  private static final String ID = "scenario-aggregation";
  private static final Option<Double> TOLERANCE =
      Option.number(
          ID + ".tolerance",
          0.1,
          0,
          2,
          "The widest range of a demand or a cost within a group, as a share of its middle.");
  private static final Option<Double> DEMAND_RANGE =
      Option.number(
          ID + ".demand-range",
          0,
          0,
          1e15,
          "A range of a demand that is allowed whatever the tolerance.");
  private static final Option<Double> COST_RANGE =
      Option.number(
          ID + ".cost-range",
          0,
          0,
          1e15,
          "The same for a cost, such as that of serving a client's whole demand from a site.");
  private static final Option<String> SOLVER =
      Option.text(ID + ".solver", "auto", "The id of the exact solver for the merged problem.");
  private static final Option<Boolean> COMPARE =
      Option.flag(
          ID + ".compare",
          false,
          "Whether to solve the original problem too, and note the error and the design's regret.");

  /** The share of a time limit that is kept for pricing the design. */
  private static final double PRICING_SHARE = 0.2;

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Merges similar scenarios of a location problem, and prices the design on all of them.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TOLERANCE, DEMAND_RANGE, COST_RANGE, SOLVER, COMPARE);
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.twoStage(Capabilities.Feature.INTEGER_RECOURSE);
  }

  @Override
  public Optional<String> refusal(StochasticProgram program) {
    return capabilities()
        .refusal(program)
        .or(() ->
            program.structure(Aggregation.class).isEmpty()
                ? Optional.of("its scenarios are not of a kind that can be merged")
                : program.structure(ScenarioSolver.Factory.class).isEmpty()
                    ? Optional.of("it comes with no scenario solver to price a design")
                    : Optional.empty());
  }

  @Override
  public boolean uses(Extension part) {
    return part instanceof ScenarioExecutor;
  }

  @Override
  public List<String> preferredEngines() {
    return List.of("highs");
  }

  @Override
  public void validate(Settings settings) {
    String id = settings.get(SOLVER);
    if (!Plugins.find(installed().solvers(), "solver", id).exact()) {
      throw new InputException(
          "the option " + SOLVER.key() + " names " + id + ", which is not exact",
          "Name an exact solver.");
    }
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    Aggregation aggregation = program.structure(Aggregation.class).orElseThrow();
    Settings settings = context.settings();
    Monitor monitor = context.monitor();
    Stop early = Stop.after((1 - PRICING_SHARE) * context.stop().secondsLeft()).or(context.stop());
    Grouping grouping =
        new Grouping(
            new Grouping.Tolerance(settings.get(TOLERANCE), settings.get(DEMAND_RANGE)),
            new Grouping.Tolerance(settings.get(TOLERANCE), settings.get(COST_RANGE)));
    for (int s = 0; s < program.tree().size(); s++) {
      if (context.stop().requested()) {
        return Outcome.FINISHED;
      }
      grouping.add(s, aggregation.numbers(s));
    }
    List<Group> groups = grouping.groups(program.tree());
    monitor.count("groups", groups.size());
    OptionalDouble share =
        grouping.isLossless() ? OptionalDouble.of(1) : aggregation.leastShare(groups);
    StochasticProgram merged = aggregation.merged(groups);
    InnerRun run = new InnerRun(context, bound -> share.ifPresent(r -> monitor.bound(r * bound)));
    Outcome outcome = run.solve(solver(merged, settings), merged, early);
    if (outcome == Outcome.INFEASIBLE && share.isPresent()) {
      return outcome;
    }
    double cost = Double.POSITIVE_INFINITY;
    if (run.bestDesign().isPresent()) {
      describe(run, aggregation, groups, monitor);
      cost = Pricing.offer(run.bestDesign().get(), program, context);
    }
    if (cost < Double.POSITIVE_INFINITY) {
      if (settings.get(COMPARE)) {
        compare(run, cost, program, context);
      }
    } else if (!context.stop().requested()) {
      monitor.note(
          "The merged problem gave no design that serves every original scenario. Lower "
              + TOLERANCE.key()
              + ".");
      program
          .structure(SafeDesign.class)
          .ifPresent(safe -> Pricing.offer(safe.design(), program, context));
    }
    return Outcome.FINISHED;
  }

  private static void describe(
      InnerRun run, Aggregation aggregation, List<Group> groups, Monitor monitor) {
    int scenarios = groups.stream().mapToInt(group -> group.members().length).sum();
    if (groups.size() == scenarios) {
      monitor.note(
          "No two scenarios are close enough to be merged. Raise " + TOLERANCE.key() + ".");
      return;
    }
    double error =
        groups.stream()
            .mapToDouble(g -> g.node().probability() * aggregation.serviceError(g))
            .sum();
    monitor.note(
        "Merged %d scenarios into %d. %s %s, which is neither a cost nor a bound of the original."
            .formatted(
                scenarios,
                groups.size(),
                run.isProven() ? "The merged optimum is" : "The best merged cost so far is",
                figure(run.bestCost())));
    monitor.note(
        "With the same facilities open throughout a group, merging changes the expected cost of service by at most %s."
            .formatted(figure(error)));
  }

  /** The error is Wang's, a difference of optima. The regret is what the design loses. */
  private static void compare(
      InnerRun merged, double cost, StochasticProgram program, SolveContext context) {
    InnerRun full = new InnerRun(context, context.monitor()::bound);
    full.solve(solver(program, context.settings()), program, context.stop());
    double optimum = full.bestCost();
    context
        .monitor()
        .note(
            full.isProven() && merged.isProven()
                ? "The original optimum is %s. The error of the merged one is %s, and the regret of its design %s."
                    .formatted(
                        figure(optimum),
                        relative(optimum - merged.bestCost(), optimum),
                        relative(Math.max(0, cost - optimum), optimum))
                : "The error and the regret are not known, since an optimum was not proven.");
  }

  private static String relative(double difference, double optimum) {
    return optimum == 0
        ? figure(difference)
        : String.format(Locale.ROOT, "%.3f%%", 100 * difference / Math.abs(optimum));
  }

  /** The solver that the user named, or else what {@code auto} takes. */
  private static Solver solver(StochasticProgram program, Settings settings) {
    Plugins plugins = installed();
    String id = settings.get(SOLVER);
    String choice = new Runner(plugins).choice(program).orElse("extensive");
    Solver solver =
        Plugins.find(plugins.solvers(), "solver", id.equals(SOLVER.defaultValue()) ? choice : id);
    Optional<String> refusal = solver.refusal(program);
    if (refusal.isPresent()) {
      throw new InputException(
          "the solver " + id + " cannot solve the merged problem, because " + refusal.get(),
          "Set " + SOLVER.key() + " to " + choice + ".");
    }
    return solver;
  }

  /** The front end has already warned of any plugin that does not load. */
  private static Plugins installed() {
    return Plugins.installed(_ -> {});
  }

  private static String figure(double value) {
    return new BigDecimal(value, new MathContext(8)).stripTrailingZeros().toPlainString();
  }
}
