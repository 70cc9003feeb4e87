package org.hedgeway.dual.internal;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.solver.Outcome;

/** Progressive hedging: a heuristic whose prices give a valid bound. */
public final class ProgressiveHedgingSolver extends ScenarioDecomposition {
  private static final String ID = "progressive-hedging";
  private static final Option<Integer> ROUNDS =
      Option.integer(ID + ".rounds", 50, 0, 1_000_000, "The most rounds before columns are fixed.");
  private static final Option<Double> PENALTY =
      Option.number(
          ID + ".penalty",
          1,
          1e-6,
          1e3,
          "A factor on the penalty for leaving the mean, which is set from the first round.");
  private static final Option<Boolean> FIX =
      Option.flag(
          ID + ".fix", true, "Whether integer columns are then fixed until the scenarios agree.");

  public ProgressiveHedgingSolver() {
    super(ID);
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "A heuristic that draws the scenarios' own designs together, with a Lagrangian bound.";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> all = new ArrayList<>(List.of(ROUNDS, PENALTY, FIX));
    all.addAll(super.options());
    return all;
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  Outcome solve(Parts parts) {
    Settings settings = parts.context().settings();
    return Hedging.run(parts, settings.get(ROUNDS), settings.get(PENALTY), settings.get(FIX));
  }
}
