package org.hedgeway.ui.diagram.internal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.edit.Edit;
import org.hedgeway.model.edit.Elements;
import org.hedgeway.model.edit.NetworkParts;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkPackage;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.StudyPackage;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** The changes that can be made in the diagram. Whatever one adds is selected afterwards. */
public final class Edits {
  private final StudyContext context;
  private final Network network;
  private final Positions positions;
  private final Runnable edited;

  /** Calls {@code edited} straight after each change. */
  public Edits(StudyContext context, Network network, Positions positions, Runnable edited) {
    this.context = context;
    this.network = network;
    this.positions = positions;
    this.edited = edited;
  }

  /** Whether the object is of a kind that the diagram shows. */
  public static boolean isPart(Object object) {
    return object instanceof Node || object instanceof Arc || object instanceof Commodity;
  }

  /** The selected objects of one class that are parts of the network. */
  public <T extends Element> List<T> selected(Class<T> type) {
    return context.selection().stream()
        .filter(Edits::isPart)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  public void addNode(Spot at) {
    Node node = NetworkParts.node(network);
    run(
        "Add Node",
        changes -> {
          changes.add(network.getNodes(), node);
          positions.introduce(changes, Map.of(node, at));
        });
    context.select(List.of(node));
  }

  public void addArc(Node from, Node to) {
    Arc arc = NetworkParts.arc(network, from, to);
    run("Add Arc", changes -> changes.add(network.getArcs(), arc));
    context.select(List.of(arc));
  }

  public void addCommodity(Node origin, Node destination) {
    Commodity commodity = NetworkParts.commodity(network, origin, destination);
    run("Add Commodity", changes -> changes.add(network.getCommodities(), commodity));
    context.select(List.of(commodity));
  }

  public void move(Scene scene, Collection<Node> nodes, Spot step) {
    Map<Node, Spot> targets = new LinkedHashMap<>();
    for (Node node : nodes) {
      if (scene.places().get(node) instanceof Scene.Place place) {
        targets.put(node, place.at().plus(step));
      }
    }
    if (!targets.isEmpty() && step.length() > 0) {
      run("Move", changes -> positions.move(changes, targets));
    }
  }

  /** Gives an arc or a commodity another node at its head, or else at its tail. */
  public void reconnect(Element link, boolean head, Node node) {
    EStructuralFeature end = end(link, head);
    if (link.eGet(end) != node) {
      run("Reconnect", changes -> changes.set(link, end, node));
    }
  }

  private static EStructuralFeature end(Element link, boolean head) {
    if (link instanceof Arc) {
      return head ? NetworkPackage.Literals.ARC__TO : NetworkPackage.Literals.ARC__FROM;
    }
    return head
        ? NetworkPackage.Literals.COMMODITY__DESTINATION
        : NetworkPackage.Literals.COMMODITY__ORIGIN;
  }

  /** Swaps the ends of the selected arcs. */
  public void reverse() {
    run(
        "Reverse",
        changes -> {
          for (Arc arc : selected(Arc.class)) {
            Node from = arc.getFrom();
            changes.set(arc, end(arc, false), arc.getTo());
            changes.set(arc, end(arc, true), from);
          }
        });
  }

  /** Sets one attribute of the selected arcs. */
  public void setOnArcs(String label, EStructuralFeature feature, Object value) {
    List<Arc> arcs =
        selected(Arc.class).stream().filter(arc -> !value.equals(arc.eGet(feature))).toList();
    if (!arcs.isEmpty()) {
      run(label, changes -> arcs.forEach(arc -> changes.set(arc, feature, value)));
    }
  }

  /** Why an element cannot have this name, if it cannot. */
  public Optional<String> objection(Element element, String name) {
    if (name.isEmpty()) {
      return Optional.of("A name cannot be empty.");
    }
    for (EObject other : network.eContents()) {
      if (other != element
          && other.eClass() == element.eClass()
          && name.equals(((Element) other).getName())) {
        String kind = element.eClass().getName().toLowerCase(Locale.ROOT);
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
    return new Clip(network, selected(Element.class), scene, positions.frame());
  }

  /**
   * Adds what was copied, at the first place down and to the right where it covers no node.
   *
   * @param view the part of the scene that is visible, into which the nodes are brought
   * @param step by how much to shift them in search of room
   */
  public void paste(Clip clip, Scene scene, Box view, double step) {
    Clip.Pasted pasted = clip.paste(network);
    Map<Node, Spot> nodes = pasted.nodes();
    // The first nodes of a network bring their own coordinates along.
    if (!network.getNodes().isEmpty()) {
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
    run(
        "Paste",
        changes -> {
          nodes.keySet().forEach(node -> changes.add(network.getNodes(), node));
          pasted
              .commodities()
              .forEach(commodity -> changes.add(network.getCommodities(), commodity));
          pasted.arcs().forEach(arc -> changes.add(network.getArcs(), arc));
          positions.introduce(changes, nodes);
        });
    List<Element> added = new ArrayList<>(nodes.keySet());
    added.addAll(pasted.arcs());
    added.addAll(pasted.commodities());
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
