package org.hedgeway.routing.internal.family;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.routing.internal.routing.Customer;
import org.hedgeway.routing.internal.routing.Metric;
import org.hedgeway.routing.internal.routing.Place;
import org.hedgeway.routing.internal.routing.Routing;
import org.hedgeway.routing.internal.routing.RoutingFactory;

/** Makes the problem that a TSPLIB file describes. */
record TsplibProblem(Path input, TsplibFile file, Settings settings, Consumer<String> warnings) {
  /** How CVRPLIB's names and comments speak of several vehicles. */
  private static final Pattern FLEET = Pattern.compile("(?i)(-k|trucks *: *)([2-9]|\\d\\d)");

  Routing build() {
    require("DIMENSION");
    require("EDGE_WEIGHT_TYPE");
    Routing problem = RoutingFactory.eINSTANCE.createRouting();
    String name = file.keywords.getOrDefault("NAME", "");
    problem.setName(name.isEmpty() ? String.valueOf(input.getFileName()) : name);
    Metric metric = TsplibFile.METRICS.getOrDefault(file.word("EDGE_WEIGHT_TYPE"), Metric.MATRIX);
    problem.setMetric(metric);
    require(metric == Metric.MATRIX ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION");
    if (metric == Metric.MATRIX) {
      problem.setDistances(file.matrix);
    } else if (file.matrix.length > 0) {
      throw new InputException(
          input,
          "there is a distance matrix, but the EDGE_WEIGHT_TYPE is "
              + file.word("EDGE_WEIGHT_TYPE"),
          "Make the type EXPLICIT, or remove the matrix.");
    }
    for (int node = 0; node < file.size; node++) {
      if (node == file.depot) {
        problem.getDepots().add(place(RoutingFactory.eINSTANCE.createPlace(), node, metric));
      } else {
        problem.getCustomers().add(place(RoutingFactory.eINSTANCE.createCustomer(), node, metric));
      }
    }
    if (file.word("TYPE").equals("CVRP") || file.demands.length > 0) {
      load(problem);
    } else if (settings.values().containsKey(TsplibFormat.SPREAD.key())
        || settings.get(TsplibFormat.CAPACITY) > 0) {
      warnings.accept(
          input + ": the file has no demands, so a deviation or capacity has no effect.");
    }
    new RoutingRules(problem, this::enforce).check();
    if (!file.whole) {
      warnings.accept(
          input
              + ": the file does not end with EOF, so it may have been cut short. If it is whole, add that line.");
    }
    return problem;
  }

  private <T extends Place> T place(T place, int node, Metric metric) {
    place.setId("n" + (node + 1));
    place.setName(Integer.toString(node + 1));
    place.setMatrixRow(metric == Metric.MATRIX ? node + 1 : 0);
    double[][] points = file.coordinates.length > 0 ? file.coordinates : file.display;
    if (metric == Metric.GEOGRAPHIC) {
      place.setLatitude(degrees(points[node][0]));
      place.setLongitude(degrees(points[node][1]));
    } else if (points.length > 0) {
      place.setX(points[node][0]);
      place.setY(points[node][1]);
    }
    if (place instanceof Customer customer && file.demands.length > 0) {
      customer.setDemand(file.demands[node][0]);
      customer.setDeviation(settings.get(TsplibFormat.SPREAD) * customer.getDemand());
    }
    return place;
  }

  /** TSPLIB writes 16 degrees and 47 minutes as 16.47. */
  private static double degrees(double written) {
    double whole = (long) written;
    return whole + 5 * (written - whole) / 3;
  }

  private void load(Routing problem) {
    require("DEMAND_SECTION");
    double given = settings.get(TsplibFormat.CAPACITY);
    if (given == 0) {
      require("CAPACITY");
    }
    problem.setCapacity(given > 0 ? given : file.capacity);
    if (file.demands[file.depot][0] != 0) {
      warnings.accept(input + ": the depot's own demand is left out, since it needs no vehicle.");
    }
    double total = problem.getCustomers().stream().mapToDouble(Customer::getDemand).sum();
    String words = problem.getName() + " " + file.keywords.getOrDefault("COMMENT", "");
    if (file.capacity > 0 && total > file.capacity
        || FLEET.matcher(words).find()
        || file.word("VEHICLES").matches("[2-9]|\\d\\d+")) {
      warnings.accept(
          String.format(
              Locale.ROOT,
              "%s: this file is meant for a fleet, but one vehicle will serve it, returning to the depot whenever it runs empty."
                  + " The mean demand is %.2f loads of %s. The cost is not comparable with the fleet's.",
              input,
              total / problem.getCapacity(),
              Fields.plain(problem.getCapacity())));
    }
  }

  private void require(String key) {
    if (!file.keywords.containsKey(key)) {
      throw new InputException(
          input,
          "the file has no " + key,
          "Add it, or check that the file has not been cut short.");
    }
  }

  private void enforce(Finding finding) {
    if (finding.severity() == Finding.Severity.ERROR) {
      throw new InputException(input, finding.fault(), finding.remedy());
    }
  }
}
