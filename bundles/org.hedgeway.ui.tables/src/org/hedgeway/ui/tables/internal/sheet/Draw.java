package org.hedgeway.ui.tables.internal.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.model.Sampler;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.edit.Elements;
import org.hedgeway.model.edit.Scenarios;
import org.hedgeway.model.network.Balance;
import org.hedgeway.model.study.Distribution;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Sampling;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.Shape;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.model.study.StudyPackage;

/**
 * A sample that replaces the scenarios of a problem. It is made on the UI thread, {@link #run} on
 * any, and then {@link #apply applied} on the UI thread again.
 */
public final class Draw {
  /** A commodity's sources, which are scaled to supply whatever its sinks were drawn to want. */
  private record Supply(Map<Uncertain, Double> sources, Map<Uncertain, Double> sinks) {}

  private final Sampling sampling;
  private final Map<Uncertain, Distribution> distributions = new LinkedHashMap<>();
  private final Map<EObject, Supply> supplies = new LinkedHashMap<>();
  private final Map<Uncertain, double[]> values = new LinkedHashMap<>();

  /**
   * Each quantity, which must be {@link #drawable}, has its base value as its mean.
   *
   * @throws InputException if there is no such sample
   */
  public Draw(List<Uncertain> quantities, Shape shape, double spread, Sampling sampling) {
    this.sampling = sampling;
    for (Uncertain quantity : quantities) {
      Distribution distribution = StudyFactory.eINSTANCE.createDistribution();
      distribution.setShape(shape);
      distribution.setMean(quantity.baseValue());
      distribution.setSpread(spread);
      distributions.put(quantity, distribution);
      EObject group = quantity.owner().eContainer();
      if (group != null && !supplies.containsKey(group)) {
        for (Uncertain other : Habits.balanced(quantity)) {
          Supply supply =
              supplies.computeIfAbsent(
                  group, _ -> new Supply(new LinkedHashMap<>(), new LinkedHashMap<>()));
          (other.baseValue() > 0 ? supply.sources : supply.sinks).put(other, other.baseValue());
        }
      }
    }
    Sampler.check(List.copyOf(distributions.values()), sampling);
  }

  /** Those that can spread around their base value. Of balances, only the sinks are drawn. */
  public static List<Uncertain> drawable(Problem problem) {
    return Uncertain.of(problem).stream()
        .filter(quantity -> Double.isFinite(quantity.baseValue()) && quantity.baseValue() != 0)
        .filter(quantity -> !(quantity.owner() instanceof Balance) || quantity.baseValue() < 0)
        .toList();
  }

  /** Draws the values, and does not touch the model. */
  public void run() {
    double[][] drawn = Sampler.draw(List.copyOf(distributions.values()), sampling);
    distributions.keySet().forEach(quantity -> values.put(quantity, drawn[values.size()]));
    supplies.values().forEach(this::supply);
  }

  private void supply(Supply supply) {
    double[] wanted = new double[sampling.getCount()];
    supply.sinks.forEach((sink, base) -> {
      double[] drawn = values.get(sink);
      Arrays.setAll(wanted, s -> wanted[s] - (drawn == null ? base : drawn[s]));
    });
    double total = supply.sources.values().stream().mapToDouble(Double::doubleValue).sum();
    supply.sources.forEach((source, base) ->
        values.put(source, Arrays.stream(wanted).map(sum -> sum * (base / total)).toArray()));
  }

  /** Replaces the scenarios. What was not drawn has its base value in all of the new ones. */
  public void apply(Changes changes, Problem problem) {
    for (Series series : Scenarios.series(problem)) {
      changes.unset(series.eContainer(), series.eContainmentFeature());
    }
    Elements.delete(changes, List.copyOf(problem.getScenarios()));
    EClass type = Scenarios.type(problem);
    List<Scenario> scenarios = new ArrayList<>();
    for (int s = 0; s < sampling.getCount(); s++) {
      Scenario scenario = (Scenario) EcoreUtil.create(type);
      scenario.setId(Elements.newId());
      scenario.setName("s" + (s + 1));
      scenarios.add(scenario);
    }
    changes.addAll(problem.getScenarios(), scenarios);
    values.forEach((quantity, drawn) -> {
      Series series = StudyFactory.eINSTANCE.createSeries();
      series.setValues(drawn);
      series.setDistribution(distributions.get(quantity));
      changes.set(quantity.owner(), quantity.holder(), series);
    });
    changes.set(problem, StudyPackage.Literals.PROBLEM__SAMPLING, sampling);
  }
}
