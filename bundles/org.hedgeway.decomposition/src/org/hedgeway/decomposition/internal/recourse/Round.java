package org.hedgeway.decomposition.internal.recourse;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseOracle.Minorant;

/** What was learnt from solving clusters at one point. It is summed up in a fixed order. */
public final class Round implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How far back a feasibility cut is compared with the others. */
  private static final int RECENT_CUTS = 64;

  /** The weighted minorants of a group so far, and the number of scenarios that they cover. */
  private static final class GroupSum implements Serializable {
    private static final long serialVersionUID = 1L;
    private final double[] slopes;
    private double constant;
    private int scenarios;

    GroupSum(int columns) {
      slopes = new double[columns];
    }
  }

  private final TreeMap<Integer, GroupSum> sums = new TreeMap<>();
  private final ArrayList<Cut> feasibilityCuts = new ArrayList<>();
  private final ArrayList<Integer> culprits = new ArrayList<>();
  private final TreeMap<String, Long> counts = new TreeMap<>();
  private final TreeMap<Integer, double[]> solutions = new TreeMap<>();
  private double value;
  private boolean exact = true;
  private long solves;
  private long fallbacks;
  private long work;

  void add(Batch.Job job, RecourseOracle.Answer answer) {
    solves++;
    work += answer.work();
    answer.feasibilityCuts().forEach(this::add);
    if (answer.state() == RecourseOracle.State.OPTIMAL) {
      value += job.probability() * answer.value();
    } else {
      exact = false;
    }
    if (answer.state() == RecourseOracle.State.INFEASIBLE) {
      culprits.add(answer.culprit());
    }
    for (int p = 0; p < answer.minorants().size(); p++) {
      Batch.Share share = job.shares().get(p);
      add(
          share.group(),
          share.probability(),
          answer.minorants().get(p),
          job.parts().get(p).scenarios().length);
    }
  }

  void add(Round other) {
    value += other.value;
    exact &= other.exact;
    solves += other.solves;
    fallbacks += other.fallbacks;
    work += other.work;
    other.feasibilityCuts.forEach(this::add);
    culprits.addAll(other.culprits);
    other.counts.forEach(this::count);
    solutions.putAll(other.solutions);
    other.sums.forEach(
        (group, sum) -> add(group, 1, new Minorant(sum.constant, sum.slopes), sum.scenarios));
  }

  private void add(int group, double weight, Minorant minorant, int scenarios) {
    double[] slopes = minorant.slopes();
    GroupSum sum = sums.computeIfAbsent(group, _ -> new GroupSum(slopes.length));
    for (int j = 0; j < slopes.length; j++) {
      sum.slopes[j] += weight * slopes[j];
    }
    sum.constant += weight * minorant.constant();
    sum.scenarios += scenarios;
  }

  /** Clusters often fail for the same reason, and the master wants that cut once. */
  private void add(Cut cut) {
    for (Cut known :
        feasibilityCuts.subList(
            Math.max(0, feasibilityCuts.size() - RECENT_CUTS), feasibilityCuts.size())) {
      if (known.lower() == cut.lower()
          && Arrays.equals(known.columns(), cut.columns())
          && Arrays.equals(known.values(), cut.values())) {
        return;
      }
    }
    feasibilityCuts.add(cut);
  }

  /** Records that some clusters were not solved. */
  void cutShort() {
    exact = false;
  }

  void count(String counter, long amount) {
    counts.put(counter, counts.getOrDefault(counter, 0L) + amount);
  }

  /** The oracles' own counters. */
  Map<String, Long> counts() {
    return counts;
  }

  /** By scenario: the column values that its oracle delivered, if it did. */
  public Map<Integer, double[]> solutions() {
    return solutions;
  }

  void countFallback() {
    fallbacks++;
  }

  /** Whether a cluster was proven infeasible. */
  public boolean infeasible() {
    return !culprits.isEmpty();
  }

  /** Whether every cluster was feasible and solved to optimality. */
  public boolean exact() {
    return exact;
  }

  /** The sum of the optimal costs, weighted by probability, of an exact round. */
  public double value() {
    return value;
  }

  /** The scenarios blamed for infeasibility. */
  public List<Integer> culprits() {
    return culprits;
  }

  public List<Cut> feasibilityCuts() {
    return feasibilityCuts;
  }

  /** A minorant of the group's share of the expected recourse, if all its scenarios gave one. */
  public Optional<Minorant> minorant(int group, int scenarios) {
    GroupSum sum = sums.get(group);
    return sum == null || sum.scenarios < scenarios
        ? Optional.empty()
        : Optional.of(new Minorant(sum.constant, sum.slopes));
  }

  long solves() {
    return solves;
  }

  long fallbacks() {
    return fallbacks;
  }

  long work() {
    return work;
  }
}
