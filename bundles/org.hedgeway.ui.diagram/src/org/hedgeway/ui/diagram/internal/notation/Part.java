package org.hedgeway.ui.diagram.internal.notation;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;

/**
 * A kind of element that can be drawn: a node, or a link between two.
 *
 * @param title its name in the palette
 * @param key picks its tool
 * @param list where the problem holds it
 * @param ends the references to its tail and its head; none for a node
 */
public record Part(
    String title,
    char key,
    String icon,
    String hint,
    EClass type,
    EReference list,
    List<EReference> ends) {

  public static Part node(String title, char key, String icon, EReference list) {
    String hint = "Click to add a " + title.toLowerCase(Locale.ROOT) + ". Esc ends.";
    return new Part(title, key, icon, hint, list.getEReferenceType(), list, List.of());
  }

  /** An arc between any two nodes. */
  static Part arc(EReference list, EReference from, EReference to) {
    String hint = "Drag from one node to another to add an arc. Esc ends.";
    return new Part("Arc", 'A', "arc", hint, list.getEReferenceType(), list, List.of(from, to));
  }

  /** A link from one kind of node to another. */
  public static Part link(String hint, EReference list, EReference from, EReference to) {
    EClass type = list.getEReferenceType();
    return new Part(type.getName(), 'A', "arc", hint + " Esc ends.", type, list, List.of(from, to));
  }

  /** Something that has to get from an origin to a destination. */
  static Part journey(
      String title, char key, EReference list, EReference origin, EReference destination) {
    String hint = "Drag from the origin to the destination. Esc ends.";
    return new Part(
        title,
        key,
        "commodity",
        hint,
        origin.getEContainingClass(),
        list,
        List.of(origin, destination));
  }

  public boolean isNode() {
    return ends.isEmpty();
  }

  public EReference end(boolean head) {
    return ends.get(head ? 1 : 0);
  }

  /** The node at one end of a link of this kind. */
  public @Nullable Node end(Element link, boolean head) {
    return (Node) link.eGet(end(head));
  }

  /** Whether a link of this kind may have the node at that end. */
  public boolean fits(boolean head, Node node) {
    return end(head).getEReferenceType().isInstance(node);
  }

  /** The problem's own list. */
  @SuppressWarnings("unchecked")
  public List<Element> in(Problem problem) {
    return (List<Element>) problem.eGet(list);
  }
}
