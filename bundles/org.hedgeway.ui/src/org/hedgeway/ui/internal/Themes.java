package org.hedgeway.ui.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** The light and the dark theme. */
public final class Themes {
  static final String SYSTEM = "system";

  private static final Map<Widget, List<Runnable>> PAINTERS = new LinkedHashMap<>();
  private static @Nullable Boolean systemIsDark;
  private static boolean dark;

  private Themes() {}

  public static boolean isDark() {
    return dark;
  }

  /** Turns to "light", to "dark", or else to what the desktop used when the workbench started. */
  @SuppressWarnings("restriction") // The platform has no other way to change the theme.
  static void choose(String choice) {
    if (systemIsDark == null) {
      systemIsDark = Display.isSystemDarkTheme();
    }
    dark = choice.equals("dark") || !choice.equals("light") && Boolean.TRUE.equals(systemIsDark);
    Display.getCurrent().setDarkThemePreferred(dark);
    PlatformUI.getWorkbench()
        .getService(org.eclipse.e4.ui.css.swt.theme.IThemeEngine.class)
        .setTheme(dark ? "org.hedgeway.ui.dark" : "org.hedgeway.ui.light", false);
    for (Widget widget : List.copyOf(PAINTERS.keySet())) {
      List.copyOf(PAINTERS.getOrDefault(widget, List.of())).forEach(Runnable::run);
    }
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
