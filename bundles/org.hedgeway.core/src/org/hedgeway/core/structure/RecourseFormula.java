package org.hedgeway.core.structure;

import java.util.Optional;

/**
 * Structure: the expected recourse as a formula, for a program whose scenario tree is empty. The
 * check prices designs with it, so it must share no code with the family's cuts.
 */
public interface RecourseFormula {
  double expectedRecourse(double[] design);

  /**
   * What rules out a design that meets the first stage's rows, as a clause that follows "the
   * design". It stands for constraints that are too many to list.
   */
  default Optional<String> fault(double[] design) {
    return Optional.empty();
  }
}
