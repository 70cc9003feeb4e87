package org.hedgeway.multiplant.internal.benders;

import java.util.List;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;

/**
 * The parts that a Benders method for plants uses.
 *
 * @param strengthened whether cuts use that plants come whole
 * @param groups the most cost columns in the master
 * @param rounding whether the row of the total capacity is rounded
 * @param heuristicShare the local search's share of the work in the tree
 */
record Tactics(
    Duals duals,
    Schedule schedule,
    boolean strengthened,
    int groups,
    boolean rounding,
    double heuristicShare) {

  /** Where the cuts come from, and with that which model is solved. */
  enum Duals {
    /** The relaxed model, with an LP for each client. */
    CLIENT_LPS,
    /** The relaxed model, in closed form. */
    PARETO,
    /** The true model. */
    TRANSPORT
  }

  /** When the clients are asked for cuts. */
  enum Schedule {
    /** After each solve of the integer master. */
    ITERATIVE,
    /** At the integer points of one tree. */
    INTEGER_POINTS,
    /** At its fractional points too, and at the root with in-out stabilisation. */
    ALL_POINTS
  }

  /** The options of one solver. Their defaults are those of its preset. */
  record Options(
      Duals duals,
      Option<Schedule> schedule,
      Option<Boolean> strengthening,
      Option<Integer> groups,
      Option<Boolean> rounding,
      Option<Double> heuristicShare) {

    static Options of(String prefix, Tactics preset) {
      return new Options(
          preset.duals,
          Option.choice(
              prefix + ".schedule",
              preset.schedule,
              "When cuts are made: after each solve of the integer master, at the integer points of one tree, or at all its points."),
          Option.flag(
              prefix + ".strengthening",
              preset.strengthened,
              "Whether cuts use that plants come whole, so that one plant saves a client no more than all its demand does."),
          Option.integer(
              prefix + ".groups",
              preset.groups,
              1,
              1024,
              preset.duals == Duals.TRANSPORT
                  ? "The most groups of scenarios, each with a cost column and cuts of its own, rounded up to a power of two."
                  : "The most groups of clients and scenarios, each with a cost column and cuts of its own, rounded up to a power of two."),
          Option.flag(
              prefix + ".capacity-rounding",
              preset.rounding,
              "Whether to add mixed-integer roundings of the row that the plants can hold all demand."),
          Option.number(
              prefix + ".heuristic-share",
              preset.heuristicShare,
              0,
              1,
              "The share of the work that goes to adding, dropping and moving plants, if cuts are made at all points. 0 turns that off."));
    }

    List<Option<?>> all() {
      return List.of(schedule, strengthening, groups, rounding, heuristicShare);
    }

    Tactics read(Settings settings) {
      return new Tactics(
          duals,
          settings.get(schedule),
          settings.get(strengthening),
          settings.get(groups),
          settings.get(rounding),
          settings.get(heuristicShare));
    }
  }

  /** Our fastest. */
  static Tactics tuned(Duals duals, int groups) {
    return new Tactics(duals, Schedule.ALL_POINTS, true, groups, true, 0.1);
  }
}
