package org.hedgeway.core.structure;

/**
 * Structure: the expected recourse as a formula, for a program whose scenario tree is empty. The
 * check prices designs with it, so it must share no code with the family's cuts.
 */
public interface RecourseFormula {
  double expectedRecourse(double[] design);
}
