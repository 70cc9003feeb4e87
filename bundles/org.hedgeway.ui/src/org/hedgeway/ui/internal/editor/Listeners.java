package org.hedgeway.ui.internal.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.Topic;

/** Collects the topics that change, and tells their listeners once the UI thread is free. */
final class Listeners {
  private record Entry(Widget owner, Runnable listener, List<Topic> topics) {}

  private final Display display = Display.getCurrent();
  private final List<Entry> entries = new ArrayList<>();
  private final Set<Topic> changed = EnumSet.noneOf(Topic.class);

  void add(Widget owner, Runnable listener, Topic... topics) {
    entries.removeIf(entry -> entry.owner.isDisposed());
    entries.add(new Entry(owner, listener, List.of(topics)));
  }

  void changed(Topic topic) {
    if (changed.isEmpty()) {
      display.asyncExec(this::tell);
    }
    changed.add(topic);
  }

  void clear() {
    entries.clear();
  }

  private void tell() {
    Set<Topic> topics = Set.copyOf(changed);
    changed.clear();
    for (Entry entry : List.copyOf(entries)) {
      if (!entry.owner.isDisposed() && !Collections.disjoint(entry.topics, topics)) {
        try {
          entry.listener.run();
        } catch (RuntimeException | LinkageError e) {
          Faults.report("Something Went Wrong", e);
        }
      }
    }
  }
}
