package org.hedgeway.core.structure;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.hedgeway.engine.Stop;

/**
 * Solves a two-stage program's recourse at first-stage points, fractional ones too, and states
 * Benders cuts. It keeps bases between calls, and is used by one thread at a time.
 */
public interface RecourseOracle extends AutoCloseable {
  /**
   * Structure: a family's own oracle. It also solves the mean of several scenarios, so it is
   * offered only where the recourse is convex in what varies: the mean then costs no more than the
   * scenarios do on average (Jensen), and is feasible if they all are. Where it is not convex, the
   * oracle must answer for the average of the scenarios instead.
   */
  interface Factory {
    RecourseOracle open(Stop stop);

    /** A finite bound below the recourse cost of every design in every scenario. */
    double leastCost();

    /** A start for the cutting planes that costs much less than they would, if there is one. */
    default Optional<Start> start(List<Cluster> clusters, Stop stop) {
      return Optional.empty();
    }
  }

  /**
   * Where the cutting planes start.
   *
   * @param point near the optimum of the relaxation; it need not be feasible
   * @param minorants one for each cluster that was asked for
   */
  record Start(double[] point, List<Minorant> minorants) {}

  /**
   * Scenarios that stand for their mean, weighted by probability (or equally, if all are 0).
   *
   * @param id the same for the same scenarios, so that the oracle may keep a basis under it
   */
  record Cluster(int id, int[] scenarios) implements Serializable {}

  /**
   * {@code constant + slopes . y}, at most a cluster's average recourse at every feasible design.
   */
  record Minorant(double constant, double[] slopes) implements Serializable {
    /** Its value at a first-stage point. */
    public double at(double[] point) {
      double value = constant;
      for (int j = 0; j < slopes.length; j++) {
        value += slopes[j] * point[j];
      }
      return value;
    }
  }

  /** How a solve ended. */
  enum State {
    OPTIMAL,
    INFEASIBLE,
    /** At the pivot limit, or stopped. Cuts are valid, but need not be tight. */
    UNFINISHED,
    /** Numerical trouble. */
    FAILED
  }

  /**
   * The answer for one cluster.
   *
   * @param value the optimal cost, if the state is OPTIMAL
   * @param minorants one for each part that was asked for, or none
   * @param feasibilityCuts on the first stage, satisfied by every feasible design
   * @param culprit if the state is INFEASIBLE, the scenario likeliest to be so too
   * @param work in rough arithmetic operations; it never depends on the clock
   */
  record Answer(
      State state,
      double value,
      List<Minorant> minorants,
      List<Cut> feasibilityCuts,
      int culprit,
      long work) {
    /** An answer with no value and no cuts. */
    public static Answer empty(State state, long work) {
      return new Answer(state, Double.NaN, List.of(), List.of(), -1, work);
    }
  }

  /** Sets the first-stage point, which must not be changed afterwards. */
  void moveTo(double[] point);

  /**
   * Solves one cluster at the point.
   *
   * @param parts the clusters for which minorants are stated, from this one's duals
   */
  Answer solve(Cluster cluster, List<Cluster> parts, int pivotLimit);

  @Override
  default void close() {}
}
