package org.hedgeway.ui.diagram.internal.notation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.ui.diagram.internal.scene.RunReading;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Scene.Kind;
import org.hedgeway.ui.diagram.internal.scene.Scene.Link;
import org.hedgeway.ui.diagram.internal.scene.SceneBuilder;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.diagram.internal.scene.Vocabulary;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** How one problem is drawn. All else in the diagram is the same for every family. */
public abstract class Notation {
  /** Until the user decides, this many journeys are all drawn. */
  private static final int FEW_JOURNEYS = 12;

  private final Problem problem;
  private final List<Part> parts;
  private final Vocabulary vocabulary;

  /** A notation with these kinds of elements: nodes first, and last the kind that may be hidden. */
  Notation(Problem problem, Vocabulary vocabulary, Part... parts) {
    this.problem = problem;
    this.vocabulary = vocabulary;
    this.parts = List.of(parts);
  }

  /** The notation of a problem, if its family has one. */
  public static Optional<Notation> of(Problem problem) {
    return switch (problem) {
      case Network network -> Optional.of(new NetworkNotation(network));
      case FacilityLocation location -> Optional.of(new LocationNotation(location));
      case Interdiction interdiction -> Optional.of(new InterdictionNotation(interdiction));
      default -> Optional.empty();
    };
  }

  public Problem problem() {
    return problem;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public List<Part> parts() {
    return parts;
  }

  /** The kind of an object, if the diagram shows such objects. */
  public Optional<Part> partOf(Object object) {
    return parts.stream().filter(part -> part.type().isInstance(object)).findFirst();
  }

  public List<Element> elements(Part part) {
    return part.in(problem).stream().filter(part.type()::isInstance).toList();
  }

  public List<Node> nodes() {
    return parts.stream()
        .filter(Part::isNode)
        .flatMap(part -> elements(part).stream())
        .map(Node.class::cast)
        .toList();
  }

  /** The kind of link that makes up the network, as opposed to what travels on it. */
  public Part arcs() {
    return parts.stream().filter(part -> !part.isNode()).findFirst().orElseThrow();
  }

  /** The arcs by which nodes that have no place are arranged. */
  public List<? extends Element> skeleton() {
    return elements(arcs());
  }

  /** The links that are drawn only on demand, since they would cover the rest. */
  public List<Element> extras() {
    return elements(parts.getLast());
  }

  /** Whether this many extras are all drawn unless the user or a result says otherwise. */
  public boolean areFew(int extras) {
    return extras <= FEW_JOURNEYS;
  }

  /** Whether an extra is drawn for the sake of what is selected. */
  public boolean accompanies(Element extra, Set<Object> selection) {
    return selection.contains(extra);
  }

  /** Those whose part in a result can be shown alone, if the family has such a thing. */
  public Optional<List<? extends Element>> subjects() {
    return Optional.empty();
  }

  /** Whether two nodes have at most one arc between them, and usually one. */
  public boolean linksPairs() {
    return false;
  }

  /** What to tell a newcomer before an empty view: a heading, and then the steps. */
  public abstract List<String> firstSteps();

  /** What is still missing in a problem that has a node, or an empty text. */
  public String nextStep() {
    if (nodes().size() == 1) {
      return "Double-click to add another node. F2 renames.";
    }
    if (arcs().in(problem).isEmpty()) {
      return "Next: choose Arc, and drag from one node to another.";
    }
    return extras().isEmpty()
        ? "Next: choose " + parts.getLast().title() + ", and drag from an origin to a destination."
        : "";
  }

  /**
   * The scene of the problem.
   *
   * @param extras those to draw
   * @param run what to draw on the problem, or null
   */
  public Scene scene(
      Map<Node, Spot> positions, List<? extends Element> extras, @Nullable RunReading run) {
    SceneBuilder scene = new SceneBuilder(positions, vocabulary);
    draw(scene, extras, run);
    return scene.build();
  }

  abstract void draw(SceneBuilder scene, List<? extends Element> extras, @Nullable RunReading run);

  /** An element in a few lines, for tooltips and screen readers. */
  public List<String> describe(Element element, Scene scene) {
    String title = element.eClass().getName() + " " + Objects.toString(element.getName(), "");
    Part part = partOf(element).orElse(parts.getFirst());
    if (!part.isNode() && part.end(element, false) != null) {
      boolean twoWay = scene.link(element).filter(Link::twoWay).isPresent();
      title +=
          ": "
              + name(part.end(element, false))
              + (twoWay ? " ↔ " : " → ")
              + name(part.end(element, true));
    }
    if (element.eClass().getEStructuralFeature("status") instanceof EAttribute status) {
      title += ", " + element.eGet(status);
    }
    return Stream.concat(Stream.of(title), details(element, scene).stream()).toList();
  }

  /** The lines that follow an element's name, ends and status. */
  abstract List<String> details(Element element, Scene scene);

  static Kind kind(ArcStatus status) {
    return switch (status) {
      case CANDIDATE -> Kind.CANDIDATE;
      case EXISTING -> Kind.EXISTING;
      case FORBIDDEN -> Kind.FORBIDDEN;
    };
  }

  /** " (5 short)" for a node at which demand is not delivered, or else an empty text. */
  static String shortfall(Node node, @Nullable RunReading run) {
    double missing = run == null ? 0 : run.shortfall(node);
    return missing > 0 ? " (" + Words.number(missing) + " short)" : "";
  }

  private static String name(@Nullable Node node) {
    return node == null ? "nowhere" : Words.brief(node.getName());
  }
}
