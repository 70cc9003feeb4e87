package org.hedgeway.ui.families.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Run;
import org.hedgeway.routing.internal.family.Route;
import org.hedgeway.routing.internal.routing.Customer;
import org.hedgeway.routing.internal.routing.Place;
import org.hedgeway.routing.internal.routing.Routing;
import org.hedgeway.routing.internal.routing.RoutingPackage.Literals;
import org.hedgeway.ui.diagram.internal.notation.Notation;
import org.hedgeway.ui.diagram.internal.notation.Part;
import org.hedgeway.ui.diagram.internal.scene.Frame;
import org.hedgeway.ui.diagram.internal.scene.RunReading;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.SceneBuilder;
import org.hedgeway.ui.diagram.internal.scene.Shape;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Usage.Difference;
import org.hedgeway.ui.diagram.internal.scene.Vocabulary;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** Routing: the depot, the customers, and a run's tour with each stop's chance of a failure. */
final class RoutingNotation extends Notation {
  private static final Vocabulary WORDS =
      new Vocabulary(
          "Map of the tour",
          "",
          "",
          "",
          "",
          "tour",
          new Vocabulary.Scales("", "Chance of a failure", true),
          Map.of(Shape.SQUARE, "depot", Shape.DISC, "customer"));

  /** Places with no coordinates are arranged by this many of the nearest to each. */
  private static final int NEIGHBOURS = 3;

  /** The colours span the chances up to the largest, but at least up to this. */
  private static final double LEAST_SCALE = 0.01;

  private final Routing problem;
  private Optional<Route> route = Optional.empty();

  RoutingNotation(Routing problem) {
    super(
        problem,
        WORDS,
        Part.node("Customer", 'C', "node", Literals.ROUTING__CUSTOMERS),
        Part.node("Depot", 'D', "site", Literals.ROUTING__DEPOTS));
    this.problem = problem;
  }

  /** Distances come from coordinates, so even the first place gets the kind that they need. */
  @Override
  public Frame frame() {
    Frame found = super.frame();
    return switch (problem.getMetric()) {
      case MATRIX -> found;
      case GEOGRAPHIC -> found == Frame.FREE ? Frame.MAP : found;
      default -> found == Frame.FREE ? Frame.PLANE : found;
    };
  }

  @Override
  public List<Ends> skeleton() {
    double[] matrix = problem.getDistances();
    int size = matrix == null ? 0 : (int) Math.sqrt(matrix.length);
    List<Place> places =
        nodes().stream()
            .map(Place.class::cast)
            .filter(place -> place.getMatrixRow() >= 1 && place.getMatrixRow() <= size)
            .toList();
    List<Ends> near = new ArrayList<>();
    for (Place from : places) {
      int row = (from.getMatrixRow() - 1) * size;
      places.stream()
          .filter(to -> to != from)
          .sorted(
              Comparator.comparingDouble(to -> problem.getDistances()[row + to.getMatrixRow() - 1]))
          .limit(NEIGHBOURS)
          .forEach(to -> near.add(new Ends(from, to)));
    }
    return near;
  }

  /** A new customer is like the last one. */
  @Override
  public Element create(Part part) {
    Element element = super.create(part);
    if (element instanceof Customer customer) {
      List<Customer> others = problem.getCustomers();
      customer.setDemand(others.isEmpty() ? 10 : others.getLast().getDemand());
      customer.setDeviation(others.isEmpty() ? 3 : others.getLast().getDeviation());
    }
    return element;
  }

  @Override
  public List<String> firstSteps() {
    return List.of(
        "Place your depot and customers",
        "1.  Choose Depot, and click where the vehicle starts.",
        "2.  Choose Customer, and click at each place to visit.",
        "3.  Enter the demands, and the capacity on the Problem page. Then press F9 to solve.");
  }

  @Override
  public String nextStep() {
    if (problem.getDepots().isEmpty()) {
      return "Next: choose Depot, and click where the vehicle starts.";
    }
    return problem.getCustomers().size() < 2
        ? "Double-click to add customers. The vehicle's capacity is on the Problem page."
        : "";
  }

