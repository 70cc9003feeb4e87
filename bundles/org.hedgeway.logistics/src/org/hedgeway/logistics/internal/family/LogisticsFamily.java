package org.hedgeway.logistics.internal.family;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.logistics.internal.chain.LogisticsFactory;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.hedgeway.logistics.internal.flow.Recourse;
import org.hedgeway.logistics.internal.program.LogisticsData;
import org.hedgeway.logistics.internal.program.LogisticsProgram;
import org.hedgeway.model.Finding;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.study.Problem;

/** Two-stage design of a logistics network with four echelons. */
public final class LogisticsFamily implements ProblemFamily {
  private static final Option<Boolean> INEQUALITIES =
      Option.flag(
          "logistics.inequalities",
          true,
          "Whether the first stage has the rows that each echelon can handle all demand that must be met.");

  @Override
  public String id() {
    return "logistics";
  }

  @Override
  public String description() {
    return "Choose suppliers, plants and warehouses and what each handles, then buy, make and ship in each scenario.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(INEQUALITIES);
  }

  @Override
  public boolean accepts(Problem problem) {
    return problem instanceof SupplyChain;
  }

  @Override
  public StochasticProgram compile(Problem problem, Settings settings) {
    LogisticsRules rules = new LogisticsRules((SupplyChain) problem, Finding::enforce);
    rules.check();
    LogisticsData data = LogisticsCompiler.compile(rules);
    return LogisticsProgram.of(data, settings.get(INEQUALITIES)).with(new Recourse(data));
  }

  @Override
  public void validate(Problem problem, Consumer<Finding> findings) {
    boolean[] broken = new boolean[1];
    LogisticsRules rules =
        new LogisticsRules(
            (SupplyChain) problem,
            finding -> {
              broken[0] |= finding.severity() == Finding.Severity.ERROR;
              findings.accept(finding);
            });
    rules.check();
    if (!broken[0]) {
      new Shortages(rules, LogisticsCompiler.compile(rules)).report();
    }
  }

  @Override
  public Optional<String> refusal(EAttribute attribute, double value) {
    return LogisticsRules.refusal(attribute, value);
  }

  @Override
  public Problem empty() {
    return LogisticsFactory.eINSTANCE.createSupplyChain();
  }

  @Override
  public List<Option<?>> generatorOptions() {
    return LogisticsGenerator.OPTIONS;
  }

  @Override
  public Problem generate(Settings settings) {
    return LogisticsGenerator.generate(settings);
  }
}
