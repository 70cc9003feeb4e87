package org.hedgeway.cli.internal.bench;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The runs of one contender in one mode, or a peer's best ones: at most one for each instance.
 *
 * @param exact whether its runs aim at a proof
 */
record Series(String label, Mode mode, boolean exact, List<Run> runs) {
  Optional<Run> on(Instance instance) {
    return runs.stream().filter(run -> run.instance().equals(instance)).findFirst();
  }

  /** The same with the runs of some instances only. */
  Series only(List<Instance> instances) {
    return new Series(
        label,
        mode,
        exact,
        runs.stream().filter(run -> instances.contains(run.instance())).toList());
  }

  /** The geometric mean, or NaN if there is no run. */
  double meanSeconds() {
    return geometricMean(runs.stream().mapToDouble(Run::scoredSeconds));
  }

  static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
  }

  /**
   * Whether a run reached the goal of a race. That is the proof if any rival aims at one, and else
   * to end before the time limit.
   */
  static boolean finished(Run run, List<Series> rivals) {
    return rivals.stream().anyMatch(Series::exact) ? run.measurement().solved() : !run.timedOut();
  }

  /**
   * The geometric mean of this one's seconds over the other's, on the instances that both ran. It
   * says which way an unfinished run bends it.
   */
  Optional<String> over(Series other) {
    List<Series> both = List.of(this, other);
    DoubleStream.Builder ratios = DoubleStream.builder();
    boolean aboveCut = false;
    boolean belowCut = false;
    for (Run above : runs) {
      Optional<Run> below = other.on(above.instance());
      if (below.isPresent()) {
        ratios.add(above.scoredSeconds() / below.get().scoredSeconds());
        aboveCut |= !finished(above, both);
        belowCut |= !finished(below.get(), both);
      }
    }
    double mean = geometricMean(ratios.build());
    if (Double.isNaN(mean)) {
      return Optional.empty();
    }
    String figure = Report.fixed(mean, mean < 0.1 ? 4 : mean < 10 ? 2 : 1);
    if (aboveCut && belowCut) {
      return Optional.of(figure + " (both timed out)");
    }
    return Optional.of((aboveCut ? "at least " : belowCut ? "at most " : "") + figure);
  }
}
