package org.hedgeway.model.edit;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.model.interdiction.Arc;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.location.Customer;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.location.Link;
import org.hedgeway.model.location.Site;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkPackage;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;

/**
 * Makes a part of a problem of any family, with values that are a fair start where it knows some.
 */
public final class NewParts {
  private NewParts() {}

  /**
   * A new object of a class, which refers to nothing and is not yet in the problem. An element has
   * an id, and a free name if the problem itself holds its kind.
   */
  public static EObject create(Problem problem, EClass type) {
    EObject part = EcoreUtil.create(type);
    return switch (problem) {
      case Network network when type == NetworkPackage.Literals.NODE -> NetworkParts.node(network);
      case Network network when type == NetworkPackage.Literals.ARC ->
          NetworkParts.arc(network, null, null);
      case Network network when part instanceof Commodity ->
          NetworkParts.commodity(network, null, null);
      case FacilityLocation location -> start(location, part);
      case Interdiction interdiction -> start(interdiction, part);
      default -> start(problem, part);
    };
  }

  /** The name follows the last of its kind if that is numbered, as c7 follows c6. */
  private static EObject start(Problem problem, EObject part) {
    if (part instanceof Element element) {
      element.setId(Elements.newId());
      if (problem.eClass().getEAllContainments().stream()
          .anyMatch(list -> list.getEReferenceType().isInstance(part))) {
        List<Element> siblings =
            problem.eContents().stream()
                .filter(other -> other.eClass() == part.eClass())
                .map(Element.class::cast)
                .toList();
        String last = siblings.isEmpty() ? "" : Objects.toString(siblings.getLast().getName(), "");
        String kind = part.eClass().getName().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
        Elements.christen(
            element,
            siblings,
            last.matches("\\D*\\d+")
                ? last.replaceFirst("\\d+$", "")
                : kind.toLowerCase(Locale.ROOT) + " ");
      }
    }
    return part;
  }

  private static EObject start(FacilityLocation problem, EObject part) {
    if (part instanceof Site site) {
      site.setFixedCost(100);
      Elements.christen(site, problem.getSites(), "f");
    } else if (part instanceof Customer customer) {
      customer.setDemand(10);
      Elements.christen(customer, problem.getCustomers(), "c");
    } else if (part instanceof Link link) {
      link.setUnitCost(1);
      Elements.christen(link, problem.getLinks(), "l");
    }
    return part;
  }

  private static EObject start(Interdiction problem, EObject part) {
    if (part instanceof Node node) {
      Elements.christen(node, problem.getNodes(), "n");
    } else if (part instanceof Arc arc) {
      arc.setReliability(0.9);
      arc.setReliabilityWithSensor(0.1);
      Elements.christen(arc, problem.getArcs(), "a");
    }
    return part;
  }
}
