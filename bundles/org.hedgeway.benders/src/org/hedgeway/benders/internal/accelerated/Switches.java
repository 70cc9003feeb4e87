package org.hedgeway.benders.internal.accelerated;

import java.util.List;
import org.hedgeway.benders.internal.duals.Rule;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;

/** The options of the accelerated method. */
final class Switches {
  /** How the master holds the retained and the created scenarios. */
  enum Partial {
    PROJECTED,
    FLOWS,
    OFF
  }

  /** The choice among optimal duals, and of the core point. */
  enum CutChoice {
    PLAIN(Rule.PLAIN),
    MAGNANTI_WONG(Rule.MAGNANTI_WONG),
    FIXING_STATIC(Rule.VARIABLE_FIXING),
    FIXING_MOVING(Rule.VARIABLE_FIXING),
    PAPADAKOS(Rule.PLAIN),
    SHERALI_LUNDAY(Rule.SHERALI_LUNDAY);

    final Rule rule;

    CutChoice(Rule rule) {
      this.rule = rule;
    }
  }

  /** What cuts off an infeasible design. */
  enum Infeasibility {
    FEASIBILITY_CUTS,
    NO_GOOD,
    COMBINATORIAL
  }

  /** Where the warm start begins. */
  enum Start {
    PEAK,
    CORE,
    OFF
  }

  /** Which solutions of the restricted master the heuristic prices. */
  enum Pool {
    BEST,
    ALL,
    OFF
  }

  private static final String PREFIX = "accelerated.";

  static final Option<Boolean> LP_PHASE =
      flag("lp-phase", true, "cut the master's LP relaxation before the tree");
  static final Option<Double> LP_GAP =
      Option.number(PREFIX + "lp-gap", 0.003, 0, 1, "The relative gap at which the LP phase ends.");
  static final Option<Integer> LP_ROUNDS =
      Option.integer(PREFIX + "lp-rounds", 1000, 1, 1_000_000, "The most rounds of the LP phase.");
  static final Option<Integer> GROUPS =
      Option.integer(
          PREFIX + "groups",
          256,
          1,
          1024,
          "The most cost columns of the master, rounded up to a power of two. More scenarios share them.");
  static final Option<Partial> PARTIAL =
      Option.choice(
          PREFIX + "partial",
          Partial.PROJECTED,
          "Partial decomposition: whether the master holds some scenarios by their cuts at every node, by their own columns and rows, or not at all.");
  static final Option<Integer> RETAINED =
      Option.integer(
          PREFIX + "retained", 2, 0, 64, "The scenarios that the master retains, by row covering.");
  static final Option<Integer> CREATED =
      Option.integer(
          PREFIX + "created", 1, 0, 64, "The mean scenarios that are created for the master.");
  static final Option<Boolean> MASTER_STRONG =
      flag("master-strong", true, "hold the master's own scenarios to the strong inequalities");
  static final Option<Boolean> PATH_BOUND =
      flag("path-bound", true, "bound each scenario's cost by its shortest paths");
  static final Option<Boolean> LOWER_BOUNDING =
      flag("lower-bounding", true, "add the lower bounding function to the master");
  static final Option<Boolean> CUTSETS =
      flag("cutsets", true, "separate lifted cover and cardinality inequalities in the LP phase");
  static final Option<Boolean> CONNECTIVITY =
      flag("connectivity", true, "add the cardinality and transit rows of each node to the master");
  static final Option<Boolean> LP_BALANCE =
      flag("lp-balance", false, "steer the first rounds by equal capacity at transit nodes");
  static final Option<Boolean> STRONG =
      flag("strong", true, "hold the subproblems to the strong inequalities");
  static final Option<Boolean> FLOW_PACKS =
      flag("flow-packs", true, "separate flow pack inequalities in the LP phase's subproblems");
  static final Option<CutChoice> CUT =
      Option.choice(
          PREFIX + "cut",
          CutChoice.FIXING_MOVING,
          "How a subproblem chooses among its optimal duals.");
  static final Option<Infeasibility> INFEASIBILITY =
      Option.choice(
          PREFIX + "infeasibility",
          Infeasibility.COMBINATORIAL,
          "What cuts off an infeasible design: a feasibility cut, or with dummy arcs a no-good or a strong combinatorial cut.");
  static final Option<Start> WARM_START =
      Option.choice(
          PREFIX + "warm-start",
          Start.PEAK,
          "Whether the first rounds are deflected towards a design for the peak demands, towards the core point, or not at all.");
  static final Option<Boolean> RESTORE =
      flag("restore", true, "repair an infeasible point of the warm start by the restoring LP");
  static final Option<Pool> HEURISTIC =
      Option.choice(
          PREFIX + "heuristic",
          Pool.BEST,
          "Whether fix-and-optimise prices the best solution of each restricted master, all its solutions, or does not run.");
  static final Option<Integer> HEURISTIC_NODES =
      Option.integer(
          PREFIX + "heuristic-nodes",
          200,
          1,
          1_000_000,
          "The most nodes of each restricted master.");
  static final Option<Boolean> ROOT_BRANCHING =
      flag(
          "root-branching",
          true,
          "branch first on the columns that the LP phase left near a bound");
  static final Option<Boolean> REDUCED_COSTS =
      flag("reduced-cost-fixing", true, "fix columns by their reduced costs");
  static final Option<Boolean> PIN_POTENTIALS =
      flag("pin-potentials", true, "drop one balance row of each commodity from the engine's LPs");
  static final Option<Boolean> DROP_LOOPS =
      flag("drop-loops", true, "close the arcs from a node to itself");
  static final Option<Boolean> MERGE =
      flag("merge-commodities", true, "merge commodities with the same ends and costs");
  static final Option<Boolean> CLEAN_UP =
      flag("clean-up", true, "drop idle cuts, and the subproblems' added rows, after the LP phase");
  static final Option<Boolean> OWN_ORACLE =
      flag("own-oracle", true, "solve scenarios by the problem's own simplex where that can");

