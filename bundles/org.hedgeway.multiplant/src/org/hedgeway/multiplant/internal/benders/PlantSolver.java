package org.hedgeway.multiplant.internal.benders;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hedgeway.core.Extension;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;
import org.hedgeway.multiplant.internal.cuts.Rankings;
import org.hedgeway.multiplant.internal.cuts.Service;
import org.hedgeway.multiplant.internal.program.PlantData;

/** A Benders method whose master holds every plant of a multi-plant problem. */
abstract class PlantSolver implements Solver {
  /**
   * With fewer clients in all scenarios, handing them to other threads costs more than it saves.
   */
  private static final int PARALLEL_CLIENTS = 20_000;

  private final Tactics.Options options;

  PlantSolver(String prefix, Tactics preset) {
    options = Tactics.Options.of(prefix, preset);
  }

  @Override
  public List<Option<?>> options() {
    return options.all();
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.twoStage(Capabilities.Feature.INTEGER_RECOURSE);
  }

  @Override
  public Optional<String> refusal(StochasticProgram program) {
    Optional<Rankings> rankings = program.structure(Rankings.class);
    if (rankings.isEmpty()) {
      return Optional.of("it is not a multi-plant location problem");
    }
    PlantData data = rankings.get().data();
    if (data.relaxed() == (options.duals() == Tactics.Duals.TRANSPORT)) {
      return Optional.of(
          data.relaxed()
              ? "it is the relaxed model, and this method solves the true one (multiplant.model=true)"
              : "it is the true model, and this method solves only the relaxed one (multiplant.model=relaxed)");
    }
    return data.cases().size() > 1 && data.hasLaterPlants()
        ? Optional.of(
            "each of its " + data.cases().size() + " scenarios has later plants of its own")
        : Optional.empty();
  }

  @Override
  public boolean uses(Extension part) {
    return part instanceof ScenarioExecutor;
  }

  @Override
  public List<String> preferredEngines() {
    return List.of("scip");
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    Rankings rankings = program.structure(Rankings.class).orElseThrow();
    PlantData data = rankings.data();
    int[] scenarios = IntStream.range(0, data.cases().size()).toArray();
    double[] weights = IntStream.of(scenarios).mapToDouble(program.tree()::probability).toArray();
    Restatement problem =
        new Restatement(rankings, options.read(context.settings()), scenarios, weights, 0);
    LinearModel first = program.firstStage();
    boolean parallel =
        options.duals() != Tactics.Duals.PARETO
            || (long) scenarios.length * data.clients().size() >= PARALLEL_CLIENTS;
    Supplier<Service> services = () -> problem.service(context.engine(), context.monitor()::count);
    return PlantMethod.solve(
        new PlantOracle.Source(problem, services, CutMemory.NONE),
        problem.program(first.costs(), first.lower(), first.upper()),
        PlantMethod.Effort.FULL,
        new InnerContext(
            context.gap(),
            parallel ? context.threads() : 1,
            context.stop(),
            new Relay(problem, services, context.monitor()),
            context.engine(),
            context.executor()));
  }

  /** Passes on what is found for the restated program, in the terms of the family's own. */
  private record Relay(Restatement problem, Supplier<Service> services, Monitor to)
      implements Monitor {
    @Override
    public void design(double[] design, double cost) {
      double[] early = Arrays.copyOf(design, problem.plants.sites());
      if (problem.plants.hasLater()) {
        double[] all = design.clone();
        to.design(early, cost, _ -> scenario -> recourse(scenario, all));
      } else {
        to.design(early, cost);
      }
    }

    private Optional<RecourseWitness.Certificate> recourse(int scenario, double[] design) {
      try (Service service = services.get()) {
        return service
            .flows(scenario, problem.plants.at(design), Stop.NEVER)
            .map(flows ->
                new RecourseWitness.Certificate(problem.recourse(flows, design), new double[0]));
      }
    }

    @Override
    public void bound(double bound) {
      to.bound(bound);
    }

    @Override
    public void count(String counter, long amount) {
      to.count(counter, amount);
    }

    @Override
    public void time(String timer, double seconds) {
      to.time(timer, seconds);
    }

    @Override
    public void note(String sentence) {
      to.note(sentence);
    }

    @Override
    public void unserved(int part) {
      to.unserved(problem.parts.get(part).scenario());
    }
  }
}
