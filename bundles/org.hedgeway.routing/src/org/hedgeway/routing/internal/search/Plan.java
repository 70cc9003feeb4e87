package org.hedgeway.routing.internal.search;

import java.util.List;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;

/**
 * The parts that a {@link RoutingSearch} uses.
 *
 * @param global whether a descent ignores the branches that led to its node
 * @param share the most work that descents may take, as a share of all
 */
record Plan(
    boolean endings,
    boolean global,
    double share,
    int radius,
    int depth,
    int separations,
    boolean printedBoundary,
    int neighbourhoodNodes,
    double neighbourhoodSeconds) {

  /** A set of defaults. */
  enum Preset {
    FAST,
    LB,
    LB1
  }

  private static final int LB1_RADIUS = 6;

  static final Option<Preset> PRESET =
      Option.choice(
          "routing.preset",
          Preset.FAST,
          "Our fastest choice of parts, or the published method with inequalities that hold below their node (lb) or everywhere (lb1).");
  static final Option<Boolean> ENDINGS =
      Option.flag(
          "routing.endings",
          true,
          "Whether to bound and branch on the last customers of the tour, in place of partial-route cuts. Off in lb and lb1.");
  static final Option<Boolean> SUBSETS =
      Option.flag(
          "routing.subsets",
          true,
          "Whether dynamic programming solves a problem with up to 21 customers and several reloads. Off in lb and lb1.");
  static final Option<Boolean> LOCAL_SEARCH =
      Option.flag(
          "routing.local-search",
          true,
          "Whether local search gives the first tour and, with the preset fast, looks for better ones in the tree.");
  static final Option<Double> SHARE =
      Option.number(
          "routing.descent-share",
          0.05,
          0,
          1,
          "The most work that descents may take, as a share of all. At 1, as in lb and lb1, every node has one.");
  static final Option<Integer> RADIUS =
      Option.integer(
          "routing.radius",
          4,
          4,
          20,
          "The Hamming radius of a descent's balls: 4, 6 and 8 exchange up to 2, 3 and 4 legs. It is 6 in lb1.");
  static final Option<Integer> DEPTH =
      Option.integer("routing.depth", 3, 1, 20, "The number of balls in a descent.");
  static final Option<Integer> SEPARATIONS =
      Option.integer(
          "routing.separations",
          3,
          0,
          100,
          "How often a ball's MIP gets cuts and is solved again.");
  static final Option<Boolean> PRINTED_BOUNDARY =
      Option.flag(
          "routing.printed-boundary",
          false,
          "Whether to use the published row that ties a ball to its binary, which misses the ball's boundary.");
  static final Option<Integer> NODES =
      Option.integer(
          "routing.neighbourhood-nodes",
          50,
          1,
          1_000_000_000,
          "The most nodes for a MIP of a descent.");
  static final Option<Double> SECONDS =
      Option.number(
          "routing.neighbourhood-seconds",
          60,
          0,
          1e9,
          "The most seconds for a MIP of a descent. A run that meets this limit is not repeatable.");

  static final List<Option<?>> OPTIONS =
      List.of(
          PRESET,
          ENDINGS,
          SUBSETS,
          LOCAL_SEARCH,
          SHARE,
          RADIUS,
          DEPTH,
          SEPARATIONS,
          PRINTED_BOUNDARY,
          NODES,
          SECONDS);

  static Plan of(Settings settings) {
    Preset preset = settings.get(PRESET);
    return new Plan(
        preset(settings, ENDINGS, false),
        preset == Preset.LB1,
        preset(settings, SHARE, 1.0),
        preset == Preset.LB1 ? preset(settings, RADIUS, LB1_RADIUS) : settings.get(RADIUS),
        settings.get(DEPTH),
        settings.get(SEPARATIONS),
        settings.get(PRINTED_BOUNDARY),
        settings.get(NODES),
        settings.get(SECONDS));
  }

  /** The value that the user gave, or else the default, or else that of the published method. */
  static <T> T preset(Settings settings, Option<T> option, T published) {
    return settings.get(PRESET) == Preset.FAST || settings.values().containsKey(option.key())
        ? settings.get(option)
        : published;
  }
}
