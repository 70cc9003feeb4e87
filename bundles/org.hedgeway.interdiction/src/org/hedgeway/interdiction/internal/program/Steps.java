package org.hedgeway.interdiction.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.hedgeway.engine.Stop;

/**
 * The step inequalities of Pan and Morton, for sensors of any effect. With promises of falling
 * reliabilities v_1 ... v_k, on the arcs T_1 ... T_k, every design has
 *
 * <pre>
 * Q(y) &gt;= sum_{l &lt; k} (v_l - v_{l+1}) (1 - y(T_l)) + v_k (1 - sum_{a in T_k} (1 - q_a / r_a) y_a)
 * </pre>
 *
 * since the sum is at most what Q has above v_k, and the last term at most the rest. With k = 1
 * this is the cut of one path, which is at least as strong as that path's Benders cut.
 */
final class Steps {
  /** A promise is kept if its exposure is this much below that of the better ones. */
  private static final double RESOLUTION = 0.01;

  /** The search ends once it has tried this many promises for each arc. */
  private static final int MOST_PER_ARC = 25;

  private final Map<Integer, List<Evasion>> fronts = new HashMap<>();
  long work;

  /** Finds, for each origin, the promises that no other beats in both reliability and exposure. */
  Steps(PathGraph graph, int destination, Set<Integer> origins, double[] point, Stop stop) {
    double[] least = new double[graph.entering.length];
    Arrays.fill(least, 1);
    PriorityQueue<Evasion> waiting =
        new PriorityQueue<>((a, b) ->
            a.reliability() == b.reliability()
                ? Double.compare(a.exposure(), b.exposure())
                : Double.compare(b.reliability(), a.reliability()));
    waiting.add(new Evasion(destination, 1, 0, null));
    int unfinished = origins.size();
    long most = MOST_PER_ARC * (graph.arcs.length + 100L);
    for (long tried = 0; unfinished > 0 && !waiting.isEmpty(); tried++) {
      // The first few promises of an origin make a valid inequality too.
      if (tried > most || tried % 1024 == 0 && stop.requested()) {
        return;
      }
      Evasion promise = waiting.remove();
      work += 60;
      if (!improves(promise, least)) {
        continue;
      }
      least[promise.node()] = promise.exposure();
      if (origins.contains(promise.node())) {
        fronts.computeIfAbsent(promise.node(), _ -> new ArrayList<>()).add(promise);
        unfinished -= promise.exposure() == 0 ? 1 : 0;
      }
      for (int a : graph.entering[promise.node()]) {
        InterdictionData.Way arc = graph.arcs[a];
        offer(promise.unless(arc, arc.tail(), point), least, waiting);
        if (arc.sensor() >= 0 && point[arc.sensor()] > 0) {
          offer(promise.despite(arc, arc.tail()), least, waiting);
        }
      }
    }
  }

  private static void offer(Evasion promise, double[] least, PriorityQueue<Evasion> waiting) {
    if (promise.reliability() > 0 && improves(promise, least)) {
      waiting.add(promise);
    }
  }

  private static boolean improves(Evasion promise, double[] least) {
    double known = least[promise.node()];
    return promise.exposure() < known - RESOLUTION || promise.exposure() <= 0 && known > 0;
  }

  /**
   * The promises of the inequality that is highest at the point: an origin's first few, or one
   * path.
   */
  List<Evasion> best(int origin, Evasion path, double[] point) {
    List<Evasion> front = fronts.getOrDefault(origin, List.of());
    List<Evasion> best = List.of(path);
    double highest = path.discounted(point);
    double above = 0;
    for (int k = 0; k < front.size(); k++) {
      Evasion last = front.get(k);
      if (above + last.discounted(point) >= highest) {
        highest = above + last.discounted(point);
        best = front.subList(0, k + 1);
      }
      if (k + 1 < front.size()) {
        above += (last.reliability() - front.get(k + 1).reliability()) * (1 - last.exposure());
      }
    }
    return best;
  }

  /** Adds a multiple of an inequality's slopes to a vector, and returns that of its constant. */
  static double add(List<Evasion> promises, double weight, double[] slopes) {
    for (int l = 0; l < promises.size(); l++) {
      boolean last = l + 1 == promises.size();
      double step = promises.get(l).reliability() - (last ? 0 : promises.get(l + 1).reliability());
      for (Evasion.Arcs list = promises.get(l).arcs(); list != null; list = list.rest()) {
        slopes[list.first().sensor()] -= weight * step * (last ? list.first().effect() : 1);
      }
    }
    return weight * promises.getFirst().reliability();
  }
}
