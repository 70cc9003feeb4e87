package org.hedgeway.search.internal.formula;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.Stop;

/**
 * Structure: what the integer L-shaped method needs of a program with a binary first stage and a
 * formula for its recourse. Points and cuts have the first stage's columns, then theta, which
 * stands for the recourse. Any further entries of a point are to be ignored.
 */
public interface FormulaCuts {
  /** The bound L: no solution has less recourse. It is finite. */
  double least();

  /** No solution has more recourse. It is finite. */
  double most();

  /** The recourse of a solution. */
  double recourse(double[] design);

  /**
   * Valid rows that the point violates, beyond those of the first stage. A binary point that meets
   * the first stage's rows and gets none is a solution.
   */
  default List<Cut> feasibilityCuts(double[] point) {
    return List.of();
  }

  /** Valid bounds on theta that a fractional point violates. */
  default List<Cut> optimalityCuts(double[] point) {
    return List.of();
  }

  /** A row that every solution meets but this one, which has the first stage's columns only. */
  default Cut exclusion(double[] design) {
    double[] signs = new double[design.length];
    double ones = 0;
    for (int j = 0; j < signs.length; j++) {
      signs[j] = 1 - 2 * design[j];
      ones += design[j];
    }
    return Cut.dense(signs, 1 - ones);
  }

  /** A good solution, found quickly. */
  default Optional<double[]> start(int seed, Stop stop) {
    return Optional.empty();
  }
}
