package org.hedgeway.ui.diagram.internal.scene;

/**
 * What a family calls the things in its diagram.
 *
 * @param diagram the diagram itself
 * @param extras the links that are drawn on demand, as a menu names them
 * @param plain a line that is no decision
 * @param journey a dotted line
 * @param flow what the width of a line stands for
 * @param mark what a square or a diamond stands for
 * @param chosen what a run has done to such a thing
 * @param loads whether colours tell how much of a capacity is used
 */
public record Vocabulary(
    String diagram,
    String extras,
    String plain,
    String journey,
    String flow,
    String mark,
    String chosen,
    boolean loads) {
  public static final Vocabulary NETWORK =
      new Vocabulary("Network diagram", "Commodities", "", "commodity", "Flow", "", "", true);
  public static final Vocabulary LOCATION =
      new Vocabulary(
          "Map of sites and customers", "Links", "link", "", "Flow", "site", "open", true);
  public static final Vocabulary INTERDICTION =
      new Vocabulary(
          "Interdiction diagram",
          "Intrusions",
          "arc",
          "intrusion",
          "Share of intruders",
          "sensor",
          "placed",
          false);
}
