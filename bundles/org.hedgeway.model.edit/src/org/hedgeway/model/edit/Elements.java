package org.hedgeway.model.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.model.study.Element;

/** Adds and deletes the parts of a problem of any family. */
public final class Elements {
  private Elements() {}

  /** A command that appends a new object to a containment list of the model. */
  public static <T extends EObject> Edit add(List<T> list, T object) {
    return new Edit("Add " + object.eClass().getName(), changes -> changes.add(list, object));
  }

  /** A command that deletes objects of one study, as {@link #delete(Changes, Collection)} does. */
  public static Edit delete(Collection<? extends EObject> objects) {
    List<EObject> chosen = List.copyOf(objects);
    String what = chosen.size() == 1 ? " " + chosen.getFirst().eClass().getName() : "";
    return new Edit("Delete" + what, changes -> delete(changes, chosen));
  }

  /**
   * Deletes objects with all that depends on them: a node takes its arcs, its balances and the
   * commodities that start or end there; a scenario takes its value out of every series.
   */
  public static void delete(Changes changes, Collection<? extends EObject> objects) {
    if (!objects.isEmpty()) {
      new Deletion(changes, objects).run();
    }
  }

  /** An id that no element of any study has. */
  public static String newId() {
    return EcoreUtil.generateUUID();
  }

  /** The names that these elements have, in a set that the caller may change. */
  public static Set<String> names(Collection<? extends Element> elements) {
    Set<String> names = new HashSet<>();
    for (Element element : elements) {
      if (element.getName() != null) {
        names.add(element.getName());
      }
    }
    return names;
  }

  /** The prefix with the first number from this one on that gives a name not yet taken. */
  public static String freeName(Set<String> taken, String prefix, int first) {
    int number = first;
    while (taken.contains(prefix + number)) {
      number++;
    }
    return prefix + number;
  }

  /** Gives a new element an id, and a name that none of its future siblings has. */
  public static <T extends Element> T christen(
      T element, Collection<? extends Element> siblings, String prefix) {
    element.setId(newId());
    element.setName(freeName(names(siblings), prefix, siblings.size() + 1));
    return element;
  }
}
