package org.hedgeway.ui.diagram.internal.scene;

import java.util.Map;

/**
 * What a family calls the things in its diagram. A word is empty if it has no such thing.
 *
 * @param diagram the diagram itself
 * @param extras the links that are drawn on demand, as a menu names them
 * @param plain a line that is no decision
 * @param journey a dotted line
 * @param mark what a mark stands for, if marks are decisions and lines are not
 * @param chosen what a run has done to such a mark, or else to a line
 * @param shapes what each outline of a node stands for, if there are several kinds to tell apart
 */
public record Vocabulary(
    String diagram,
    String extras,
    String plain,
    String journey,
    String mark,
    String chosen,
    Scales scales,
    Map<Shape, String> shapes) {

  /**
   * What the amounts of a run are shown by.
   *
   * @param width what the width of a line stands for
   * @param colour what the colour stands for
   * @param shares whether the amounts are probabilities, and the scales end at the largest
   */
  public record Scales(String width, String colour, boolean shares) {
    public static final Scales LOADS = new Scales("Flow", "Load", false);
  }

  public static final Vocabulary NETWORK =
      new Vocabulary(
          "Network diagram", "Commodities", "", "commodity", "", "open", Scales.LOADS, Map.of());
}
