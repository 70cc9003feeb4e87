package org.hedgeway.ui.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Widget;

/** The light and the dark theme. */
public final class Themes {
  private static final Map<Widget, List<Runnable>> PAINTERS = new LinkedHashMap<>();
  private static boolean dark;

  private Themes() {}

  public static boolean isDark() {
    return dark;
  }

  /** See {@link org.hedgeway.ui.Palette#apply}. */
  public static void paint(Widget widget, Runnable painter) {
    if (!PAINTERS.containsKey(widget)) {
      widget.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
      widget.addDisposeListener(_ -> PAINTERS.remove(widget));
    }
    PAINTERS.computeIfAbsent(widget, _ -> new ArrayList<>()).add(painter);
    painter.run();
  }
}
