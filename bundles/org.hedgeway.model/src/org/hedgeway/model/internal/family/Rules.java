package org.hedgeway.model.internal.family;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.Finding;
import org.hedgeway.model.network.NetworkPackage.Literals;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Series;

/** Checks the numbers and references of one problem's elements, for a family's rules. */
public final class Rules {
  private final String whole;
  private final Roster scenarios;
  private final Consumer<Finding> findings;

  /** Rules for a problem that messages call by this word, such as "network". */
  public Rules(String whole, Roster scenarios, Consumer<Finding> findings) {
    this.whole = whole;
    this.scenarios = scenarios;
    this.findings = findings;
  }

  /** Why an attribute may not take a value, as a sentence. */
  public static Optional<String> refusal(EAttribute attribute, double value) {
    return Quantity.of(attribute)
        .filter(quantity -> !quantity.allows(value))
        .map(Quantity::remedy)
        .or(() -> coordinate(attribute, value));
  }

  private static Optional<String> coordinate(EAttribute attribute, double value) {
    int most = attribute == Literals.NODE__LATITUDE ? 90 : 180;
    boolean degrees = attribute == Literals.NODE__LATITUDE || attribute == Literals.NODE__LONGITUDE;
    return degrees && !(Math.abs(value) <= most)
        ? Optional.of("Give a " + attribute.getName() + " from -" + most + " to " + most + ".")
        : Optional.empty();
  }

  /** Warns of a node that is off the globe. The owner is a phrase such as "node 'Lyon'". */
  public void coordinates(Node node, String owner) {
    for (EAttribute attribute : List.of(Literals.NODE__LATITUDE, Literals.NODE__LONGITUDE)) {
      double value = (Double) node.eGet(attribute);
      String fault = "the " + attribute.getName() + " of " + owner + " is " + value;
      coordinate(attribute, value).ifPresent(remedy -> warning(node, attribute, fault, remedy));
    }
  }

  /** Checks a base value, and its values by scenario if it has any. */
  public void number(EObject object, EAttribute attribute, @Nullable Series series, String owner) {
    number(Quantity.of(attribute).orElseThrow(), object, attribute, series, owner);
  }

  /** The same for an attribute whose name does not tell its kind of number. */
  public void number(
      Quantity quantity,
      EObject object,
      EAttribute attribute,
      @Nullable Series series,
      String owner) {
    double base = (Double) object.eGet(attribute);
    if (!quantity.allows(base)) {
      findings.accept(quantity.finding(object, attribute, base, owner));
    }
    if (series == null) {
      return;
    }
    int count = scenarios.names().size();
    double[] values = Objects.requireNonNullElse(series.getValues(), new double[0]);
    if (values.length != count) {
      String sizes = " has " + values.length + " values for " + count + " scenarios";
      error(
          object,
          attribute,
          quantity.label() + " of " + owner + sizes,
          "Give one value for each scenario.");
      return;
    }
    for (int s = 0; s < count; s++) {
      if (!Double.isNaN(values[s]) && !quantity.allows(values[s])) {
        findings.accept(quantity.finding(object, attribute, values[s], owner + in(s)).in(s));
        return;
      }
    }
  }

  /** The position of the element that an object refers to in a role, or -1 after a finding. */
  public int position(
      Roster roster, EObject object, EReference reference, String role, String owner) {
    Element element = (Element) object.eGet(reference);
    int position = roster.position(element);
    if (position < 0) {
      String fault = element == null ? " is missing" : " is not in the " + whole;
      error(
          object,
          reference,
          "the " + role + " of " + owner + fault,
          "Choose a " + roster.kind() + " of this " + whole + ".");
    }
    return position;
  }

  public void error(
      EObject object, @Nullable EStructuralFeature feature, String fault, String remedy) {
    findings.accept(Finding.error(object, feature, fault, remedy));
  }

  public void warning(
      EObject object, @Nullable EStructuralFeature feature, String fault, String remedy) {
    findings.accept(Finding.warning(object, feature, fault, remedy));
  }

  /** The end of a message about one scenario. */
  public String in(int scenario) {
    return " in " + scenarios.describe(scenario);
  }
}
