package org.hedgeway.core.internal.structure;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;

/** Structure: lets similar scenarios of a two-stage location problem be replaced by their mean. */
public interface Aggregation {
  /**
   * A scenario's numbers. The arrays must not be changed.
   *
   * @param fixed those that must be equal within a group
   * @param demands by client
   * @param costs those that are averaged, such as of serving a client's whole demand from a site
   */
  record Numbers(double[] fixed, double[] demands, double[] costs) {}

  /**
   * Scenarios that become one.
   *
   * @param node the one that they become, with the sum of their probabilities
   * @param weights of the members in the mean, which sum to 1
   */
  record Group(ScenarioTree.Node node, int[] members, double[] weights) {
    /** The mean of an array that each scenario has. It is exact where all have the same value. */
    public double[] mean(IntFunction<double[]> values) {
      double[] first = values.apply(members[0]);
      double[] mean = new double[first.length];
      boolean[] varies = new boolean[first.length];
      for (int m = 0; m < members.length; m++) {
        double[] own = values.apply(members[m]);
        for (int k = 0; k < mean.length; k++) {
          mean[k] += weights[m] * own[k];
          varies[k] |= own[k] != first[k];
        }
      }
      Arrays.setAll(mean, k -> varies[k] ? mean[k] : first[k]);
      return mean;
    }

    /** For each entry of such an array, the greatest value less the least. */
    public double[] range(IntFunction<double[]> values) {
      double[] least = values.apply(members[0]).clone();
      double[] most = least.clone();
      for (int member : members) {
        double[] own = values.apply(member);
        for (int k = 0; k < own.length; k++) {
          least[k] = Math.min(least[k], own[k]);
          most[k] = Math.max(most[k], own[k]);
        }
      }
      Arrays.setAll(most, k -> most[k] - least[k]);
      return most;
    }
  }

  Numbers numbers(int scenario);

  /** The program with the same first stage, and one scenario for each group. */
  StochasticProgram merged(List<Group> groups);

  /**
   * Wang's Proposition 5, summed over the clients: the most by which the members' mean cost of
   * service differs from that of their mean, with the same facilities open in all and enough for
   * each.
   */
  double serviceError(Group group);

  /**
   * A share r such that every design's expected cost is at least r times that in the merged
   * program, and is infinite if that is. Empty where the family knows of none.
   */
  default OptionalDouble leastShare(List<Group> groups) {
    return OptionalDouble.empty();
  }
}
