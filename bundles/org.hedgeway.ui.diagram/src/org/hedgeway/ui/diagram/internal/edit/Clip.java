package org.hedgeway.ui.diagram.internal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.model.edit.Elements;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.Series;
import org.hedgeway.ui.diagram.internal.notation.Notation;
import org.hedgeway.ui.diagram.internal.notation.Part;
import org.hedgeway.ui.diagram.internal.scene.Frame;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.diagram.internal.scene.Words;

/**
 * A copied part of a problem, which no longer depends on the study that it came from. It also holds
 * what the part only refers to, such as the ends of a lone arc, to find them again by their ids.
 */
public final class Clip {
  /**
   * New elements for one problem.
   *
   * @param nodes with their places in the diagram that they were copied from
   */
  record Pasted(Map<Node, Spot> nodes, List<Element> links) {}

  private final List<Element> chosen = new ArrayList<>();
  private final List<Element> referred = new ArrayList<>();
  private final Map<Element, Spot> spots = new HashMap<>();
  private final List<String> scenarios;
  private final double spacing;
  private final Frame frame;
  private final EClass family;

  /** Copies the selected elements, and the arcs between the selected nodes. */
  Clip(Notation notation, List<Element> selection, Scene scene, Frame frame) {
    this.frame = frame;
    family = notation.problem().eClass();
    spacing = scene.spacing();
    scenarios = notation.problem().getScenarios().stream().map(Scenario::getId).toList();
    Set<Element> part = new LinkedHashSet<>(selection);
    for (Part arcs : notation.arcs().stream().toList()) {
      for (Element arc : notation.elements(arcs)) {
        if (part.contains(arcs.end(arc, false)) && part.contains(arcs.end(arc, true))) {
          part.add(arc);
        }
      }
    }
    Set<Element> all = new LinkedHashSet<>(part);
    for (Element element : part) {
      Stream.concat(Stream.of(element), element.eContents().stream())
          .flatMap(object -> object.eCrossReferences().stream())
          .forEach(target -> all.add((Element) target));
    }
    EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
    copier.copyAll(all);
    copier.copyReferences();
    for (Element element : all) {
      Element copy = (Element) copier.get(element);
      (part.contains(element) ? chosen : referred).add(copy);
      if (scene.places().get(element) instanceof Scene.Place place) {
        spots.put(copy, place.at());
      }
    }
  }

  /** The names of what was copied, one to a line. */
  public String text() {
    return chosen.stream()
        .map(element -> Words.brief(element.getName()))
        .collect(Collectors.joining("\n"));
  }

  /** By how much the distances must be stretched to suit another diagram. */
  double stretch(Frame target, Scene scene) {
    return target == frame ? 1 : scene.spacing() / spacing;
  }

  boolean suits(Problem problem) {
    return problem.eClass() == family;
  }

  Pasted paste(Notation notation) {
    Problem problem = notation.problem();
    Map<String, Element> present = new HashMap<>();
    for (EObject each : problem.eContents()) {
      if (each instanceof Element element) {
        present.put(element.getId(), element);
      }
    }
    List<Element> wanted = new ArrayList<>(chosen);
    referred.stream()
        .filter(e -> e instanceof Node && !e.eClass().isInstance(present.get(e.getId())))
        .forEach(wanted::add);
    EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
    copier.copyAll(wanted);
    List<EObject> copies = List.copyOf(copier.values());
    copier.copyReferences();
    reattach(copier, present);
    copies.stream().filter(copy -> copy.eContainer() != null).forEach(Clip::adaptPart);
    if (!scenarios.equals(problem.getScenarios().stream().map(Scenario::getId).toList())) {
      copies.stream().filter(Series.class::isInstance).forEach(EcoreUtil::remove);
    }
    Pasted pasted = new Pasted(new LinkedHashMap<>(), new ArrayList<>());
    for (Element original : wanted) {
      if (copier.get(original) instanceof Node node) {
        pasted.nodes().put(node, spots.getOrDefault(original, Spot.ZERO));
      } else {
        pasted.links().add(adapted((Element) copier.get(original), problem));
      }
    }
    for (Part part : notation.parts()) {
      christen(
          copies.stream()
              .filter(copy -> notation.partOf(copy).equals(Optional.of(part)))
              .map(Element.class::cast)
              .toList(),
          part.in(problem));
    }
    return pasted;
  }

  /** A part of a node or link gets an id of its own, or goes if what it is about is not here. */
  private static void adaptPart(EObject part) {
    if (part instanceof Element element) {
      element.setId(Elements.newId());
    }
    if (part.eClass().getEAllReferences().stream()
        .anyMatch(reference -> reference.isRequired() && !part.eIsSet(reference))) {
      EcoreUtil.remove(part);
    }
  }

  /** A link without what makes no sense in its new problem. */
  private static Element adapted(Element link, Problem problem) {
    if (link instanceof Scenario scenario && !problem.getScenarios().isEmpty()) {
      if (problem.getScenarios().stream().noneMatch(Scenario::isSetProbability)) {
        scenario.unsetProbability();
      } else {
        scenario.setProbability(0);
      }
    }
    return link;
  }

  /** Points the copies at the problem's own elements, where they refer to what was not copied. */
  private static void reattach(EcoreUtil.Copier copier, Map<String, Element> present) {
    copier.forEach((original, copy) -> {
      for (var reference : original.eClass().getEAllReferences()) {
        if (!reference.isContainment()
            && original.eGet(reference) instanceof Element target
            && !copier.containsKey(target)) {
          Element own = present.get(target.getId());
          copy.eSet(reference, target.eClass().isInstance(own) ? own : null);
        }
      }
    });
  }

  /** A name that is taken gets the next free number: n3 becomes n4, and Lyon becomes Lyon 2. */
  private static void christen(
      Collection<? extends Element> added, List<? extends Element> siblings) {
    Set<String> taken = Elements.names(siblings);
    for (Element element : added) {
      element.setId(Elements.newId());
      String name = element.getName();
      if (taken.contains(name)) {
        String stem = name.replaceFirst("\\d{1,9}$", "");
        element.setName(
            stem.equals(name)
                ? Elements.freeName(taken, name + " ", 2)
                : Elements.freeName(taken, stem, Integer.parseInt(name.substring(stem.length()))));
      }
      taken.add(element.getName());
    }
  }
}
