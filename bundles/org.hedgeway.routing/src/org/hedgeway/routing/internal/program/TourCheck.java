package org.hedgeway.routing.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.internal.structure.Itinerary;
import org.hedgeway.core.structure.RecourseFormula;

/**
 * Structure: the check's own reading and price of a tour. It follows the vehicle from the start,
 * and shares no code with the solvers' {@link Recourse}.
 */
public record TourCheck(RoutingData data) implements RecourseFormula, Itinerary {
  /**
   * A tour with its direction.
   *
   * @param failures the expected number at each stop
   */
  public record Drive(List<Integer> customers, double[] failures, double recourse) {}

  @Override
  public Optional<String> fault(double[] design) {
    List<Integer> reached = follow(design);
    for (int j = 1; j < data.size(); j++) {
      if (!reached.contains(j)) {
        return Optional.of(
            "is not one tour: it does not lead from the depot to " + data.places().get(j));
      }
    }
    return Optional.empty();
  }

  @Override
  public double expectedRecourse(double[] design) {
    List<Integer> reached = follow(design);
    return reached.size() == customers() ? cheaper(reached).recourse() : Double.POSITIVE_INFINITY;
  }

  @Override
  public String depot() {
    return data.places().getFirst();
  }

  @Override
  public List<Visit> visits(double[] design) {
    Drive drive = cheaper(follow(design));
    List<Visit> visits = new ArrayList<>();
    for (int customer : drive.customers()) {
      visits.add(new Visit(data.places().get(customer), drive.failures()[visits.size()]));
    }
    return visits;
  }

  @Override
  public int customers() {
    return data.size() - 1;
  }

  /** The direction with less recourse; among equals, that which starts at the earlier customer. */
  public Drive cheaper(List<Integer> customers) {
    List<Integer> order =
        customers.getFirst() < customers.getLast() ? customers : customers.reversed();
    Drive forward = drive(order);
    Drive back = drive(order.reversed());
    return back.recourse() < forward.recourse() ? back : forward;
  }

  /** The tour in this direction. */
  public Drive drive(List<Integer> customers) {
    double[] failures = data.samples().length == 0 ? byFormula(customers) : byDriving(customers);
    double cost = 0;
    for (int k = 0; k < failures.length; k++) {
      cost += 2 * data.distances()[0][customers.get(k)] * failures[k];
    }
    return new Drive(customers, failures, cost);
  }

  /** The customers that the design leads to from the depot, in order. */
  private List<Integer> follow(double[] design) {
    List<List<Integer>> links = new ArrayList<>();
    int column = 0;
    for (int j = 0; j < data.size(); j++) {
      links.add(new ArrayList<>());
      for (int i = 0; i < j; i++) {
        if (design[column++] != 0) {
          links.get(i).add(j);
          links.get(j).add(i);
        }
      }
    }
    List<Integer> order = new ArrayList<>();
    int here = 0;
    while (!links.get(here).isEmpty()) {
      int next = links.get(here).removeFirst();
      if (next == 0) {
        break;
      }
      links.get(next).remove(Integer.valueOf(here));
      order.add(next);
      here = next;
    }
    return order;
  }

  /** {@code sum_l G_{j-1}(l D) - G_j(l D)}, with G_j the distribution of the first j demands. */
  private double[] byFormula(List<Integer> customers) {
    double[] failures = new double[customers.size()];
    double mean = 0;
    double variance = 0;
    for (int k = 0; k < failures.length; k++) {
      int j = customers.get(k);
      double nextMean = mean + data.means()[j];
      double nextVariance = variance + data.deviations()[j] * data.deviations()[j];
      double sum = 0;
      for (int l = 1; l * data.capacity() <= nextMean + 9 * Math.sqrt(nextVariance); l++) {
        sum += fits(l, mean, variance) - fits(l, nextMean, nextVariance);
      }
      failures[k] = Math.max(0, sum);
      mean = nextMean;
      variance = nextVariance;
    }
    return failures;
  }

  /** The chance that a normal demand fits into so many loads, by Marsaglia's series. */
  private double fits(int loads, double mean, double variance) {
    if (variance == 0) {
      return mean <= (loads + RoutingData.FIT) * data.capacity() ? 1 : 0;
    }
    double z = (loads * data.capacity() - mean) / Math.sqrt(variance);
    if (Math.abs(z) > 8) {
      return z > 0 ? 1 : 0;
    }
    double sum = 0;
    double term = z;
    for (int odd = 3; sum + term != sum; odd += 2) {
      sum += term;
      term *= z * z / odd;
    }
    return 0.5 + sum * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  private double[] byDriving(List<Integer> customers) {
    double[] failures = new double[customers.size()];
    for (double[] demands : data.samples()) {
      double stock = data.capacity();
      for (int k = 0; k < failures.length; k++) {
        stock -= demands[customers.get(k)];
        while (stock < -RoutingData.FIT * data.capacity()) {
          stock += data.capacity();
          failures[k] += 1.0 / data.samples().length;
        }
      }
    }
    return failures;
  }
}
