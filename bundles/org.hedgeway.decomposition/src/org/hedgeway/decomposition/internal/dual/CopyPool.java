package org.hedgeway.decomposition.internal.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.Incumbent;

/**
 * The scenarios' copies as a heuristic. Each suits its own scenario only, so it is priced, once,
 * when it has turned up often enough and the cuts do not already rule it out.
 */
final class CopyPool {
  private final Benders.Parts parts;
  private final int repeats;
  private final Map<List<Double>, Integer> sightings = new HashMap<>();

  /** A pool that prices a copy at this sighting; with one scenario at its first, with 0 never. */
  CopyPool(Benders.Parts parts, int repeats) {
    this.parts = parts;
    this.repeats = parts.program().tree().size() == 1 ? Math.min(repeats, 1) : repeats;
  }

  /**
   * Counts the copies, and prices those whose turn has come, the most promising first.
   *
   * @param estimate a lower bound on a design's cost
   */
  void offer(List<double[]> designs, ToDoubleFunction<double[]> estimate) {
    record Candidate(double[] design, double estimate) {}
    List<Candidate> due = new ArrayList<>();
    for (double[] design : repeats > 0 ? designs : List.<double[]>of()) {
      List<Double> key = Arrays.stream(design).boxed().toList();
      sightings.put(key, sightings.getOrDefault(key, 0) + 1);
      if (sightings.get(key) == repeats) {
        due.add(new Candidate(design, estimate.applyAsDouble(design)));
      }
    }
    due.sort((a, b) -> Double.compare(a.estimate(), b.estimate()));
    for (Candidate candidate : due) {
      if (candidate.estimate() < parts.incumbent().cutoff()
          && !parts.context().stop().requested()) {
        price(candidate.design());
      }
    }
  }

  private void price(double[] design) {
    Incumbent incumbent = parts.incumbent();
    double before = incumbent.cost();
    List<Cut> cuts = new ArrayList<>();
    parts.pricer().price(design, cuts, bound -> bound >= before);
    parts.context().monitor().count("poolDesigns", 1);
    if (incumbent.cost() < before) {
      parts.context().monitor().count("poolIncumbents", 1);
      parts.master().relaxation().addAll(cuts);
    }
  }
}
