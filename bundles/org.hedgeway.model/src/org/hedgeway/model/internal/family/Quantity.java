package org.hedgeway.model.internal.family;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hedgeway.model.Finding;
import org.hedgeway.model.io.TextInput;

/** A kind of number in a problem, with the values that it may take. */
public enum Quantity {
  UNIT_COST("the unit cost", true),
  FIXED_COST("the fixed cost", true),
  BALANCE("the balance", true),
  REWARD("the reward", true),
  DEMAND("the demand", false),
  PROBABILITY("the probability", false),
  RELIABILITY("the reliability", false),
  SENSOR_RELIABILITY("the reliability with a sensor", false),
  SENSOR_COST("the sensor cost", false),
  BUDGET("the budget", false),
  SHORTFALL_COST("the shortfall cost", false),
  CAPACITY("the capacity", false);

  /** Beyond this a double soon cannot count single units, and engines take it for infinity. */
  public static final double LARGEST = 1e15;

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
    return switch (attribute.getName()) {
      case "unitCost" -> Optional.of(UNIT_COST);
      case "fixedCost" -> Optional.of(FIXED_COST);
      case "amount" -> Optional.of(BALANCE);
      case "reward" -> Optional.of(REWARD);
      case "demand" -> Optional.of(DEMAND);
      case "shortfallCost" -> Optional.of(SHORTFALL_COST);
      case "capacity" -> Optional.of(CAPACITY);
      case "reliability" -> Optional.of(RELIABILITY);
      case "reliabilityWithSensor" -> Optional.of(SENSOR_RELIABILITY);
      case "sensorCost" -> Optional.of(SENSOR_COST);
      case "budget" -> Optional.of(BUDGET);
      default -> Optional.empty();
    };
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
        && (Math.abs(value) <= (this == RELIABILITY || this == SENSOR_RELIABILITY ? 1 : LARGEST)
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
      case PROBABILITY, RELIABILITY, SENSOR_RELIABILITY -> "Give a number from 0 to 1.";
      default -> "Give a number from " + (signed ? "-1e15" : "0") + " to 1e15.";
    };
  }
}
