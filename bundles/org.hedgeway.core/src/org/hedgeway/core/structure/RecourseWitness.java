package org.hedgeway.core.structure;

import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Structure: a fast source of optimal recourse solutions. The check trusts none of them: it
 * verifies each against the program by arithmetic, and solves the scenario itself if that fails.
 */
public interface RecourseWitness {
  /**
   * Column values and row duals for the weak form of a scenario's block; or no values, and a Farkas
   * ray in place of the duals. With integer columns the values alone are of use, and the duals may
   * be empty.
   */
  record Certificate(double @Nullable [] primal, double[] duals) {}

  /** Prepares to solve scenarios at one design. The function is used by one thread. */
  IntFunction<Optional<Certificate>> at(double[] design);
}
