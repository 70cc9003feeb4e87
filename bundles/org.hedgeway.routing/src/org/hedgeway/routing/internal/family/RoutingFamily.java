package org.hedgeway.routing.internal.family;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.Finding;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.study.Problem;
import org.hedgeway.routing.internal.program.RoutingData;
import org.hedgeway.routing.internal.program.RoutingProgram;
import org.hedgeway.routing.internal.routing.Place;
import org.hedgeway.routing.internal.routing.Routing;
import org.hedgeway.routing.internal.routing.RoutingFactory;

/** The routing of one vehicle with stochastic demands. */
public final class RoutingFamily implements ProblemFamily {
  private static final Option<Integer> SAMPLES =
      Option.integer(
          "routing.samples",
          0,
          0,
          10_000,
          "How many scenarios to draw and take the mean recourse of. At 0 the recourse is the exact expectation.");
  private static final Option<Integer> SEED =
      Option.integer(
          "routing.sample-seed", 1, 0, Integer.MAX_VALUE, "The seed of those scenarios.");

  @Override
  public String id() {
    return "routing";
  }

  @Override
  public String description() {
    return "Fix the tour of one vehicle, which returns to the depot whenever it runs empty.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SAMPLES, SEED);
  }

  @Override
  public boolean accepts(Problem problem) {
    return problem instanceof Routing;
  }

  @Override
  public StochasticProgram compile(Problem problem, Settings settings) {
    RoutingRules rules = new RoutingRules((Routing) problem, Finding::enforce);
    rules.check();
    RoutingData data = rules.data();
    return RoutingProgram.of(data.sampled(settings.get(SAMPLES), Parts.random(settings.get(SEED))));
  }

  @Override
  public void validate(Problem problem, Consumer<Finding> findings) {
    new RoutingRules((Routing) problem, findings).check();
  }

  @Override
  public Optional<String> refusal(EAttribute attribute, double value) {
    return RoutingRules.refusal(attribute, value);
  }

  @Override
  public Problem empty() {
    Routing problem = RoutingFactory.eINSTANCE.createRouting();
    problem.setCapacity(100);
    Place depot = Parts.append(problem.getDepots(), RoutingFactory.eINSTANCE.createPlace(), "d");
    depot.setName("Depot");
    depot.setX(0);
    depot.setY(0);
    return problem;
  }

  @Override
  public List<Option<?>> generatorOptions() {
    return RoutingGenerator.OPTIONS;
  }

  @Override
  public Problem generate(Settings settings) {
    return RoutingGenerator.generate(settings);
  }
}
