package org.hedgeway.model;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;

/**
 * Something that is wrong with a problem, and where.
 *
 * @param object the part at fault, or the problem itself
 * @param feature the value of that part that is at fault, if one is
 * @param scenario the position of the scenario in which it is at fault, or -1
 * @param fault what is wrong, naming the part, with no capital and no full stop
 * @param remedy what to do about it, as a sentence
 */
public record Finding(
    Severity severity,
    EObject object,
    @Nullable EStructuralFeature feature,
    int scenario,
    String fault,
    String remedy) {

  /** How bad a finding is. */
  public enum Severity {
    /** The problem cannot be solved like this. */
    ERROR,
    /** It can, but that is hardly what the user meant. */
    WARNING
  }

  /** An error in no scenario in particular. */
  public static Finding error(
      EObject object, @Nullable EStructuralFeature feature, String fault, String remedy) {
    return new Finding(Severity.ERROR, object, feature, -1, fault, remedy);
  }

  /** A warning about no scenario in particular. */
  public static Finding warning(
      EObject object, @Nullable EStructuralFeature feature, String fault, String remedy) {
    return new Finding(Severity.WARNING, object, feature, -1, fault, remedy);
  }

  /** The same finding in the scenario at this position. */
  public Finding in(int position) {
    return new Finding(severity, object, feature, position, fault, remedy);
  }

  /**
   * Refuses the problem if this is an error. Rules that report to this method stop at the first.
   *
   * @throws InputException if it is
   */
  public void enforce() {
    if (severity == Severity.ERROR) {
      throw new InputException(fault, remedy);
    }
  }
}
