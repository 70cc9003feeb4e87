package org.hedgeway.ui.solve.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.run.Progress;
import org.hedgeway.model.study.Run;

/** The course of both bounds over a solve, in a limited number of points. Thread-safe. */
public final class Trace {
  private static final int MOST_POINTS = 400;

  private final List<Progress> points = new ArrayList<>();

  synchronized void add(Progress progress) {
    int size = points.size();
    if (size >= 2 && level(points.get(size - 2), progress) && level(points.getLast(), progress)) {
      points.removeLast();
    } else if (size == MOST_POINTS) {
      for (int i = size - 2; i > 0; i -= 2) {
        points.remove(i);
      }
    }
    points.add(progress);
  }

  /** Oldest first. */
  public synchronized List<Progress> points() {
    return List.copyOf(points);
  }

  /** The points that were saved with a run. */
  public static List<Progress> of(Run run) {
    double[] seconds = run.getProgressSeconds();
    double[] objectives = run.getProgressObjectives();
    double[] bounds = run.getProgressBounds();
    return IntStream.range(0, Math.min(seconds.length, Math.min(objectives.length, bounds.length)))
        .mapToObj(i -> new Progress(seconds[i], objectives[i], bounds[i], 0))
        .toList();
  }

  synchronized void saveIn(Run run) {
    run.setProgressSeconds(points.stream().mapToDouble(Progress::seconds).toArray());
    run.setProgressObjectives(points.stream().mapToDouble(Progress::objective).toArray());
    run.setProgressBounds(points.stream().mapToDouble(Progress::bound).toArray());
  }

  private static boolean level(Progress a, Progress b) {
    return a.objective() == b.objective() && a.bound() == b.bound();
  }
}
