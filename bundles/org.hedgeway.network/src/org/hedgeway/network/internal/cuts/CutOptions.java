package org.hedgeway.network.internal.cuts;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.structure.Separation.Scope;
import org.hedgeway.core.structure.Separation.Space;

/** The options of the inequalities. */
final class CutOptions {
  /** Whether a part runs. */
  enum Use {
    /** As the solver's preset says. */
    AUTO,
    ON,
    OFF;

    boolean given(boolean preset) {
      return this == AUTO ? preset : this == ON;
    }
  }

  /** How a cover is found. */
  enum CoverSearch {
    GREEDY,
    EXACT
  }

  /** Chouman's lifting strategies 1 and 2. */
  enum Strategy {
    DOWN,
    DOWN_UP
  }

  static final String MULTI_SET_COUNTER = "multiNodeSets";
  static final String ADD_DROP_COUNTER = "addDropNodeSets";

  private static final String PREFIX = "network.cuts.";

  /** By the ordinal of the family. */
  private static final List<Option<Use>> FAMILIES =
      Stream.of(Family.values())
          .map(family -> use(family.id(), "separate " + family.words()))
          .toList();

  static final Option<Use> SINGLETONS =
      use("singletons", "try single nodes, and the small connected sets that the solver asks for");
  static final Option<Use> MULTI_SETS =
      use("multi-sets", "try sets of nodes that are grown along open arcs (CreateMultiSet)");
  static final Option<Use> ADD_DROP =
      use("add-drop", "try moving nodes between those sets (MultiAddDrop)");
  static final Option<CoverSearch> COVER_SEARCH =
      Option.choice(
          PREFIX + "cover-search",
          CoverSearch.GREEDY,
          "How a cover is found: from the least open arcs, or by solving the knapsack problem.");
  static final Option<Strategy> LIFTING =
      Option.choice(
          PREFIX + "lifting",
          Strategy.DOWN_UP,
          "Whether lifting only releases open arcs, or closed arcs are first set aside and then lifted up.");
  static final Option<Double> CLOSED_BELOW =
      Option.number(
          PREFIX + "closed-below",
          0.01,
          0,
          0.5,
          "Before lifting, an arc that is open by less than this is held closed (OpenCloseArcs).");
  static final Option<Double> OPEN_ABOVE =
      Option.number(
          PREFIX + "open-above",
          0.7,
          0.5,
          1,
          "Before lifting, an arc that is open by more than this is held open (OpenCloseArcs).");
  static final Option<Boolean> NET_DEMAND =
      Option.flag(
          PREFIX + "net-demand",
          false,
          "Whether network cutset inequalities subtract the demand that crosses the other way, which is stronger.");
  static final Option<Double> PIVOT_START =
      Option.number(
          PREFIX + "pivot-start",
          0.5,
          0,
          1,
          "GNCI and MNCI first take the arcs that are open by at most this as their pivots.");
  static final Option<Double> PIVOT_STEP =
      Option.number(
          PREFIX + "pivot-step",
          0.1,
          0.001,
          1,
          "By how much GNCI and MNCI lower that level until they find a cut.");
  static final Option<Double> VIOLATION =
      Option.number(
          PREFIX + "violation",
          1e-6,
          1e-7,
          1,
          "The least violation of a cut, as a share of its largest coefficient.");

  private CutOptions() {}

  private static Option<Use> use(String name, String deed) {
    return Option.choice(
        PREFIX + name, Use.AUTO, "Whether to " + deed + ". With auto, the solver decides.");
  }

  static List<Option<?>> all() {
    List<Option<?>> all = new ArrayList<>(FAMILIES);
    all.addAll(
        List.of(
            SINGLETONS,
            MULTI_SETS,
            ADD_DROP,
            COVER_SEARCH,
            LIFTING,
            CLOSED_BELOW,
            OPEN_ABOVE,
            NET_DEMAND,
            PIVOT_START,
            PIVOT_STEP,
            VIOLATION));
    return all;
  }

  /** The keys by which the user has turned on families that hold flows. */
  static List<String> wantedOnFlows(Settings settings) {
    List<String> keys = new ArrayList<>();
    for (Family family : Family.values()) {
      Option<Use> option = FAMILIES.get(family.ordinal());
      if (family.holdsFlows() && settings.get(option) == Use.ON) {
        keys.add(option.key());
      }
    }
    return keys;
  }

  /** The families that fit the space, and that the user wants, or else the solver. */
  static Set<Family> families(Settings settings, Scope scope) {
    Set<Family> families = EnumSet.noneOf(Family.class);
    for (Family family : Family.values()) {
      boolean fits = scope.space() != (family.holdsFlows() ? Space.FIRST_STAGE : Space.RECOURSE);
      Use use = settings.get(FAMILIES.get(family.ordinal()));
      if (fits && use.given(scope.families().contains(family.id()))) {
        families.add(family);
      }
    }
    return families;
  }
}
