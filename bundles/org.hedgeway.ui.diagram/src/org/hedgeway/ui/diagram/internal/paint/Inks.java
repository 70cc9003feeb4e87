package org.hedgeway.ui.diagram.internal.paint;

import java.util.List;
import org.hedgeway.ui.Palette;

/**
 * The colours of a diagram, as 0xRRGGBB. No meaning rests on hue alone: the load runs from light to
 * dark, and every other distinction also has a shape or a dash of its own.
 *
 * @param loads from an empty arc to a full one
 */
public record Inks(
    int paper,
    int surface,
    int grid,
    int text,
    int quiet,
    int node,
    int arc,
    int commodity,
    int selection,
    int warning,
    int error,
    int gained,
    int lost,
    List<Integer> loads) {

  /** Those of the dark theme, or else of the light one. */
  public static Inks of(boolean dark) {
    int paper = ink(Palette.BACKGROUND, dark);
    int contrast = ink(Palette.CONTRAST, dark);
    return new Inks(
        paper,
        ink(Palette.SURFACE, dark),
        mix(ink(Palette.GRID, dark), paper, 0.65),
        ink(Palette.TEXT, dark),
        ink(Palette.MUTED_TEXT, dark),
        mix(ink(Palette.ACCENT, dark), paper, 0.85),
        mix(ink(Palette.LINE, dark), ink(Palette.TEXT, dark), 0.2),
        ink(Palette.THIRD, dark),
        ink(Palette.ACCENT, dark),
        mix(contrast, paper, 0.62),
        ink(Palette.ERROR, dark),
        dark ? 0x6E6418 : 0xF5E35C,
        contrast,
        dark
            ? List.of(0x4a63b0, 0x3b8fc0, 0x3fb8b0, 0x93dc92, 0xf6f3a0)
            : List.of(0x74c7a4, 0x3fa7b5, 0x2775b0, 0x2b4494, 0x2a1259));
  }

  private static int ink(Palette colour, boolean dark) {
    var rgb = colour.rgb(dark);
    return rgb.red << 16 | rgb.green << 8 | rgb.blue;
  }

  /** The colour of an arc that is filled to this share of its capacity. */
  public int load(double share) {
    double index = Math.clamp(share, 0, 1) * (loads.size() - 1);
    int below = Math.min((int) index, loads.size() - 2);
    return mix(loads.get(below), loads.get(below + 1), index - below);
  }

  /** A colour with this share of it given up for the paper's. */
  public int faded(int colour, double share) {
    return mix(colour, paper, share);
  }

  private static int mix(int first, int second, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double part = (first >> shift & 255) * (1 - share) + (second >> shift & 255) * share;
      mixed |= (int) Math.round(part) << shift;
    }
    return mixed;
  }
}
