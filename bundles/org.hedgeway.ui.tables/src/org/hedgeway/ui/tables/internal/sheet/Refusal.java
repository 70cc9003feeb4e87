package org.hedgeway.ui.tables.internal.sheet;

import java.util.List;
import java.util.function.UnaryOperator;

/** Text that a cell does not take. The message tells the user why. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A way out that the user can choose: the same text, read in another way. */
  public record Offer(String label, UnaryOperator<Reading> reading) {}

  private final transient List<Offer> offers;
  private final int entry;

  public Refusal(String reason, Offer... offers) {
    this(reason, List.of(offers), -1);
  }

  private Refusal(String reason, List<Offer> offers, int entry) {
    super(reason, null, false, false);
    this.offers = offers;
    this.entry = entry;
  }

  public List<Offer> offers() {
    return offers;
  }

  /** The line of the block that is at fault, from 0; or -1. */
  int line() {
    return entry;
  }

  Refusal at(int line) {
    return new Refusal(getMessage(), offers, line);
  }

  /** The same, with the place of the cell in front of the reason. */
  Refusal in(String place) {
    return new Refusal(place + getMessage(), offers, entry);
  }

  /** The user's text in quotes, cut short if it is long. */
  static String quote(String text) {
    return "“" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "”";
  }
}
