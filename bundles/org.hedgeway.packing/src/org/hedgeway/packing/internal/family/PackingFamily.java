package org.hedgeway.packing.internal.family;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.Finding;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.model.study.Problem;
import org.hedgeway.packing.internal.columns.ScenarioColumns;
import org.hedgeway.packing.internal.packing.PackingFactory;
import org.hedgeway.packing.internal.packing.SetPacking;
import org.hedgeway.packing.internal.program.PackingData;
import org.hedgeway.packing.internal.program.PackingProgram;

/** Set packing, with one stage or two. */
public final class PackingFamily implements ProblemFamily {
  @Override
  public String id() {
    return "set-packing";
  }

  @Override
  public String description() {
    return "Take the sets of items that earn most, now or in each scenario, and use no item twice.";
  }

  @Override
  public List<Option<?>> options() {
    return ScenarioColumns.OPTIONS;
  }

  @Override
  public boolean accepts(Problem problem) {
    return problem instanceof SetPacking;
  }

  @Override
  public StochasticProgram compile(Problem problem, Settings settings) {
    PackingData data = PackingCompiler.compile((SetPacking) problem);
    return ScenarioColumns.attach(PackingProgram.of(data), data, settings);
  }

  @Override
  public void validate(Problem problem, Consumer<Finding> findings) {
    PackingRules rules = new PackingRules((SetPacking) problem, findings);
    rules.check();
    rules.advise();
  }

  @Override
  public Optional<String> refusal(EAttribute attribute, double value) {
    return Rules.refusal(attribute, value);
  }

  @Override
  public Problem empty() {
    return PackingFactory.eINSTANCE.createSetPacking();
  }

  @Override
  public List<Option<?>> generatorOptions() {
    return PackingGenerator.OPTIONS;
  }

  @Override
  public Problem generate(Settings settings) {
    return PackingGenerator.generate(settings);
  }
}
