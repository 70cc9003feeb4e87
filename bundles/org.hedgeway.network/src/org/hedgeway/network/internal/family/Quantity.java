package org.hedgeway.network.internal.family;

import org.hedgeway.core.InputException;
import org.hedgeway.model.io.TextInput;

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

  /** A value of the model, which must be allowed. The owner is a phrase such as "arc 'a1'". */
  double check(double value, String owner) {
    if (!allows(value)) {
      throw new InputException(
          label + " of " + owner + " is " + value + ", " + fault(value), remedy());
    }
    return value;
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

  private String remedy() {
    return switch (this) {
      case CAPACITY -> "Give zero or more.";
      case PROBABILITY -> "Give a number from 0 to 1.";
      default -> "Give a number from " + (signed ? "-1e15" : "0") + " to 1e15.";
    };
  }
}