  @Override
  protected void draw(
      SceneBuilder scene, List<? extends Element> extras, @Nullable RunReading run) {
    Legs legs = new Legs(problem, run == null ? null : run.run());
    route = legs.order().flatMap(order -> Route.of(problem, order));
    Map<Customer, Double> chances = new HashMap<>();
    if (Double.isFinite(problem.getCapacity())) {
      route.ifPresent(
          tour -> tour.stops().forEach(stop -> chances.put(stop.customer(), stop.failures())));
    }
    double scale = chances.values().stream().reduce(chances.isEmpty() ? 0 : LEAST_SCALE, Math::max);
    for (Place depot : problem.getDepots()) {
      scene.place(depot, "", new Scene.Mark(Shape.SQUARE, Scene.Kind.PLAIN, null));
    }
    // Where labels compete for room, those that come first get it.
    List<Customer> customers = new ArrayList<>(problem.getCustomers());
    customers.sort(Comparator.comparingDouble(each -> -chances.getOrDefault(each, 0.0)));
    for (Customer customer : customers) {
      if (chances.get(customer) instanceof Double chance) {
        Usage usage = new Usage(true, chance, scale, Difference.NONE);
        scene.place(
            customer, note(chance(chance)), new Scene.Mark(Shape.DISC, Scene.Kind.PLAIN, usage));
      } else {
        scene.place(customer, "", null);
      }
    }
    if (run != null) {
      drawTour(scene, run, legs);
      scene.show(run.design(scale, route.map(RoutingNotation::costs).orElse("")));
    }
  }

  /** If the legs are no tour of the problem as it is now, they have no direction. */
  private void drawTour(SceneBuilder scene, RunReading run, Legs legs) {
    Legs other = run.compared() == null ? legs : new Legs(problem, run.compared());
    List<List<Place>> driven = legs.all();
    if (route.isPresent()) {
      List<Place> stops = new ArrayList<>(problem.getDepots());
      route.get().stops().forEach(stop -> stops.add(stop.customer()));
      driven = new ArrayList<>();
      for (int i = 0; i < stops.size(); i++) {
        driven.add(List.of(stops.get(i), stops.get((i + 1) % stops.size())));
      }
    }
    for (List<Place> leg : driven) {
      Difference difference = other.has(leg) ? Difference.NONE : Difference.ONLY_SHOWN;
      drawLeg(scene, run.run(), leg, route.isEmpty(), new Usage(true, Double.NaN, 1, difference));
    }
    for (List<Place> leg : other.all()) {
      if (!legs.has(leg)) {
        drawLeg(scene, run.run(), leg, true, new Usage(false, 0, 1, Difference.ONLY_COMPARED));
      }
    }
  }

  private static void drawLeg(
      SceneBuilder scene, Run run, List<Place> leg, boolean twoWay, Usage usage) {
    if (scene.has(leg.getFirst(), leg.getLast())) {
      scene.add(
          new Scene.Link(
              run, leg.getFirst(), leg.getLast(), Scene.Kind.PLAIN, twoWay, 0, "", usage, null));
    }
  }

  private static String costs(Route tour) {
    return "length "
        + Words.number(tour.length())
        + (tour.recourse() > 0 ? ", expected returns " + Words.number(tour.recourse()) : "");
  }

  /** A demand of several loads makes the vehicle return more than once. */
  private static String chance(double failures) {
    return failures > 1.001
        ? Words.number(failures) + " failures"
        : Words.percent(Math.round(1000 * Math.min(1, failures)) / 1000.0);
  }

  @Override
  protected List<String> details(Element element, Scene scene) {
    List<String> lines = new ArrayList<>();
    if (element instanceof Customer customer) {
      lines.add(
          "Demand %s, deviation %s"
              .formatted(
                  Words.number(customer.getDemand()), Words.number(customer.getDeviation())));
      List<Route.Stop> stops = route.map(Route::stops).orElse(List.of());
      for (int i = 0; i < stops.size(); i++) {
        if (stops.get(i).customer() == customer) {
          lines.add(
              "Stop %d of %d. Chance of running out here: %s"
                  .formatted(i + 1, stops.size(), chance(stops.get(i).failures())));
        }
      }
    }
    return lines;
  }
}
