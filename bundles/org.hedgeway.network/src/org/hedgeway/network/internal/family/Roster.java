package org.hedgeway.network.internal.family;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.model.study.Element;

/** The elements of one kind, with their positions and their unique names. */
final class Roster {
  private final String kind;
  private final List<String> names = new ArrayList<>();
  private final Map<Element, Integer> positions = new IdentityHashMap<>();

  /** An element with no name gets the prefix and its position, counted from 1. */
  Roster(String kind, String prefix, List<? extends Element> elements) {
    this.kind = kind;
    Set<String> taken = new HashSet<>();
    for (Element element : elements) {
      String given = element.getName();
      String name = given == null || given.isBlank() ? prefix + (names.size() + 1) : given;
      if (!taken.add(name)) {
        throw new InputException(
            "more than one " + kind + " is called '" + name + "'",
            "Give each " + kind + " a name of its own.");
      }
      positions.put(element, names.size());
      names.add(name);
    }
  }

  List<String> names() {
    return names;
  }

  /** The element for a message, as in "arc 'a1'". */
  String describe(int position) {
    return kind + " '" + names.get(position) + "'";
  }

  /** The position of the element that an owner refers to in a role, such as "origin". */
  int position(@Nullable Element element, String role, String owner) {
    int position = element == null ? -1 : positions.getOrDefault(element, -1);
    if (position < 0) {
      throw new InputException(
          "the "
              + role
              + " of "
              + owner
              + (element == null ? " is missing" : " is not in the network"),
          "Choose a " + kind + " of this network.");
    }
    return position;
  }
}
