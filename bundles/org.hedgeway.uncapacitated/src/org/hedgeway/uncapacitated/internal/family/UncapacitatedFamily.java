package org.hedgeway.uncapacitated.internal.family;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.Finding;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.study.Problem;
import org.hedgeway.uncapacitated.internal.program.Formulation;
import org.hedgeway.uncapacitated.internal.program.Formulation.Form;
import org.hedgeway.uncapacitated.internal.program.Formulation.Linking;
import org.hedgeway.uncapacitated.internal.program.Merging;
import org.hedgeway.uncapacitated.internal.program.UncapacitatedData;
import org.hedgeway.uncapacitated.internal.search.SiteProver;
import org.hedgeway.uncapacitated.internal.search.SiteSolver;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedFactory;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedLocation;

/** Uncapacitated facility location in two or three stages. */
public final class UncapacitatedFamily implements ProblemFamily {
  private static final Option<Linking> LINKING =
      Option.choice(
          "uncapacitated-location.linking",
          Linking.STRONG,
          "What an open site may send over one link: its client's demand, or that of all clients, which relaxes far worse.");
  private static final Option<Form> FORM =
      Option.choice(
          "uncapacitated-location.form",
          Form.TREE,
          "How three stages are written: as a tree, or as two stages with a copy of the second for each leaf.");
  private static final Option<Boolean> SITE_SEARCH =
      Option.flag(
          "uncapacitated-location.site-search",
          true,
          "Whether dual decomposition solves the scenarios by the family's own search, in place of the engine.");

  @Override
  public String id() {
    return "uncapacitated-location";
  }

  @Override
  public String description() {
    return "Open sites of unlimited size now, or later at a premium, in two or three stages.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(LINKING, FORM, SITE_SEARCH);
  }

  @Override
  public boolean accepts(Problem problem) {
    return problem instanceof UncapacitatedLocation;
  }

  @Override
  public StochasticProgram compile(Problem problem, Settings settings) {
    return program(UncapacitatedCompiler.compile((UncapacitatedLocation) problem), settings);
  }

  private static StochasticProgram program(UncapacitatedData data, Settings settings) {
    Formulation formulation = new Formulation(data, settings.get(LINKING), settings.get(FORM));
    StochasticProgram program = formulation.program();
    if (data.sites() <= SiteSolver.MOST_SITES) {
      if (settings.get(SITE_SEARCH)) {
        program = program.with(SiteSolver.factory(formulation));
      }
      if (SiteProver.suits(formulation)) {
        program = program.with(new SiteProver(data));
      }
    }
    return data.hasThirdStage()
        ? program
        : program.with(new Merging(data, merged -> program(merged, settings)));
  }

  @Override
  public void validate(Problem problem, Consumer<Finding> findings) {
    UncapacitatedRules rules = new UncapacitatedRules((UncapacitatedLocation) problem, findings);
    rules.check();
    rules.advise();
  }

  @Override
  public Optional<String> refusal(EAttribute attribute, double value) {
    return UncapacitatedRules.refusal(attribute, value);
  }

  @Override
  public Problem empty() {
    return UncapacitatedFactory.eINSTANCE.createUncapacitatedLocation();
  }

  @Override
  public List<Option<?>> generatorOptions() {
    return UncapacitatedGenerator.OPTIONS;
  }

  @Override
  public Problem generate(Settings settings) {
    return new UncapacitatedGenerator(settings).generate();
  }
}
