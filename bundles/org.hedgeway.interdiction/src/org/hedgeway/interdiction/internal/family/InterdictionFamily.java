package org.hedgeway.interdiction.internal.family;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.interdiction.internal.program.InterdictionProgram;
import org.hedgeway.model.Finding;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.interdiction.InterdictionFactory;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.model.study.Problem;

/** Two-stage maximum-reliability network interdiction. */
public final class InterdictionFamily implements ProblemFamily {
  @Override
  public String id() {
    return "interdiction";
  }

  @Override
  public String description() {
    return "Place sensors within a budget, so that an intruder is least likely to pass undetected.";
  }

  @Override
  public boolean accepts(Problem problem) {
    return problem instanceof Interdiction;
  }

  @Override
  public StochasticProgram compile(Problem problem, Settings settings) {
    return InterdictionProgram.of(InterdictionCompiler.compile((Interdiction) problem));
  }

  @Override
  public void validate(Problem problem, Consumer<Finding> findings) {
    InterdictionRules rules = new InterdictionRules((Interdiction) problem, findings);
    rules.check();
    rules.advise();
  }

  @Override
  public Optional<String> refusal(EAttribute attribute, double value) {
    return Rules.refusal(attribute, value);
  }

  @Override
  public Problem empty() {
    Interdiction problem = InterdictionFactory.eINSTANCE.createInterdiction();
    problem.setBudget(1);
    return problem;
  }

  @Override
  public List<Option<?>> generatorOptions() {
    return InterdictionGenerator.OPTIONS;
  }

  @Override
  public Problem generate(Settings settings) {
    return InterdictionGenerator.generate(settings);
  }
}
