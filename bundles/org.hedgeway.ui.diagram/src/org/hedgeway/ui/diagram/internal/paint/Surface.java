package org.hedgeway.ui.diagram.internal.paint;

import java.util.List;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** Something to paint on, in pixels. Colours are 0xRRGGBB. */
public interface Surface {
  /**
   * How a line is drawn.
   *
   * @param dash the length of a dash, or 0 for a solid line
   * @param gap between dashes
   */
  record Pen(int colour, double width, double dash, double gap) {
    public Pen(int colour, double width) {
      this(colour, width, 0, 0);
    }
  }

  void line(List<Spot> points, Pen pen);

  void polygon(List<Spot> corners, int colour);

  void disc(Spot centre, double radius, int colour);

  /** Fills a box with rounded corners. */
  void plate(Box box, int colour, double opacity);

  /** Writes one line of text, with its top left at a point. */
  void text(String text, Spot corner, int colour);

  /** The width and height of a text. */
  Spot measure(String text);
}
