package org.hedgeway.cli.internal.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * All that a benchmark has measured, in the order of its instances and entrants.
 *
 * @param runs those of every setting of a peer too
 * @param peers each with its best setting on each instance
 */
record Standings(
    List<Instance> instances,
    List<Run> runs,
    List<Series> contenders,
    List<Series> peers,
    KnownOptima known) {

  static Standings of(Plan plan, List<Run> unordered, KnownOptima known) {
    List<Run> runs = new ArrayList<>(unordered);
    runs.sort(
        Comparator.comparingInt((Run run) -> plan.instances().indexOf(run.instance()))
            .thenComparing(run -> run.entrant().isPeer())
            .thenComparingInt(run -> plan.entrants().indexOf(run.entrant()))
            .thenComparing(run -> run.entrant().label()));
    List<Series> contenders = new ArrayList<>();
    for (Entrant entrant : plan.entrants()) {
      List<Run> own = runs.stream().filter(run -> run.entrant().equals(entrant)).toList();
      contenders.add(new Series(entrant.label(), entrant.mode(), entrant.exact(), own));
    }
    List<Series> peers =
        plan.peers().stream()
            .map(peer -> peer.best(plan.instances(), runs))
            .filter(series -> !series.runs().isEmpty())
            .toList();
    return new Standings(plan.instances(), runs, contenders, peers, known);
  }

  /** The contenders, then the peers. */
  List<Series> all() {
    return Stream.concat(contenders.stream(), peers.stream()).toList();
  }

  /** The first contender, in the same mode as this one. */
  Series first(Series contender) {
    return contenders.stream().filter(c -> c.mode() == contender.mode()).findFirst().orElseThrow();
  }

  /**
   * The best objective in the tables of known values and among the checked runs. NaN if there is
   * none.
   */
  double bestKnown(Instance instance) {
    List<Measurement> own =
        runs.stream().filter(r -> r.instance().equals(instance)).map(Run::measurement).toList();
    boolean maximises = own.stream().anyMatch(Measurement::maximises);
    double sign = maximises ? -1 : 1;
    return sign
        * DoubleStream.concat(
                known.of(instance, maximises).stream().mapToDouble(Claim::most),
                own.stream()
                    .filter(Measurement::checked)
                    .mapToDouble(run -> sign * run.objective()))
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
  }

  /**
   * (value - bound) / |value| for the best known value, from 0 to 1, and 1 if the run has no bound.
   * NaN if no value is known.
   */
  double boundGap(Run run) {
    double value = bestKnown(run.instance());
    double distance =
        (run.measurement().maximises() ? -1 : 1) * (value - run.measurement().bound());
    if (Double.isNaN(distance)) {
      return Double.isNaN(value) ? Double.NaN : 1;
    }
    return distance <= 0 ? 0 : Math.min(1, distance / Math.abs(value));
  }
}
