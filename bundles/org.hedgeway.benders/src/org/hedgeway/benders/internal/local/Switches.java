package org.hedgeway.benders.internal.local;

import java.util.List;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.search.internal.local.Descent;
import org.hedgeway.search.internal.local.Growth;
import org.hedgeway.search.internal.local.Move;

/** The options of the method. */
final class Switches {
  /** How many optimality cuts a pass gives. */
  enum Cuts {
    SINGLE,
    MULTI
  }

  /** Whether the core point follows the designs. */
  enum Core {
    FIXED,
    MOVING
  }

  /** How the rows of empty neighbourhoods stand to the master's feasibility cuts. */
  enum Empty {
    BESIDE,
    INSTEAD,
    OFF
  }

  private static final String PREFIX = "local-branching.";
  private static final double LOGISTICS_LP_GAP = 0.01;

  static final Option<Preset> PRESET =
      Option.choice(
          PREFIX + "preset",
          Preset.ALL_1,
          "The published variant: all cuts of a phase or the deepest one, with a short, medium or long phase; no local branching; or local branching inside the LP phase, and its baseline.");
  static final Option<Boolean> LP_PHASE =
      flag("lp-phase", true, "cut the master's LP relaxation before its first integer solve");
  static final Option<Double> LP_GAP =
      Option.number(
          PREFIX + "lp-gap",
          1e-6,
          0,
          1,
          "The relative gap at which the LP phase ends. If not given, the logistics presets take 0.01.");
  static final Option<Boolean> PARETO = flag("pareto", true, "make optimality cuts Pareto-optimal");
  static final Option<Core> CORE =
      Option.choice(
          PREFIX + "core",
          Core.FIXED,
          "Whether the core point stays, or is averaged with each feasible design whose cut the master takes.");
  static final Option<Cuts> CUTS =
      Option.choice(
          PREFIX + "cuts",
          Cuts.SINGLE,
          "Whether all scenarios share one cost column and one cut, or have their own (256 at most).");
  static final Option<Boolean> CUTSETS =
      flag("cutsets", true, "start a network's master with the cutset inequalities of its nodes");
  static final Option<Boolean> REDUCE =
      flag(
          "reduce",
          true,
          "lower those coefficients of feasibility cuts and cutsets that no binary column needs");
  static final Option<Boolean> STRONG =
      flag("strong", false, "hold the subproblems to the strong inequalities");
  static final Option<Boolean> OWN_ORACLE =
      flag("own-oracle", true, "solve scenarios by our own simplex methods where those can");
  static final Option<Move> MOVE =
      Option.choice(
          PREFIX + "move", Move.ALWAYS, "When a neighbourhood's design becomes the next centre.");
  static final Option<Growth> GROWTH =
      Option.choice(
          PREFIX + "growth",
          Growth.BY_ONE,
          "How the radius grows after a neighbourhood that gave no new centre.");
  static final Option<Integer> RADIUS =
      Option.integer(PREFIX + "radius", 1, 1, 1_000_000, "The radius of a phase's first ball.");
  static final Option<Double> NEIGHBOURHOOD_GAP =
      Option.number(
          PREFIX + "neighbourhood-gap",
          0.01,
          0,
          1,
          "The relative gap to which a neighbourhood is solved.");
  static final Option<Integer> STEPS =
      Option.integer(
          PREFIX + "steps",
          0,
          0,
          Integer.MAX_VALUE,
          "The most nodes and passes over the scenarios in a phase after an integer master. 0 leaves that to the preset, or to the seconds if those are given.");
  static final Option<Double> SECONDS =
      Option.number(
          PREFIX + "seconds",
          0,
          0,
          1e6,
          "The most seconds of a phase. 0 sets no such limit; with one, runs cannot be repeated exactly.");
  static final Option<Integer> NEIGHBOURHOODS =
      Option.integer(
          PREFIX + "neighbourhoods",
          0,
          0,
          1_000_000,
          "The most neighbourhoods in a phase. 0 means two inside the LP phase, and any number after an integer master.");
  static final Option<Boolean> IMPROVEMENT_TEST =
      flag(
          "improvement-test",
          false,
          "drop the cut of a design that the master's own cuts already rule out");
  static final Option<Empty> EMPTY =
      Option.choice(
          PREFIX + "empty",
          Empty.BESIDE,
          "Whether empty neighbourhoods become rows of the master beside the feasibility cuts of its designs, instead of them, or not at all.");
  static final Option<Boolean> TRACE =
      flag("trace", false, "note the time and both bounds after each integer master");

  static final List<Option<?>> ALL =
      List.of(
          PRESET,
          LP_PHASE,
          LP_GAP,
          PARETO,
          CORE,
          CUTS,
          CUTSETS,
          REDUCE,
          STRONG,
          OWN_ORACLE,
          MOVE,
          GROWTH,
          RADIUS,
          NEIGHBOURHOOD_GAP,
          STEPS,
          SECONDS,
          NEIGHBOURHOODS,
          IMPROVEMENT_TEST,
          EMPTY,
          TRACE);

  private Switches() {}

  private static Option<Boolean> flag(String name, boolean value, String deed) {
    return Option.flag(PREFIX + name, value, "Whether to " + deed + ".");
  }

  static double lpGap(Settings settings) {
    Preset preset = settings.get(PRESET);
    boolean logistics = preset == Preset.LOGISTICS || preset == Preset.LOGISTICS_BASELINE;
    return logistics && !settings.values().containsKey(LP_GAP.key())
        ? LOGISTICS_LP_GAP
        : settings.get(LP_GAP);
  }

  /** The rules of a descent, whose radius may grow any number of times. */
  static Descent.Rules rules(Settings settings, boolean keepsRadius) {
    return new Descent.Rules(
        settings.get(RADIUS),
        settings.get(MOVE),
        settings.get(GROWTH),
        Integer.MAX_VALUE,
        keepsRadius);
  }

  /** The seconds that a phase may take. */
  static double seconds(Settings settings) {
    return settings.get(SECONDS) > 0 ? settings.get(SECONDS) : Double.POSITIVE_INFINITY;
  }

  static int neighbourhoods(Settings settings, int usual) {
    return settings.get(NEIGHBOURHOODS) > 0 ? settings.get(NEIGHBOURHOODS) : usual;
  }

  /** Rejects a part that the preset has no place for, and a preset without its LP phase. */
  static void validate(Settings settings) {
    Preset preset = settings.get(PRESET);
    if (preset == Preset.LOGISTICS && !settings.get(LP_PHASE)) {
      throw clash(settings, LP_PHASE, "works inside the LP phase");
    }
    if (!preset.branchesInIntegerPhase() && settings.get(EMPTY) == Empty.INSTEAD) {
      throw clash(settings, EMPTY, "searches no neighbourhood after an integer master");
    }
    if (!preset.branchesInIntegerPhase() && settings.get(IMPROVEMENT_TEST)) {
      throw clash(settings, IMPROVEMENT_TEST, "searches no neighbourhood after an integer master");
    }
  }

  private static InputException clash(Settings settings, Option<?> option, String reason) {
    return new InputException(
        "the option %s=%s does not go with the preset %s, which %s"
            .formatted(
                option.key(),
                settings.values().get(option.key()),
                settings.values().get(PRESET.key()),
                reason),
        "Leave out one of the two.");
  }
}
