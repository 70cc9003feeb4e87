package org.hedgeway.core;

import java.util.List;
import org.hedgeway.core.option.Option;

/** Something that a bundle contributes to one of Hedgeway's extension points. It has no state. */
public interface Extension {
  /** The name by which users choose it, unique at its extension point. */
  String id();

  /** One sentence on what it does. */
  String description();

  /** The options that it reads. */
  default List<Option<?>> options() {
    return List.of();
  }
}
