package org.hedgeway.routing.internal.family;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.model.network.NetworkPackage;
import org.hedgeway.model.study.StudyPackage;
import org.hedgeway.routing.internal.program.RoutingData;
import org.hedgeway.routing.internal.routing.Customer;
import org.hedgeway.routing.internal.routing.Metric;
import org.hedgeway.routing.internal.routing.Place;
import org.hedgeway.routing.internal.routing.Routing;
import org.hedgeway.routing.internal.routing.RoutingPackage.Literals;

/** What makes a routing problem valid, and the arrays of one that is. */
final class RoutingRules {
  /** Every pair of places is a column. */
  static final int MOST_PLACES = 1000;

  /** The recourse has a term for each load. */
  private static final int MOST_LOADS = 10_000;

  private static final List<EAttribute> PLANE =
      List.of(NetworkPackage.Literals.NODE__X, NetworkPackage.Literals.NODE__Y);
  private static final List<EAttribute> GLOBE =
      List.of(NetworkPackage.Literals.NODE__LATITUDE, NetworkPackage.Literals.NODE__LONGITUDE);

  private final Routing problem;
  private final Consumer<Finding> findings;

  /** The depot, then the customers. */
  private final List<Place> places = new ArrayList<>();

  private final List<String> names = new ArrayList<>();
  private boolean valid = true;

  RoutingRules(Routing problem, Consumer<Finding> findings) {
    this.problem = problem;
    this.findings = findings;
    places.addAll(problem.getDepots());
    places.addAll(problem.getCustomers());
    names.addAll(new Roster("depot", "d", problem.getDepots()).names());
    names.addAll(new Roster("customer", "c", problem.getCustomers()).names());
  }

  /** Why an attribute may not take a value, as a sentence. */
  static Optional<String> refusal(EAttribute attribute, double value) {
    if (attribute == Literals.ROUTING__CAPACITY) {
      return value > 0
          ? Optional.empty()
          : Optional.of("Give more than zero, or none for no limit.");
    } else if (attribute == Literals.CUSTOMER__DEVIATION) {
      return Rules.refusal(Literals.CUSTOMER__DEMAND, value);
    } else if (PLANE.contains(attribute) && !(Math.abs(value) <= Quantity.LARGEST)) {
      return Optional.of("Give a number from -1e15 to 1e15.");
    }
    return Rules.refusal(attribute, value);
  }

