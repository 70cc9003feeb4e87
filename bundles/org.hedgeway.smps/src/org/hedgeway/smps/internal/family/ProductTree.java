package org.hedgeway.smps.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.ScenarioTree.Node;
import org.hedgeway.smps.internal.program.Effect;
import org.hedgeway.smps.internal.program.Factor;
import org.hedgeway.smps.internal.program.Program;

/**
 * The tree of independent factors. A node's position within its stage is a mixed-radix number with
 * one digit for each factor known by then, so no scenario's values are stored. In a sample, the
 * factors of a stage share one digit.
 */
final class ProductTree implements Outcomes {
  private record Part(int[] places, Effect effect, double[] values) {}

  private record Digit(double[] probabilities, List<Part> parts) {}

  private final List<Digit> digits = new ArrayList<>();
  private final int[] digitsKnown;
  private final int[] nodeEnds;
  private final List<Node> nodes;

  ProductTree(Program program) {
    Samples.requireListable(program);
    int stages = Math.max(2, program.getStages().size());
    digitsKnown = new int[stages];
    nodeEnds = new int[stages];
    List<Node> all = new ArrayList<>();
    double[] probabilities = {1};
    for (int t = 1; t < stages; t++) {
      int parents = probabilities.length;
      for (Digit digit : digits(program, t)) {
        digits.add(digit);
        probabilities = product(probabilities, digit.probabilities);
      }
      digitsKnown[t] = digits.size();
      int children = probabilities.length / parents;
      String prefix = t == stages - 1 ? "s" : program.getStages().get(t).getName() + ".";
      for (int k = 0; k < probabilities.length; k++) {
        int parent = t == 1 ? ScenarioTree.ROOT : nodeEnds[t - 2] + k / children;
        all.add(new Node(prefix + (k + 1), parent, probabilities[k]));
      }
      nodeEnds[t] = all.size();
    }
    nodes = List.copyOf(all);
  }

  private static List<Digit> digits(Program program, int stage) {
    List<Factor> factors =
        program.getFactors().stream().filter(factor -> factor.getStage() == stage).toList();
    if (program.getSampling() == null || factors.isEmpty()) {
      return factors.stream()
          .map(f -> new Digit(f.getProbabilities(), List.of(part(f, f.getValues()))))
          .toList();
    }
    double[] equal = new double[program.getSampling().getCount()];
    Arrays.fill(equal, 1.0 / equal.length);
    return List.of(new Digit(equal, factors.stream().map(f -> part(f, f.getDraws())).toList()));
  }

  private static Part part(Factor factor, double[] values) {
    return new Part(factor.getPlaces(), factor.getEffect(), values);
  }

  private static double[] product(double[] slow, double[] fast) {
    double[] product = new double[slow.length * fast.length];
    Arrays.setAll(product, k -> slow[k / fast.length] * fast[k % fast.length]);
    return product;
  }

  @Override
  public List<Node> nodes() {
    return nodes;
  }

  @Override
  public int stage(int node) {
    int stage = 1;
    while (nodeEnds[stage] <= node) {
      stage++;
    }
    return stage;
  }

  @Override
  public void realise(int node, double[] values) {
    int stage = stage(node);
    int rest = node - nodeEnds[stage - 1];
    for (int d = digitsKnown[stage] - 1; d >= 0; d--) {
      Digit digit = digits.get(d);
      int outcome = rest % digit.probabilities.length;
      rest /= digit.probabilities.length;
      for (Part part : digit.parts) {
        int width = part.places.length;
        for (int i = 0; i < width; i++) {
          int place = part.places[i];
          values[place] =
              Factors.apply(part.effect, values[place], part.values[outcome * width + i]);
        }
      }
    }
  }
}
