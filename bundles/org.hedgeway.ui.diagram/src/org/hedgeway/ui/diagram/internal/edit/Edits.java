package org.hedgeway.ui.diagram.internal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.edit.Edit;
import org.hedgeway.model.edit.Elements;
import org.hedgeway.model.edit.Scenarios;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.StudyPackage;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.diagram.internal.notation.Notation;
import org.hedgeway.ui.diagram.internal.notation.Part;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** The changes that can be made in the diagram. Whatever one adds is selected afterwards. */
public final class Edits {
  private final StudyContext context;
  private final Notation notation;
  private final Problem problem;
  private final Positions positions;
  private final Runnable edited;
  private final Consumer<String> refused;

  /**
   * Calls {@code edited} straight after each change, and {@code refused} with why there was none.
   */
  public Edits(
      StudyContext context,
      Notation notation,
      Positions positions,
      Runnable edited,
      Consumer<String> refused) {
    this.context = context;
    this.notation = notation;
    problem = notation.problem();
    this.positions = positions;
    this.edited = edited;
    this.refused = refused;
  }

  /** The selected objects of one class that are of a kind that the diagram shows. */
  public <T extends Element> List<T> selected(Class<T> type) {
    return context.selection().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .filter(object -> notation.partOf(object).isPresent())
        .toList();
  }

  /** The selected elements that have an attribute of this name. */
  public List<Element> selectedWith(String attribute) {
    return selected(Element.class).stream()
        .filter(element -> element.eClass().getEStructuralFeature(attribute) != null)
        .toList();
  }

  /** The selected arcs, if their ends can be swapped. */
  public List<Element> reversible() {
    return notation.linksPairs()
        ? List.of()
        : selected(Element.class).stream()
            .filter(element -> notation.partOf(element).equals(notation.arcs()))
            .toList();
  }

  public void addNode(Part part, Spot at) {
    Node node = (Node) notation.create(part);
    run(
        "Add " + part.title(),
        changes -> {
          changes.add(part.in(problem), node);
          positions.introduce(changes, Map.of(node, at));
        });
    context.select(List.of(node));
  }

  /** Joins two nodes, in the one direction that fits if there is only one. */
  public void addLink(Part part, Node first, Node second) {
    boolean forward = notation.joins(part, first, second);
    Node from = forward ? first : second;
    Node to = forward ? second : first;
    if (mayJoin(part, from, to)) {
      List<Element> added = new ArrayList<>();
      run(
          "Add " + part.title(),
          changes -> {
            Element link = append(changes, part);
            changes.set(link, part.end(false), from);
            changes.set(link, part.end(true), to);
            added.add(link);
          });
      context.select(added);
    }
  }

  private Element append(Changes changes, Part part) {
    if (part.list() == StudyPackage.Literals.PROBLEM__SCENARIOS) {
      return Scenarios.add(changes, problem, 1).getFirst();
    }
    Element link = notation.create(part);
    changes.add(part.in(problem), link);
    return link;
  }

  private boolean mayJoin(Part part, @Nullable Node from, @Nullable Node to) {
    if (from != null && to != null && !notation.joins(part, from, to)) {
      refused.accept(notation.joiningRule(part));
      return false;
    }
    if (!notation.allowsParallels()
        && part.in(problem).stream()
            .anyMatch(link -> part.end(link, false) == from && part.end(link, true) == to)) {
      refused.accept("These two have a " + word(part.type()) + " already.");
      return false;
    }
    return true;
  }

  /** Adds every link that a selected node could have and lacks. */
  public void linkToAll() {
    Part part = notation.arcs().orElseThrow();
    Set<Node> chosen = new HashSet<>(selected(Node.class));
    Map<@Nullable Node, Set<@Nullable Node>> linked = new HashMap<>();
    for (Element link : part.in(problem)) {
      linked.computeIfAbsent(part.end(link, false), _ -> new HashSet<>()).add(part.end(link, true));
    }
    List<Node> heads = notation.nodes().stream().filter(node -> part.fits(true, node)).toList();
    Element model = notation.create(part);
    String prefix = model.getName().replaceFirst("\\d+$", "");
    Set<String> taken = Elements.names(part.in(problem));
    List<Element> added = new ArrayList<>();
    for (Node from : notation.nodes()) {
      for (Node to : part.fits(false, from) ? heads : List.<Node>of()) {
        if ((chosen.contains(from) || chosen.contains(to))
            && notation.joins(part, from, to)
            && !linked.getOrDefault(from, Set.of()).contains(to)) {
          Element link = EcoreUtil.copy(model);
          link.setId(Elements.newId());
          link.setName(Elements.freeName(taken, prefix, taken.size() + 1));
          taken.add(link.getName());
          link.eSet(part.end(false), from);
          link.eSet(part.end(true), to);
          added.add(link);
        }
      }
    }
    if (added.isEmpty()) {
      refused.accept("No " + word(part.type()) + " is missing here.");
    } else {
      run("Link to All", changes -> changes.addAll(part.in(problem), added));
    }
  }

  private static String word(EClass type) {
    return type.getName().toLowerCase(Locale.ROOT);
  }

