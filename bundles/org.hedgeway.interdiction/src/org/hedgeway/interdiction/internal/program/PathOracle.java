package org.hedgeway.interdiction.internal.program;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.internal.family.Parts;

/**
 * The recourse oracle of interdiction. One search serves all scenarios of a destination, so a
 * cluster is not replaced by a mean: it gets the exact average of its scenarios. At a fractional
 * point the value is that of the best cut found, which is at least the LP's.
 */
final class PathOracle implements RecourseOracle {
  private final PathGraph graph;
  private final InterdictionData data;
  private final Stop stop;
  private final Map<Integer, Set<Integer>> origins = new HashMap<>();
  private final Map<Integer, PathTree> trees = new HashMap<>();
  private final Map<Integer, Steps> steps = new HashMap<>();
  private double[] point = new double[0];
  private boolean whole = true;
  private long work;

  PathOracle(PathGraph graph, Stop stop) {
    this.graph = graph;
    this.stop = stop;
    data = graph.data;
    for (InterdictionData.Trip trip : data.trips()) {
      origins.computeIfAbsent(trip.destination(), _ -> new HashSet<>()).add(trip.origin());
    }
  }

  @Override
  public void moveTo(double[] next) {
    double[] inside = Arrays.stream(next).map(level -> Math.clamp(level, 0, 1)).toArray();
    if (!Arrays.equals(inside, point)) {
      point = inside;
      whole = Arrays.stream(point).allMatch(level -> level == 0 || level == 1);
      trees.clear();
      steps.clear();
    }
  }

  @Override
  public Answer solve(Cluster cluster, List<Cluster> parts, int pivotLimit) {
    work = 0;
    for (int s : cluster.scenarios()) {
      if (stop.requested()) {
        return Answer.empty(State.UNFINISHED, work);
      }
      search(data.trips().get(s).destination());
    }
    Minorant own = cut(cluster);
    List<Minorant> minorants =
        parts.stream().map(part -> part.equals(cluster) ? own : cut(part)).toList();
    return new Answer(State.OPTIMAL, own.at(point), minorants, List.of(), -1, work);
  }

  private void search(int destination) {
    if (!trees.containsKey(destination)) {
      trees.put(destination, graph.tree(destination, point));
      work += 20L * graph.arcs.length;
      if (!whole) {
        Steps found = new Steps(graph, destination, origins.get(destination), point, stop);
        steps.put(destination, found);
        work += found.work;
      }
    }
  }

  private Minorant cut(Cluster cluster) {
    double[] weights = Parts.weights(data.leaves(), cluster.scenarios());
    double[] slopes = new double[point.length];
    double constant = 0;
    for (int p = 0; p < weights.length; p++) {
      InterdictionData.Trip trip = data.trips().get(cluster.scenarios()[p]);
      search(trip.destination());
      Evasion path = Evasion.along(graph, trees.get(trip.destination()), trip.origin(), point);
      List<Evasion> promises =
          whole ? List.of(path) : steps.get(trip.destination()).best(trip.origin(), path, point);
      constant += Steps.add(promises, weights[p], slopes);
    }
    work += slopes.length + 100L * weights.length;
    return new Minorant(constant, slopes);
  }
}