  static final List<Option<?>> ALL =
      List.of(
          LP_PHASE,
          LP_GAP,
          LP_ROUNDS,
          GROUPS,
          PARTIAL,
          RETAINED,
          CREATED,
          MASTER_STRONG,
          PATH_BOUND,
          LOWER_BOUNDING,
          CUTSETS,
          CONNECTIVITY,
          LP_BALANCE,
          STRONG,
          FLOW_PACKS,
          CUT,
          INFEASIBILITY,
          WARM_START,
          RESTORE,
          HEURISTIC,
          HEURISTIC_NODES,
          ROOT_BRANCHING,
          REDUCED_COSTS,
          PIN_POTENTIALS,
          DROP_LOOPS,
          MERGE,
          CLEAN_UP,
          OWN_ORACLE);

  private Switches() {}

  private static Option<Boolean> flag(String name, boolean value, String deed) {
    return Option.flag(PREFIX + name, value, "Whether to " + deed + ".");
  }

  /**
   * A part that is on by default goes off with what it needs. One that the user has asked for does
   * not.
   *
   * @throws InputException if the user asks for a part, and turns off what it needs
   */
  static void validate(Settings settings) {
    require(
        settings, LP_PHASE, CUTSETS, LP_BALANCE, FLOW_PACKS, WARM_START, HEURISTIC, ROOT_BRANCHING);
    require(settings, WARM_START, RESTORE);
    require(settings, PARTIAL, RETAINED, CREATED, MASTER_STRONG);
  }

  private static void require(Settings settings, Option<?> needed, Option<?>... parts) {
    for (Option<?> part : parts) {
      if (settings.values().containsKey(part.key())
          && !isOff(settings, part)
          && isOff(settings, needed)) {
        throw new InputException(
            "the option %s=%s needs the part that %s=%s turns off"
                .formatted(
                    part.key(),
                    settings.values().get(part.key()),
                    needed.key(),
                    settings.values().get(needed.key())),
            "Leave out one of the two.");
      }
    }
  }

  private static boolean isOff(Settings settings, Option<?> option) {
    return List.of(false, 0, Partial.OFF, Start.OFF, Pool.OFF).contains(settings.get(option));
  }
}