  public void move(Scene scene, Collection<Node> nodes, Spot step) {
    Map<Node, Spot> targets = new LinkedHashMap<>();
    for (Node node : nodes) {
      if (scene.places().get(node) instanceof Scene.Place place) {
        targets.put(node, place.at().plus(step));
      }
    }
    if (positions.isLayered()) {
      refused.accept("Turn " + notation.layersName() + " off to move nodes.");
    } else if (!targets.isEmpty() && step.length() > 0) {
      run("Move", changes -> positions.move(changes, targets));
    }
  }

  /** Gives a link another node at its head, or else at its tail. */
  public void reconnect(Element link, boolean head, Node node) {
    Part part = notation.partOf(link).orElseThrow();
    if (part.end(link, head) != node
        && mayJoin(part, head ? part.end(link, false) : node, head ? node : part.end(link, true))) {
      run("Reconnect", changes -> changes.set(link, part.end(head), node));
    }
  }

  /** Swaps the ends of the selected arcs. */
  public void reverse() {
    Part part = notation.arcs().orElseThrow();
    run(
        "Reverse",
        changes -> {
          for (Element arc : reversible()) {
            Node from = part.end(arc, false);
            changes.set(arc, part.end(false), part.end(arc, true));
            changes.set(arc, part.end(true), from);
          }
        });
  }

  /** Whether there are selected elements with an attribute of this name, and all have the value. */
  public boolean allHave(String attribute, Object value) {
    return !selectedWith(attribute).isEmpty() && lacking(attribute, value).isEmpty();
  }

  /** Sets an attribute, given by its name, of the selected elements that have it. */
  public void set(String label, String attribute, Object value) {
    List<Element> elements = lacking(attribute, value);
    if (!elements.isEmpty()) {
      run(
          label,
          changes ->
              elements.forEach(element ->
                  changes.set(element, element.eClass().getEStructuralFeature(attribute), value)));
    }
  }

  private List<Element> lacking(String attribute, Object value) {
    return selectedWith(attribute).stream()
        .filter(element ->
            !value.equals(element.eGet(element.eClass().getEStructuralFeature(attribute))))
        .toList();
  }

  /** Why an element cannot have this name, if it cannot. */
  public Optional<String> objection(Element element, String name) {
    if (name.isEmpty()) {
      return Optional.of("A name cannot be empty.");
    }
    for (EObject other : problem.eContents()) {
      if (other != element
          && other.eClass() == element.eClass()
          && name.equals(((Element) other).getName())) {
        String kind = word(element.eClass());
        return Optional.of("Another " + kind + " is already called " + Words.brief(name) + ".");
      }
    }
    return Optional.empty();
  }

  public void rename(Element element, String name) {
    if (!name.equals(element.getName())) {
      run("Rename", changes -> changes.set(element, StudyPackage.Literals.ELEMENT__NAME, name));
    }
  }

  /** Deletes the selection and all that depends on it. */
  public void delete() {
    List<Element> chosen = selected(Element.class);
    if (!chosen.isEmpty()) {
      run("Delete", changes -> Elements.delete(changes, chosen));
    }
  }

  public Clip copy(Scene scene) {
    return new Clip(notation, selected(Element.class), scene, positions.frame());
  }

  /**
   * Adds what was copied, at the first place down and to the right where it covers no node.
   *
   * @param view the part of the scene that is visible, into which the nodes are brought
   * @param step by how much to shift them in search of room
   */
  public void paste(Clip clip, Scene scene, Box view, double step) {
    if (!clip.suits(problem)) {
      refused.accept("What was copied belongs to another kind of problem.");
      return;
    }
    Clip.Pasted pasted = clip.paste(notation);
    Map<Node, Spot> nodes = pasted.nodes();
    // The first nodes of a problem bring their own coordinates along.
    if (!notation.nodes().isEmpty()) {
      double stretch = clip.stretch(positions.frame(), scene);
      nodes.replaceAll((_, spot) -> spot.times(stretch));
      Spot centre = Box.around(nodes.values()).centre();
      Spot shift = view.contains(centre) ? Spot.ZERO : view.centre().minus(centre).snapped(step);
      do {
        Spot by = shift;
        nodes.replaceAll((_, spot) -> spot.plus(by));
        shift = new Spot(2 * step, 2 * step);
      } while (nodes.values().stream().limit(20).anyMatch(spot -> scene.isTaken(spot, step)));
      for (Node node : nodes.keySet()) {
        node.unsetX();
        node.unsetY();
        node.unsetLatitude();
        node.unsetLongitude();
      }
    }
    List<Element> added = new ArrayList<>(nodes.keySet());
    added.addAll(pasted.links());
    run(
        "Paste",
        changes -> {
          added.forEach(
              element -> changes.add(notation.partOf(element).orElseThrow().in(problem), element));
          positions.introduce(changes, nodes);
        });
    context.select(added);
  }

  private void run(String label, Consumer<Changes> script) {
    context.execute(
        new Edit(
            label,
            changes -> {
              positions.pin(changes);
              script.accept(changes);
            }));
    edited.run();
  }
}
