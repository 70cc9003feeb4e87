package org.hedgeway.dual.internal;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.dual.internal.Plan.Multipliers;
import org.hedgeway.dual.internal.Plan.Order;
import org.hedgeway.dual.internal.Plan.Skipping;

/** A preset of the one {@link DualSearch}: the same options, under its own prefix and defaults. */
abstract class TreeSolver extends ScenarioDecomposition {
  private final Option<Form> form;
  private final Option<Multipliers> multipliers;
  private final Option<Skipping> skipping;
  private final Option<Order> order;
  private final Option<Integer> steps;
  private final Option<Integer> stepsPerLevel;
  private final Option<Double> interval;
  private final Option<Boolean> finish;
  private final Option<Boolean> rootOnly;

  TreeSolver(String prefix, Form usualForm, Skipping usualSkipping) {
    super(prefix);
    form =
        Option.choice(
            prefix + ".form",
            usualForm,
            "The rows that tie the copies together: the first equals the mean (constant), or each equals the next (matrix).");
    multipliers =
        Option.choice(
            prefix + ".multipliers", Multipliers.BUNDLE, "How the multipliers of those rows move.");
    skipping =
        Option.choice(
            prefix + ".skipping",
            usualSkipping,
            "Whether nodes above a moving depth go without a bound (on), or with one at no multipliers (fresh). Auto is on for subgradient steps only.");
    order =
        Option.choice(
            prefix + ".order",
            Order.AUTO,
            "Which node comes next. Auto is depth first for subgradient steps only.");
    steps =
        Option.integer(
            prefix + ".steps", 5, 1, 1_000_000, "How many subgradient iterations the root gets.");
    stepsPerLevel =
        Option.integer(
            prefix + ".steps-per-level",
            2,
            0,
            1_000_000,
            "How many more a node gets for each level of its depth.");
    interval =
        Option.number(
            prefix + ".interval",
            1e-4,
            1e-9,
            1,
            "The share of a continuous column's range below which its interval is not split.");
    finish =
        Option.flag(
            prefix + ".finish",
            true,
            "Whether a box that is not split further goes to the engine with all scenarios. If not, it may leave a gap.");
    rootOnly =
        Option.flag(
            prefix + ".root-only", false, "Whether to end with the Lagrangian bound of the root.");
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> all =
        new ArrayList<>(
            List.of(
                form,
                multipliers,
                skipping,
                order,
                steps,
                stepsPerLevel,
                interval,
                finish,
                rootOnly));
    all.addAll(super.options());
    return all;
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public boolean exact(Settings settings) {
    return settings.get(finish) && !settings.get(rootOnly) && !limitsScenarios(settings);
  }

  @Override
  Outcome solve(Parts parts) {
    Settings settings = parts.context().settings();
    boolean published = settings.get(multipliers) == Multipliers.SUBGRADIENT;
    Skipping usualSkipping = published ? Skipping.ON : Skipping.OFF;
    Order usualOrder = published ? Order.DEPTH_FIRST : Order.BEST_BOUND;
    Plan plan =
        new Plan(
            settings.get(form),
            settings.get(multipliers),
            settings.get(skipping) == Skipping.AUTO ? usualSkipping : settings.get(skipping),
            settings.get(order) == Order.AUTO ? usualOrder : settings.get(order),
            settings.get(steps),
            settings.get(stepsPerLevel),
            settings.get(interval),
            settings.get(finish),
            settings.get(rootOnly));
    return new DualSearch(parts, plan).run();
  }
}
