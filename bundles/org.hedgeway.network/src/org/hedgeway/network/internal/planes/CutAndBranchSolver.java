package org.hedgeway.network.internal.planes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.network.internal.single.OneScenarioSolver;

/** Chouman's cutting planes, and then the engine's own search on the model that they leave. */
public final class CutAndBranchSolver extends OneScenarioSolver {
  private static final Option<Boolean> ENGINE_CUTS =
      Option.flag(
          "cut-and-branch.engine-cuts",
          true,
          "Whether the engine adds cuts of its own. The engine highs always does.");

  @Override
  public String id() {
    return "cut-and-branch";
  }

  @Override
  public String description() {
    return "Strengthens a network with one scenario by cutting planes, then hands it to the engine.";
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(ENGINE_CUTS, LoopOptions.VARIANT), LoopOptions.LOOP.stream())
        .toList();
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public void validate(Settings settings) {
    LoopOptions.validateVariant(settings);
  }

  @Override
  public List<String> preferredEngines() {
    return List.of("highs");
  }

  @Override
  public List<String> preferredEngines(Settings settings) {
    return settings.get(ENGINE_CUTS) ? preferredEngines() : List.of("scip", "ojalgo");
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    boolean engineCuts = context.settings().get(ENGINE_CUTS);
    if (!engineCuts && !context.engine().canOmitCuts()) {
      throw new InputException(
          "the engine "
              + context.engine().id()
              + " cannot turn its cuts off, which contradicts "
              + ENGINE_CUTS.key()
              + "=false",
          "Use the engine scip. Or use the solver branch-and-cut, which adds only its own cuts.");
    }
    LinearModel model;
    try (ArcLp lp = Root.inEngine(program, context)) {
      LpStatus status = Root.strengthen(program, context, lp);
      if (status == LpStatus.INFEASIBLE) {
        return Outcome.INFEASIBLE;
      }
      if (context.stop().requested()) {
        return Outcome.FINISHED;
      }
      model = MipModel.of(program, lp.relaxation().strengthened());
    }
    Monitor monitor = context.monitor();
    monitor.count("mipRows", model.rows());
    monitor.count(engineCuts ? "searchesWithEngineCuts" : "searchesWithoutEngineCuts", 1);
    Relay relay = new Relay(program.firstStage().columns(), monitor);
    MipSettings settings = new MipSettings(context.gap(), context.seed(), false, engineCuts);
    long start = System.nanoTime();
    MipResult result = context.engine().mip(model, settings, context.stop(), relay);
    monitor.time("engine", (System.nanoTime() - start) * 1e-9);
    double[] solution = result.solution();
    if (solution != null) {
      relay.solution(solution, result.objective());
    }
    relay.progress(result.bound(), result.nodes());
    return result.end() == MipResult.End.INFEASIBLE ? Outcome.INFEASIBLE : Outcome.FINISHED;
  }

  /** Passes on at once what the engine finds, in case the engine is abandoned. */
  private static final class Relay implements MipListener {
    private final int arcs;
    private final Monitor monitor;
    private long counted;

    Relay(int arcs, Monitor monitor) {
      this.arcs = arcs;
      this.monitor = monitor;
    }

    @Override
    public void solution(double[] values, double objective) {
      monitor.design(Arrays.stream(values, 0, arcs).map(y -> y > 0.5 ? 1 : 0).toArray(), objective);
    }

    @Override
    public void progress(double bound, long nodes) {
      monitor.count("nodes", Math.max(0, nodes - counted));
      counted = Math.max(counted, nodes);
      if (Double.isFinite(bound)) {
        monitor.bound(bound);
      }
    }
  }
}
