package org.hedgeway.interdiction.internal.program;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A promise about one node: if none of some arcs has a sensor, an intruder gets from there to the
 * destination with at least this reliability. The arcs are a list that promises share.
 *
 * @param exposure the sum of those arcs' sensors at the first-stage point
 */
record Evasion(int node, double reliability, double exposure, @Nullable Arcs arcs) {
  /** A list of arcs that may have a sensor. */
  record Arcs(InterdictionData.Way first, @Nullable Arcs rest) {}

  /** The promise of the path that a tree has for an origin. */
  static Evasion along(PathGraph graph, PathTree tree, int origin, double[] point) {
    Evasion promise = new Evasion(origin, tree.value[origin] > 0 ? 1 : 0, 0, null);
    for (int node = origin; tree.next[node] >= 0; node = graph.arcs[tree.next[node]].head()) {
      InterdictionData.Way arc = graph.arcs[tree.next[node]];
      promise =
          tree.watched[node] ? promise.despite(arc, origin) : promise.unless(arc, origin, point);
    }
    return promise;
  }

  /** This promise with one more arc, which must have no sensor. */
  Evasion unless(InterdictionData.Way arc, int from, double[] point) {
    return arc.sensor() < 0
        ? new Evasion(from, reliability * arc.open(), exposure, arcs)
        : new Evasion(
            from, reliability * arc.open(), exposure + point[arc.sensor()], new Arcs(arc, arcs));
  }

  /** This promise with one more arc, which may have a sensor. */
  Evasion despite(InterdictionData.Way arc, int from) {
    return new Evasion(from, reliability * arc.watched(), exposure, arcs);
  }

  /** What is left of the reliability if each sensor takes its whole effect: a bound below it. */
  double discounted(double[] point) {
    double share = 1;
    for (Arcs list = arcs; list != null; list = list.rest) {
      share -= list.first.effect() * point[list.first.sensor()];
    }
    return reliability * share;
  }
}
