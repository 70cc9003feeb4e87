package org.hedgeway.core.program;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.SequencedMap;

/**
 * What a column means to the user.
 *
 * @param name unique within its stage
 * @param group the plural under which results list it, such as "arcs" or "flows"
 * @param details what it refers to, in order, such as the arc and the commodity
 */
public record Label(String name, String group, SequencedMap<String, String> details) {
  /** A label whose details are given as keys and values in turn. */
  public static Label of(String name, String group, String... details) {
    SequencedMap<String, String> map = new LinkedHashMap<>();
    for (int i = 0; i < details.length; i += 2) {
      map.put(details[i], details[i + 1]);
    }
    return new Label(name, group, Collections.unmodifiableSequencedMap(map));
  }
}
