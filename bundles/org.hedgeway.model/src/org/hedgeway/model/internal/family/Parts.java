package org.hedgeway.model.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.model.CommonRules;
import org.hedgeway.model.Sampler;
import org.hedgeway.model.network.NetworkFactory;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Distribution;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Sampling;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.Shape;
import org.hedgeway.model.study.StudyFactory;

/** Makes the parts of problems that are read or generated. */
public final class Parts {
  private Parts() {}

  /** Appends an element, whose id and name are the prefix and its position from 1. */
  public static <T extends Element> T append(List<? super T> list, T element, String prefix) {
    String name = prefix + (list.size() + 1);
    element.setId(name);
    element.setName(name);
    list.add(element);
    return element;
  }

  /** A node that is named by its number. */
  public static Node node(int number) {
    Node node = NetworkFactory.eINSTANCE.createNode();
    node.setId("n" + number);
    node.setName(Integer.toString(number));
    return node;
  }

  public static Distribution distribution(Shape shape, double mean, double spread) {
    Distribution distribution = StudyFactory.eINSTANCE.createDistribution();
    distribution.setShape(shape);
    distribution.setMean(mean);
    distribution.setSpread(spread);
    return distribution;
  }

  /**
   * Gives a problem that has no scenarios equally likely ones.
   *
   * @return a series of drawn values for each distribution
   */
  public static List<Series> draw(
      Problem problem, List<Distribution> distributions, int count, double correlation, int seed) {
    Sampling sampling = StudyFactory.eINSTANCE.createSampling();
    sampling.setCount(count);
    sampling.setCorrelation(correlation);
    sampling.setSeed(seed);
    List<Series> drawn = new ArrayList<>();
    for (double[] values : Sampler.draw(distributions, sampling)) {
      Series series = StudyFactory.eINSTANCE.createSeries();
      series.setValues(values);
      series.setDistribution(distributions.get(drawn.size()));
      drawn.add(series);
    }
    problem.setSampling(sampling);
    for (int s = 0; s < count; s++) {
      append(problem.getScenarios(), StudyFactory.eINSTANCE.createScenario(), "s");
    }
    return drawn;
  }

  /** Rounds the values of a series to two decimals. */
  public static Series rounded(Series series) {
    series.setValues(
        Arrays.stream(series.getValues()).map(d -> Math.rint(100 * d) / 100).toArray());
    return series;
  }

  /** Random numbers for a generator, apart from those that the sampler draws with this seed. */
  public static Random random(int seed) {
    return new Random(new SplittableRandom(~seed).nextLong());
  }

  /** The leaves of a problem's scenario tree. With no scenarios, the base values are certain. */
  public static List<ScenarioTree.Node> leaves(Problem problem) {
    List<Scenario> scenarios = problem.getScenarios();
    List<ScenarioTree.Node> leaves = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      leaves.add(
          new ScenarioTree.Node(
              CommonRules.name(scenario, "s", leaves.size()),
              ScenarioTree.ROOT,
              scenario.isSetProbability() ? scenario.getProbability() : 1.0 / scenarios.size()));
    }
    return leaves.isEmpty() ? List.of(new ScenarioTree.Node("s1", ScenarioTree.ROOT, 1)) : leaves;
  }

  /** The weights of some scenarios in their mean: by probability, or equal if all have none. */
  public static double[] weights(List<ScenarioTree.Node> leaves, int[] scenarios) {
    double[] weights = new double[scenarios.length];
    double sum = 0;
    for (int p = 0; p < weights.length; p++) {
      weights[p] = leaves.get(scenarios[p]).probability();
      sum += weights[p];
    }
    for (int p = 0; p < weights.length; p++) {
      weights[p] = sum > 0 ? weights[p] / sum : 1.0 / weights.length;
    }
    return weights;
  }
}
