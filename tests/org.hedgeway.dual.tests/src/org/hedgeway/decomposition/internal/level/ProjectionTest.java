package org.hedgeway.decomposition.internal.level;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Test;

/** A wrong projection would only slow a solve down, so it is tested here. */
class ProjectionTest {
  private static Optional<double[]> project(double[] centre, List<Cut> cuts) {
    return Projection.of(
        centre,
        point -> cuts.stream().filter(cut -> cut.violation(point) > 1e-10).findFirst(),
        Stop.NEVER);
  }

  /** Hildreth's method: coordinate ascent on the dual. */
  private static double[] slowly(double[] centre, List<Cut> cuts) {
    double[] point = centre.clone();
    double[] multipliers = new double[cuts.size()];
    for (int sweep = 0; sweep < 5000; sweep++) {
      for (int i = 0; i < multipliers.length; i++) {
        Cut cut = cuts.get(i);
        double step = Math.max(-multipliers[i], cut.violation(point) / cut.norm() / cut.norm());
        multipliers[i] += step;
        for (int p = 0; p < cut.columns().length; p++) {
          point[cut.columns()[p]] += step * cut.values()[p];
        }
      }
    }
    return point;
  }

  @Test
  void findsTheNearestPoint() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 20; trial++) {
      double[] centre = random.doubles(6, -5, 5).toArray();
      List<Cut> cuts =
          Stream.generate(() -> Cut.dense(random.doubles(6, -1, 1).toArray(), -random.nextDouble()))
              .limit(15)
              .toList();
      assertArrayEquals(slowly(centre, cuts), project(centre, cuts).orElseThrow(), 1e-6);
    }
  }

  @Test
  void findsNoPointInAnEmptyPolyhedron() {
    List<Cut> cuts =
        List.of(Cut.dense(new double[] {1, 1}, 2), Cut.dense(new double[] {-1, -1}, -1));
    assertTrue(project(new double[2], cuts).isEmpty());
  }
}
