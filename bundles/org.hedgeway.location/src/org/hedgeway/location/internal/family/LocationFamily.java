package org.hedgeway.location.internal.family;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.location.internal.program.LocationData;
import org.hedgeway.location.internal.program.LocationProgram;
import org.hedgeway.location.internal.transport.Transportation;
import org.hedgeway.model.Finding;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.location.LocationFactory;
import org.hedgeway.model.study.Problem;

/** Two-stage capacitated facility location. */
public final class LocationFamily implements ProblemFamily {
  private static final Option<Boolean> TOTAL_CAPACITY =
      Option.flag(
          "location.total-capacity",
          true,
          "Whether the first stage has the row that the open sites can hold all demand that must be met.");

  @Override
  public String id() {
    return "location";
  }

  @Override
  public String description() {
    return "Choose the sites to open, then serve the customers in each scenario.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TOTAL_CAPACITY);
  }

  @Override
  public boolean accepts(Problem problem) {
    return problem instanceof FacilityLocation;
  }

  @Override
  public StochasticProgram compile(Problem problem, Settings settings) {
    LocationData data = LocationCompiler.compile((FacilityLocation) problem);
    return LocationProgram.of(data, settings.get(TOTAL_CAPACITY)).with(Transportation.of(data));
  }

  @Override
  public void validate(Problem problem, Consumer<Finding> findings) {
    LocationRules rules = new LocationRules((FacilityLocation) problem, findings);
    rules.check();
    rules.advise();
  }

  @Override
  public Optional<String> refusal(EAttribute attribute, double value) {
    return Rules.refusal(attribute, value);
  }

  @Override
  public Problem empty() {
    return LocationFactory.eINSTANCE.createFacilityLocation();
  }

  @Override
  public List<Option<?>> generatorOptions() {
    return LocationGenerator.OPTIONS;
  }

  @Override
  public Problem generate(Settings settings) {
    return LocationGenerator.generate(settings);
  }
}
