package org.hedgeway.multiplant.internal.family;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.Finding;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.study.Problem;
import org.hedgeway.multiplant.internal.benders.PlantScenarios;
import org.hedgeway.multiplant.internal.cuts.PlantWitness;
import org.hedgeway.multiplant.internal.cuts.Rankings;
import org.hedgeway.multiplant.internal.multiplant.CapacityModel;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.hedgeway.multiplant.internal.multiplant.MultiplantFactory;
import org.hedgeway.multiplant.internal.program.PlantData;
import org.hedgeway.multiplant.internal.program.PlantMerging;
import org.hedgeway.multiplant.internal.program.PlantProgram;

/** Multi-plant facility location (Wang), deterministic or with two stages. */
public final class PlantFamily implements ProblemFamily {
  /** Which model is solved. */
  private enum Model {
    STATED,
    TRUE,
    RELAXED
  }

  private static final Option<Model> MODEL =
      Option.choice(
          "multiplant.model",
          Model.STATED,
          "The model to solve: the one that the study states; the true one, in which the clients share a site's capacity; or the relaxed one, in which each may use all of it.");

  @Override
  public String id() {
    return "multi-plant-location";
  }

  @Override
  public String description() {
    return "Choose how many plants each site gets, then add more and serve the clients in each scenario.";
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.<Option<?>>of(MODEL), PlantScenarios.OPTIONS.stream()).toList();
  }

  @Override
  public boolean accepts(Problem problem) {
    return problem instanceof MultiPlantLocation;
  }

  @Override
  public StochasticProgram compile(Problem problem, Settings settings) {
    MultiPlantLocation location = (MultiPlantLocation) problem;
    boolean relaxed =
        switch (settings.get(MODEL)) {
          case STATED -> location.getModel() == CapacityModel.RELAXED;
          case TRUE -> false;
          case RELAXED -> true;
        };
    return program(PlantCompiler.compile(location, relaxed), settings);
  }

  /** The program of some data, with all the structure that the family offers. */
  public static StochasticProgram program(PlantData data, Settings settings) {
    Rankings rankings = new Rankings(data);
    StochasticProgram program =
        PlantProgram.of(data)
            .with(new PlantMerging(data, merged -> program(merged, settings)))
            .with(rankings)
            .with(new PlantScenarios(rankings, settings));
    return data.hasLaterPlants() ? program : program.with(new PlantWitness(rankings));
  }

  @Override
  public void validate(Problem problem, Consumer<Finding> findings) {
    PlantRules rules = new PlantRules((MultiPlantLocation) problem, findings);
    rules.check();
    rules.advise();
  }

  @Override
  public Optional<String> refusal(EAttribute attribute, double value) {
    return PlantRules.refusal(attribute, value);
  }

  @Override
  public Problem empty() {
    return MultiplantFactory.eINSTANCE.createMultiPlantLocation();
  }

  @Override
  public List<Option<?>> generatorOptions() {
    return PlantGenerator.OPTIONS;
  }

  @Override
  public Problem generate(Settings settings) {
    return new PlantGenerator(settings).generate();
  }
}
