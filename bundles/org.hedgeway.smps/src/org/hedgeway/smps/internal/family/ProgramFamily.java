package org.hedgeway.smps.internal.family;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.Finding;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.study.Problem;
import org.hedgeway.smps.internal.program.Program;

/** Any stochastic linear or mixed-integer program, in any number of stages. */
public final class ProgramFamily implements ProblemFamily {
  @Override
  public String id() {
    return "program";
  }

  @Override
  public String description() {
    return "Any stochastic program, as columns, rows, stages and a distribution.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Samples.COUNT, Samples.SEED);
  }

  @Override
  public boolean accepts(Problem problem) {
    return problem instanceof Program;
  }

  @Override
  public StochasticProgram compile(Problem problem, Settings settings) {
    Program program = (Program) problem;
    ProgramRules.check(program);
    if (Samples.wanted(program, settings)) {
      program = EcoreUtil.copy(program);
      Samples.draw(program, settings.get(Samples.COUNT), settings.get(Samples.SEED));
    }
    return ProgramCompiler.compile(program);
  }

  @Override
  public void validate(Problem problem, Consumer<Finding> findings) {
    try {
      ProgramRules.check((Program) problem);
    } catch (InputException e) {
      findings.accept(Finding.error(problem, null, e.fault(), e.remedy()));
      return;
    }
    try {
      Samples.requireListable((Program) problem);
    } catch (InputException e) {
      findings.accept(
          Finding.error(problem, null, e.fault(), "Draw a sample on the Distribution page."));
    }
  }
}
