package org.hedgeway.network.internal.family;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hedgeway.model.Finding;
import org.hedgeway.model.io.TextInput;
import org.hedgeway.model.network.NetworkPackage.Literals;

/** A kind of number in a network, with the values that it may take. */
public enum Quantity {
  UNIT_COST("the unit cost", true),
  FIXED_COST("the fixed cost", true),
  BALANCE("the balance", true),
  DEMAND("the demand", false),
  PROBABILITY("the probability", false),
  SHORTFALL_COST("the shortfall cost", false),
  CAPACITY("the capacity", false);

  /** Beyond this a double soon cannot count single units, and engines take it for infinity. */
  static final double LARGEST = 1e15;

  private static final Map<EAttribute, Quantity> HELD =
      Map.of(
          Literals.ARC__UNIT_COST, UNIT_COST,
          Literals.ARC__CAPACITY, CAPACITY,
          Literals.ARC__FIXED_COST, FIXED_COST,
          Literals.COMMODITY_TERMS__UNIT_COST, UNIT_COST,
          Literals.COMMODITY_TERMS__CAPACITY, CAPACITY,
          Literals.COMMODITY__DEMAND, DEMAND,
          Literals.COMMODITY__SHORTFALL_COST, SHORTFALL_COST,
          Literals.BALANCE__AMOUNT, BALANCE);

  private final String label;
  private final boolean signed;

  Quantity(String label, boolean signed) {
    this.label = label;
    this.signed = signed;
  }

  /** A field of the current line, which must be allowed. */
  public double read(TextInput text, int field) {
    double value = text.number(field, label);
    if (!allows(value)) {
      throw text.error(label + " is " + text.quoted(field) + ", " + fault(value), remedy());
    }
    return value;
  }

  /** The kind of number that an attribute of the model holds. */
  static Optional<Quantity> of(EAttribute attribute) {
    return Optional.ofNullable(HELD.get(attribute));
  }

  /** The error of a value that is not allowed. The owner is a phrase such as "arc 'a1'". */
  Finding finding(EObject object, EAttribute attribute, double value, String owner) {
    String fault = label + " of " + owner + " is " + value + ", " + fault(value);
    return Finding.error(object, attribute, fault, remedy());
  }

  String label() {
    return label;
  }

  /** Whether the quantity may take this value. */
  public boolean allows(double value) {
    return (signed || value >= 0)
        && (Math.abs(value) <= LARGEST
            || this == CAPACITY
            || this == SHORTFALL_COST && value == Double.POSITIVE_INFINITY);
  }

  private String fault(double value) {
    if (Double.isNaN(value)) {
      return "which is not a number";
    }
    return value < 0 && !signed ? "which is negative" : "which is too large";
  }

  String remedy() {
    return switch (this) {
      case CAPACITY -> "Give zero or more.";
      case PROBABILITY -> "Give a number from 0 to 1.";
      default -> "Give a number from " + (signed ? "-1e15" : "0") + " to 1e15.";
    };
  }
}
