package org.hedgeway.ui.diagram.internal.notation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.edit.NewParts;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.ui.diagram.internal.scene.Frame;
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

  /** Two nodes that the automatic layout keeps near each other. */
  public record Ends(@Nullable Node from, @Nullable Node to) {}

  private final Problem problem;
  private final List<Part> parts;
  private final Vocabulary vocabulary;
  private @Nullable RunReading drawn;

  /** A notation with these kinds of elements: nodes first, and last the kind that may be hidden. */
  protected Notation(Problem problem, Vocabulary vocabulary, Part... parts) {
    this.problem = problem;
    this.vocabulary = vocabulary;
    this.parts = List.of(parts);
  }

  /** The notation of a problem, if it is of a family that the metamodel of studies knows. */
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
  public Optional<Part> arcs() {
    return parts.stream().filter(part -> !part.isNode()).findFirst();
  }

  /** A new element, with an id, a free name and values that are a fair start. */
  public Element create(Part part) {
    return (Element) NewParts.create(problem, part.type());
  }

  /** Whether a link of this kind may lead from one node to the other. */
  public boolean joins(Part link, Node from, Node to) {
    return link.fits(false, from) && link.fits(true, to);
  }

  /** What {@link #joins} allows, as a sentence. */
  public String joiningRule(Part link) {
    return "A %s joins a %s and a %s."
        .formatted(
            link.title().toLowerCase(Locale.ROOT),
            link.end(false).getName(),
            link.end(true).getName());
  }

  /** How the coordinates of the nodes are read, and which kind a new node gets. */
  public Frame frame() {
    return Frame.of(nodes());
  }

  /** For each of these nodes the column that it is arranged in; or none, for a free layout. */
  public List<Integer> layers(List<Node> nodes) {
    return List.of();
  }

  /** The title of a view of all nodes by their {@link #layers}; empty if there is none. */
  public String layersName() {
    return "";
  }

  /** The arcs by which nodes that have no place are arranged. */
  public List<Ends> skeleton() {
    return arcs().stream().flatMap(part -> elements(part).stream()).map(this::ends).toList();
  }

  protected Ends ends(Element arc) {
    Part part = arcs().orElseThrow();
    return new Ends(part.end(arc, false), part.end(arc, true));
  }

  /** The links that are drawn only on demand, since they would cover the rest. */
  public List<Element> extras() {
    return parts.getLast().isNode() ? List.of() : elements(parts.getLast());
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

  /** What the {@link #subjects} are called. */
  public String subjectsName() {
    return "commodities";
  }

  /** Whether arcs have one possible direction, and most pairs of nodes that may have one do. */
  public boolean linksPairs() {
    return false;
  }

  /** Whether the same two nodes may have several arcs. */
  public boolean allowsParallels() {
    return true;
  }

  /** What to tell a newcomer before an empty view: a heading, and then the steps. */
  public abstract List<String> firstSteps();

  /** What is still missing in a problem that has a node, or an empty text. */
  public String nextStep() {
    if (nodes().size() == 1) {
      return "Double-click to add another node. F2 renames.";
    }
    if (arcs().orElseThrow().in(problem).isEmpty()) {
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
    drawn = run;
    draw(scene, extras, run);
    return scene.build();
  }

  /** The run of the latest scene, or null. */
  protected @Nullable RunReading drawn() {
    return drawn;
  }

  protected abstract void draw(
      SceneBuilder scene, List<? extends Element> extras, @Nullable RunReading run);

  /** An element in a few lines, for tooltips and screen readers. */
  public List<String> describe(Element element, Scene scene) {
    Part part = partOf(element).orElse(parts.getFirst());
    String title = part.title() + " " + Objects.toString(element.getName(), "");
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
  protected abstract List<String> details(Element element, Scene scene);

  protected static Kind kind(ArcStatus status) {
    return switch (status) {
      case CANDIDATE -> Kind.CANDIDATE;
      case EXISTING -> Kind.EXISTING;
      case FORBIDDEN -> Kind.FORBIDDEN;
    };
  }

  /** A label's addition in brackets, or nothing for an empty text. */
  protected static String note(String text) {
    return text.isEmpty() ? "" : " (" + text + ")";
  }

  /** " (5 short)" for a node at which demand is not delivered, or else an empty text. */
  protected static String shortfall(Node node, @Nullable RunReading run) {
    double missing = run == null ? 0 : run.shortfall(node);
    return missing > 0 ? " (" + Words.number(missing) + " short)" : "";
  }

  private static String name(@Nullable Node node) {
    return node == null ? "nowhere" : Words.brief(node.getName());
  }
}
