package org.hedgeway.extensive.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hedgeway.core.Extension;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.Recommendation;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;

/**
 * Solves the extensive form with the engine's own branch-and-cut. The engine scales unusual costs,
 * and gives only solutions that hold with their integer columns rounded.
 */
public final class ExtensiveSolver implements Solver {
  private enum Form {
    STRONG,
    WEAK
  }

  private enum LpMethod {
    SIMPLEX,
    IPM
  }

  private static final Option<Form> FORM =
      Option.choice(
          "extensive.form",
          Form.STRONG,
          "Whether to add the rows that tighten the relaxation, such as a limit for each commodity on each arc.");
  private static final Option<LpMethod> LP =
      Option.choice(
          "extensive.lp",
          LpMethod.SIMPLEX,
          "The method for LPs that start with no basis. Only the engine highs has an interior point method.");

  @Override
  public String id() {
    return "extensive";
  }

  @Override
  public String description() {
    return "Solves all scenarios at once, as one mixed-integer program.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FORM, LP);
  }

  @Override
  public boolean uses(Extension part) {
    return false;
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        Integer.MAX_VALUE,
        Set.of(Capabilities.Feature.INTEGER_RECOURSE, Capabilities.Feature.UNBOUNDED_FIRST_STAGE));
  }

  @Override
  public Optional<Recommendation> recommendation(StochasticProgram program) {
    return Optional.of(
        new Recommendation(
            10,
            program.tree().size() == 1
                ? "with one scenario there is nothing to decompose"
                : "it takes any program as it is"));
  }

  @Override
  public List<String> preferredEngines() {
    return List.of("highs");
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    boolean strong = context.settings().get(FORM) == Form.STRONG;
    Optional<ExtensiveForm> form = ExtensiveForm.of(program, strong, context.stop());
    if (form.isEmpty()) {
      return Outcome.FINISHED;
    }
    MipSettings settings =
        new MipSettings(context.gap(), context.seed(), context.settings().get(LP) == LpMethod.IPM);
    Relay relay = new Relay(program.firstStage(), form.get(), context.monitor());
    LinearModel model = form.get().model();
    long start = System.nanoTime();
    MipResult result = context.engine().mip(model, settings, context.stop(), relay);
    context.monitor().time("engine", (System.nanoTime() - start) * 1e-9);
    double[] solution = result.solution();
    if (solution != null) {
      relay.solution(solution, result.objective());
    }
    relay.progress(result.bound(), result.nodes());
    return switch (result.end()) {
      case OPTIMAL, STOPPED -> Outcome.FINISHED;
      case INFEASIBLE -> Outcome.INFEASIBLE;
      case UNBOUNDED -> Outcome.UNBOUNDED;
    };
  }

  /** Tells the monitor at once of all that the engine finds, in case the engine is abandoned. */
  private static final class Relay implements MipListener {
    private final LinearModel firstStage;
    private final ExtensiveForm form;
    private final Monitor monitor;
    private long counted;

    Relay(LinearModel firstStage, ExtensiveForm form, Monitor monitor) {
      this.form = form;
      this.firstStage = firstStage;
      this.monitor = monitor;
    }

    @Override
    public void solution(double[] values, double objective) {
      double[] design = new double[firstStage.columns()];
      for (int j = 0; j < design.length; j++) {
        double value = Math.min(Math.max(values[j], firstStage.lower()[j]), firstStage.upper()[j]);
        design[j] = (firstStage.integer()[j] ? Math.rint(value) : value) + 0.0;
      }
      monitor.design(design, objective, form.recourse(values));
    }

    @Override
    public void progress(double bound, long nodes) {
      if (Double.isFinite(bound)) {
        monitor.bound(bound);
      }
      monitor.count("nodes", Math.max(0, nodes - counted));
      counted = Math.max(counted, nodes);
    }
  }
}
