package org.hedgeway.packing.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.hedgeway.packing.internal.program.Column;
import org.hedgeway.packing.internal.program.PackingData;

/**
 * The scenario solver of dual decomposition: the LP starts with the patterns, and the scenario's
 * offers are generated.
 */
public final class ScenarioColumns implements ScenarioSolver {
  private enum Method {
    AUTO,
    ENGINE,
    MIP
  }

  private static final Option<Method> METHOD =
      Option.choice(
          "set-packing.scenarios",
          Method.AUTO,
          "How dual decomposition solves a scenario: by column generation with a dense simplex and bit masks for up to 512 items, by column generation in the engine, or as a general MIP.");
  private static final Option<Boolean> EXACT_FINISH =
      Option.flag(
          "set-packing.exact-finish",
          true,
          "Whether a scenario is solved again with every column that could improve it. Without this, dual decomposition is the published heuristic and may miss the optimum.");
  private static final Option<Boolean> DELETION =
      Option.flag(
          "set-packing.column-deletion",
          true,
          "Whether a scenario's LP drops unprofitable columns once it has over three for each item.");
  private static final Option<Boolean> CONFLICTS =
      Option.flag(
          "set-packing.conflict-checks",
          true,
          "Whether nodes and columns that overlap a pattern which is taken are dropped before any LP.");

  /** The options of the family. */
  public static final List<Option<?>> OPTIONS = List.of(METHOD, EXACT_FINISH, DELETION, CONFLICTS);

  private static final int MOST_ITEMS_FOR_OWN = 512;

  /** With more ways to pack a scenario its search slows, and integer L-shaped cuts do better. */
  private static final double MOST_PACKINGS = 200_000;

  /**
   * Up to here the search by masks is the better bet for a deterministic problem of any density.
   */
  private static final int FEW_ITEMS = 64;

  private record Source(PackingData data, ColumnGeneration.Plan plan, boolean checksConflicts)
      implements Factory {
    @Override
    public ScenarioSolver open(Engine engine) {
      return new ScenarioColumns(this, engine);
    }

    @Override
    public boolean prunesByValue() {
      return !plan.exactFinish();
    }

    @Override
    public boolean excludes(double[] lower, double[] upper) {
      return checksConflicts
          && !new Packing(data.items().size()).settle(data.patterns().columns(), lower);
    }

    @Override
    public boolean recommended() {
      boolean small = data.width() == 0 && data.items().size() <= FEW_ITEMS;
      return plan.exactFinish() && plan.own() && (small || data.packings() <= MOST_PACKINGS);
    }
  }

  private final PackingData data;
  private final boolean checksConflicts;
  private final int width;
  private final Counter.Tally tally = new Counter.Tally();
  private final ColumnGeneration generation;

  private ScenarioColumns(Source source, Engine engine) {
    data = source.data();
    checksConflicts = source.checksConflicts();
    width = data.width();
    generation = new ColumnGeneration(engine, source.plan(), 0, tally);
  }

  /** The program with this scenario solver, unless the settings want none, and with a prover. */
  public static StochasticProgram attach(
      StochasticProgram program, PackingData data, Settings settings) {
    Method method = settings.get(METHOD);
    boolean own = method == Method.AUTO && data.items().size() <= MOST_ITEMS_FOR_OWN;
    ColumnGeneration.Plan plan =
        new ColumnGeneration.Plan(settings.get(EXACT_FINISH), settings.get(DELETION), own);
    int width = data.width();
    StochasticProgram proven =
        data.items().size() <= MOST_ITEMS_FOR_OWN && width > 0
            ? program.with(new OfferProver(data, width))
            : program;
    return method == Method.MIP
        ? proven
        : proven.with(new Source(data, plan, settings.get(CONFLICTS)));
  }

  @Override
  public Solution solve(
      int node, double[] costs, double[] lower, double[] upper, double gap, Stop stop) {
    Packing packing = new Packing(data.items().size());
    List<Column> free = new ArrayList<>();
    for (Column pattern : data.patterns().columns()) {
      int i = pattern.id();
      Column priced = pattern.withReward(-costs[i]);
      if (lower[i] > 0 && (upper[i] < 1 || !packing.settle(priced))) {
        return Solution.INFEASIBLE;
      }
      if (lower[i] <= 0 && upper[i] >= 1) {
        free.add(priced);
      }
    }
    pack(packing, free, node, gap, stop);
    return new Solution(-packing.bound(), -packing.value(), packing.indicator(0, costs.length));
  }

  @Override
  public Price price(int node, double[] design, double gap, Stop stop) {
    Packing packing = new Packing(data.items().size());
    if (!packing.settle(data.patterns().columns(), design)) {
      return Price.INFEASIBLE;
    }
    pack(packing, List.of(), node, gap, stop);
    double cost = -packing.value();
    return new Price(-packing.bound(), cost, cost, packing.indicator(design.length, width));
  }

  private void pack(Packing packing, List<Column> patterns, int node, double gap, Stop stop) {
    List<Column> start = candidates(packing, patterns);
    List<Column> offers = candidates(packing, data.offers().get(node).columns());
    generation.solve(packing, start, Pricing.of(offers), gap, stop);
  }

  private List<Column> candidates(Packing packing, List<Column> columns) {
    List<Column> open = packing.undecided(columns);
    if (checksConflicts) {
      int before = open.size();
      open.removeIf(packing::overlapsSettled);
      tally.add(Counter.COLUMNS_IN_CONFLICT, before - open.size());
    }
    return open;
  }

  @Override
  public Map<String, Long> drainCounters() {
    return tally.drain();
  }
}
