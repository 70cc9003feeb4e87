package org.hedgeway.ui;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Widget;
import org.hedgeway.ui.internal.Themes;

/**
 * The colours of drawings and charts, in the light and the dark theme. Those with a meaning differ
 * along blue and orange or in lightness, so they stay apart for colour-blind users.
 */
public enum Palette {
  BACKGROUND(0xFFFFFF, 0x1E1F22),
  /** Cards, bars and the insides of shapes. */
  SURFACE(0xF2F5F8, 0x2E3136),
  GRID(0xE1E6EB, 0x3A3E44),
  /** Outlines, and what is not in use. */
  LINE(0x8A949E, 0x7D8791),
  TEXT(0x1C2329, 0xE6E9EC),
  MUTED_TEXT(0x5A6570, 0xA3ACB5),
  /** Blue: the selection, links and the first series. */
  ACCENT(0x0072B2, 0x56B4E9),
  /** Orange: the second series, and whatever is set against the accent. */
  CONTRAST(0xD98200, 0xF0A830),
  /** Purple: the third series. */
  THIRD(0xA8508A, 0xD98CBA),
  /** Bluish green: the fourth series, and success. */
  GOOD(0x00805E, 0x3CC6A0),
  WARNING(0x946200, 0xF0C850),
  ERROR(0xC23B00, 0xFF8A5C);

  private final int light;
  private final int dark;

  Palette(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** In the current theme. It need not be disposed. */
  public Color color() {
    return new Color(rgb(isDark()));
  }

  public RGB rgb(boolean darkTheme) {
    int value = darkTheme ? dark : light;
    return new RGB(value >> 16, value >> 8 & 0xFF, value & 0xFF);
  }

  public static boolean isDark() {
    return Themes.isDark();
  }

  /**
   * Runs the painter now and after each change of theme, until the widget is disposed. The style
   * sheets of the theme leave the colours of this widget alone.
   */
  public static void apply(Widget widget, Runnable painter) {
    Themes.paint(widget, painter);
  }
}
