package org.hedgeway.aggregation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.internal.structure.Aggregation.Group;
import org.hedgeway.core.internal.structure.Aggregation.Numbers;
import org.hedgeway.core.program.ScenarioTree;

/** Puts each scenario in the first group whose numbers all stay close with it included. */
final class Grouping {
  /**
   * When values are close: if their range is at most a share of their middle, or at most an amount.
   */
  record Tolerance(double share, double amount) {
    boolean allows(double least, double most) {
      return most - least <= Math.max(amount, share * Math.abs(least + most) / 2);
    }
  }

  /** The least and the greatest of each of some numbers in a group. */
  private record Ranges(double[] least, double[] most) {
    Ranges(double[] values) {
      this(values.clone(), values.clone());
    }

    boolean admit(double[] values, Tolerance tolerance) {
      for (int k = 0; k < values.length; k++) {
        if (!tolerance.allows(Math.min(least[k], values[k]), Math.max(most[k], values[k]))) {
          return false;
        }
      }
      return true;
    }

    void add(double[] values) {
      for (int k = 0; k < values.length; k++) {
        least[k] = Math.min(least[k], values[k]);
        most[k] = Math.max(most[k], values[k]);
      }
    }

    boolean arePoints() {
      return Arrays.equals(least, most);
    }
  }

  private record Bin(List<Integer> members, double[] fixed, Ranges demands, Ranges costs) {}

  private final List<Bin> bins = new ArrayList<>();
  private final Tolerance demands;
  private final Tolerance costs;

  Grouping(Tolerance demands, Tolerance costs) {
    this.demands = demands;
    this.costs = costs;
  }

  void add(int scenario, Numbers numbers) {
    for (Bin bin : bins) {
      if (bin.demands.admit(numbers.demands(), demands)
          && bin.costs.admit(numbers.costs(), costs)
          && Arrays.equals(bin.fixed, numbers.fixed())) {
        bin.members.add(scenario);
        bin.demands.add(numbers.demands());
        bin.costs.add(numbers.costs());
        return;
      }
    }
    bins.add(
        new Bin(
            new ArrayList<>(List.of(scenario)),
            numbers.fixed(),
            new Ranges(numbers.demands()),
            new Ranges(numbers.costs())));
  }

  /** Whether only equal scenarios share a group, so that merging them changes nothing. */
  boolean isLossless() {
    return bins.stream().allMatch(bin -> bin.demands.arePoints() && bin.costs.arePoints());
  }

  /** Each is named for its first member. One of probability 0 weighs its members equally. */
  List<Group> groups(ScenarioTree tree) {
    List<Group> groups = new ArrayList<>();
    for (Bin bin : bins) {
      int[] members = bin.members.stream().mapToInt(Integer::intValue).toArray();
      double sum = Arrays.stream(members).mapToDouble(tree::probability).sum();
      double[] weights = new double[members.length];
      Arrays.setAll(
          weights, m -> sum > 0 ? tree.probability(members[m]) / sum : 1.0 / members.length);
      String name = tree.nodes().get(members[0]).name();
      groups.add(new Group(new ScenarioTree.Node(name, ScenarioTree.ROOT, sum), members, weights));
    }
    return groups;
  }
}
