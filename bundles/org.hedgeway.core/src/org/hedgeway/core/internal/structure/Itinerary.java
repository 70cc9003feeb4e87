package org.hedgeway.core.internal.structure;

import java.util.List;

/** Structure: a design is the tour of a vehicle, and is best shown as one. */
public interface Itinerary {
  /**
   * A stop of the tour.
   *
   * @param failures how often the vehicle is expected to run empty there
   */
  record Visit(String place, double failures) {}

  /** Where the tour starts and ends. */
  String depot();

  int customers();

  /** The stops of a checked design, in the order of driving. */
  List<Visit> visits(double[] design);
}