  /** Reports all findings, and returns whether none was an error. */
  boolean check() {
    Set<String> taken = new HashSet<>();
    counts();
    number(problem, Literals.ROUTING__CAPACITY, "the vehicle");
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      if (!taken.add(names.get(i))) {
        error(
            place,
            StudyPackage.Literals.ELEMENT__NAME,
            "more than one place is called '" + names.get(i) + "'",
            "Give each place a name of its own.");
      }
      if (place instanceof Customer customer) {
        demand(customer, describe(i));
      }
      if (problem.getMetric() != Metric.MATRIX) {
        coordinates(place, describe(i));
      }
    }
    if (problem.getMetric() == Metric.MATRIX) {
      matrix();
    }
    if (valid) {
      loads();
    }
    return valid;
  }

  /** The arrays of a problem that has passed the check. */
  RoutingData data() {
    double[] means = new double[places.size()];
    double[] deviations = new double[places.size()];
    for (int j = 1; j < means.length; j++) {
      means[j] = problem.getCustomers().get(j - 1).getDemand();
      deviations[j] = problem.getCustomers().get(j - 1).getDeviation();
    }
    return new RoutingData(
        Objects.requireNonNullElse(problem.getName(), "routing"),
        List.copyOf(names),
        Distances.of(problem, places),
        problem.getCapacity(),
        means,
        deviations,
        new double[0][]);
  }

  private void counts() {
    int depots = problem.getDepots().size();
    if (depots != 1) {
      error(
          depots == 0 ? problem : problem.getDepots().get(1),
          depots == 0 ? Literals.ROUTING__DEPOTS : StudyPackage.Literals.ELEMENT__NAME,
          depots == 0 ? "there is no depot" : describe(1) + " is a second depot",
          "Give exactly one, where the vehicle starts and reloads.");
    } else if (places.getFirst() instanceof Customer) {
      error(
          places.getFirst(),
          Literals.CUSTOMER__DEMAND,
          describe(0) + " has a demand",
          "Make it a plain place.");
    }
    if (problem.getCustomers().isEmpty()) {
      error(problem, Literals.ROUTING__CUSTOMERS, "there is no customer", "Add at least one.");
    }
    if (places.size() > MOST_PLACES) {
      error(
          problem,
          Literals.ROUTING__CUSTOMERS,
          "there are "
              + places.size()
              + " places, over the limit of "
              + MOST_PLACES
              + " for a tour",
          "Split the problem, or merge customers.");
    }
    if (!problem.getScenarios().isEmpty()) {
      error(
          problem,
          StudyPackage.Literals.PROBLEM__SCENARIOS,
          "a routing problem has no scenarios",
          "Delete them, and give each customer's demand a deviation.");
    }
  }

  private void demand(Customer customer, String owner) {
    boolean hasMean = number(customer, Literals.CUSTOMER__DEMAND, owner);
    boolean hasDeviation = number(customer, Literals.CUSTOMER__DEVIATION, owner);
    if (hasMean && hasDeviation && customer.getDeviation() > customer.getDemand() / 2) {
      findings.accept(
          Finding.warning(
              customer,
              Literals.CUSTOMER__DEVIATION,
              "the deviation of "
                  + owner
                  + " is over half its demand, so that a normal demand is often negative",
              "Check it: the expected recourse is only approximate then."));
    }
  }

  private void coordinates(Place place, String owner) {
    for (EAttribute attribute : problem.getMetric() == Metric.GEOGRAPHIC ? GLOBE : PLANE) {
      if (place.eIsSet(attribute)) {
        number(place, attribute, owner);
      } else {
        error(
            place,
            attribute,
            owner
                + " has no "
                + attribute.getName()
                + ", which the metric "
                + problem.getMetric().getLiteral()
                + " needs",
            "Give one, or choose another metric.");
      }
    }
  }

  private void matrix() {
    double[] matrix = Objects.requireNonNullElse(problem.getDistances(), new double[0]);
    int rows = Distances.rows(matrix);
    if (rows == 0 || rows * rows != matrix.length) {
      error(
          problem,
          Literals.ROUTING__METRIC,
          "the distance matrix has " + matrix.length + " entries, which make no square",
          "Give "
              + places.size()
              + " rows of "
              + places.size()
              + " distances, or choose a metric that uses coordinates.");
      return;
    }
    int[] owners = new int[rows + 1];
    for (int i = 0; i < places.size(); i++) {
      int row = places.get(i).getMatrixRow();
      boolean inside = row >= 1 && row <= rows;
      if (!inside || owners[row] > 0) {
        error(
            places.get(i),
            Literals.PLACE__MATRIX_ROW,
            inside
                ? describe(i)
                    + " has the same row of the distance matrix as "
                    + describe(owners[row] - 1)
                : describe(i) + " has no row in the distance matrix, which has " + rows,
            "Give it a row of its own from 1 to "
                + rows
                + ", or choose a metric that uses coordinates.");
      } else {
        owners[row] = i + 1;
        entries(matrix, i, owners);
      }
    }
  }

  /** Checks the distances between a place and those before it, up to the first fault. */
  private void entries(double[] matrix, int place, int[] owners) {
    int rows = owners.length - 1;
    int row = places.get(place).getMatrixRow() - 1;
    for (int column = 0; column < rows; column++) {
      double there = matrix[row * rows + column];
      double back = matrix[column * rows + row];
      boolean allowed = Quantity.DEMAND.allows(there);
      if (column != row && owners[column + 1] > 0 && !(allowed && there == back)) {
        String pair =
            "the distance from " + describe(place) + " to " + describe(owners[column + 1] - 1);
        error(
            places.get(place),
            Literals.PLACE__MATRIX_ROW,
            pair + " is " + there + (allowed ? ", but " + back + " the other way" : ""),
            "Give one distance from 0 to 1e15 for both directions.");
        return;
      }
    }
  }

  private void loads() {
    double mean = 0;
    double variance = 0;
    for (Customer customer : problem.getCustomers()) {
      mean += customer.getDemand();
      variance += customer.getDeviation() * customer.getDeviation();
    }
    if (mean + 8 * Math.sqrt(variance) > MOST_LOADS * problem.getCapacity()) {
      error(
          problem,
          Literals.ROUTING__CAPACITY,
          String.format(
              Locale.ROOT, "the demands may fill the vehicle more than %,d times", MOST_LOADS),
          "Check that the capacity and the demands have the same unit.");
    }
  }

  private boolean number(EObject object, EAttribute attribute, String owner) {
    double value = (Double) object.eGet(attribute);
    Optional<String> remedy = refusal(attribute, value);
    String fault = "the " + attribute.getName() + " of " + owner + " is " + value;
    remedy.ifPresent(sentence -> error(object, attribute, fault, sentence));
    return remedy.isEmpty();
  }

  private String describe(int place) {
    return (place < problem.getDepots().size() ? "depot '" : "customer '") + names.get(place) + "'";
  }

  private void error(EObject object, EStructuralFeature feature, String fault, String remedy) {
    valid = false;
    findings.accept(Finding.error(object, feature, fault, remedy));
  }
}
