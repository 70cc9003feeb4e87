package org.hedgeway.core.internal.structure;

/**
 * Structure: a family's own words for the summary of a result, where "open", "build" and "operate"
 * would mislead. Each starts with a capital.
 *
 * @param verb what is done with a yes-or-no decision, such as "Take"
 * @param now the first stage's part of the objective, such as "Reward now"
 * @param later the later stages' part, such as "Later reward"
 * @param noun what the objective counts, such as "Reward"
 */
public record Wording(String verb, String now, String later, String noun) {
  /** For a design that is built and then operated. */
  public static Wording usual(boolean maximises) {
    return maximises
        ? new Wording("Open", "Build value", "Operating value", "Value")
        : new Wording("Open", "Build cost", "Operating cost", "Cost");
  }
}
