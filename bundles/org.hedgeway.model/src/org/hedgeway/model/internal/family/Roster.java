package org.hedgeway.model.internal.family;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.CommonRules;
import org.hedgeway.model.Finding;
import org.hedgeway.model.study.Element;

/** The elements of one kind, with their positions and their names. */
public final class Roster {
  private final String kind;
  private final String prefix;
  private final List<? extends Element> elements;
  private final List<String> names = new ArrayList<>();
  private final Map<Element, Integer> positions = new IdentityHashMap<>();

  /** An element with no name gets the prefix and its position, counted from 1. */
  public Roster(String kind, String prefix, List<? extends Element> elements) {
    this.kind = kind;
    this.prefix = prefix;
    this.elements = elements;
    for (Element element : elements) {
      positions.put(element, names.size());
      names.add(CommonRules.name(element, prefix, names.size()));
    }
  }

  public String kind() {
    return kind;
  }

  public List<String> names() {
    return names;
  }

  public void checkNames(Consumer<Finding> findings) {
    CommonRules.names(kind, prefix, elements, findings);
  }

  /** The element for a message, as in "arc 'a1'". */
  public String describe(int position) {
    return kind + " '" + names.get(position) + "'";
  }

  /** The position of an element, or -1 if it is not one of these. */
  public int position(@Nullable Element element) {
    return element == null ? -1 : positions.getOrDefault(element, -1);
  }
}
