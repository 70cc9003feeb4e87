package org.hedgeway.network.internal.family;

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
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkFactory;
import org.hedgeway.model.study.Problem;
import org.hedgeway.network.internal.generate.NetworkGenerator;
import org.hedgeway.network.internal.program.NetworkProgram;

/** Two-stage multicommodity capacitated fixed-charge network design. */
public final class NetworkFamily implements ProblemFamily {
  @Override
  public String id() {
    return "network";
  }

  @Override
  public String description() {
    return "Choose the arcs to open, then route the commodities in each scenario.";
  }

  @Override
  public boolean accepts(Problem problem) {
    return problem instanceof Network;
  }

  @Override
  public StochasticProgram compile(Problem problem, Settings settings) {
    return NetworkProgram.of(NetworkCompiler.compile((Network) problem));
  }

  @Override
  public void validate(Problem problem, Consumer<Finding> findings) {
    Network network = (Network) problem;
    Rosters rosters = new Rosters(network);
    NetworkRules.check(network, rosters, findings);
    NetworkAdvice.check(network, rosters, findings);
  }

  @Override
  public Optional<String> refusal(EAttribute attribute, double value) {
    return Rules.refusal(attribute, value);
  }

  @Override
  public Problem empty() {
    return NetworkFactory.eINSTANCE.createNetwork();
  }

  @Override
  public List<Option<?>> generatorOptions() {
    return NetworkGenerator.OPTIONS;
  }

  @Override
  public Problem generate(Settings settings) {
    return NetworkGenerator.generate(settings);
  }
}
