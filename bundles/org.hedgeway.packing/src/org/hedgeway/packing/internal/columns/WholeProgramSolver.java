package org.hedgeway.packing.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.core.Extension;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.packing.internal.program.Column;
import org.hedgeway.packing.internal.program.PackingData;

/**
 * Column generation on the extensive form (Wang's CG-DEP). That form is itself a packing problem:
 * it has a copy of each item for each scenario, a pattern uses all copies of its items, and an
 * offer uses its own scenario's and earns its reward times the probability.
 */
public final class WholeProgramSolver implements Solver {
  private static final Option<Boolean> EXACT_FINISH =
      Option.flag(
          "packing-columns.exact-finish",
          true,
          "Whether to solve again with every column that could improve the design. Without this it is the published heuristic, whose only bound is that of the LP.");
  private static final Option<Boolean> DELETION =
      Option.flag(
          "packing-columns.column-deletion",
          false,
          "Whether the LP drops unprofitable columns once it has over three for each row.");

  /** About what a row or an entry of the whole program takes, in all its copies. */
  private static final long BYTES_PER_ENTRY = 100;

  @Override
  public String id() {
    return "packing-columns";
  }

  @Override
  public String description() {
    return "Solves set packing by generating the offers of all scenarios in one linear program.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(EXACT_FINISH, DELETION);
  }

  @Override
  public boolean uses(Extension part) {
    return false;
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public boolean exact(Settings settings) {
    return settings.get(EXACT_FINISH);
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.twoStage(Capabilities.Feature.INTEGER_RECOURSE);
  }

  @Override
  public Optional<String> refusal(StochasticProgram program) {
    return program.structure(PackingData.class).isPresent()
        ? Optional.empty()
        : Optional.of("it is not a set packing problem");
  }

  @Override
  public List<String> preferredEngines() {
    return List.of("highs");
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    PackingData data = program.structure(PackingData.class).orElseThrow();
    requireRoom(data);
    int items = data.items().size();
    int count = data.scenarios().size();
    List<Column> patterns = new ArrayList<>();
    for (Column pattern : data.patterns().columns()) {
      int[] rows = IntStream.range(0, count).flatMap(s -> copies(pattern, s * items)).toArray();
      patterns.add(Column.of(pattern.id(), pattern.reward(), rows));
    }
    List<Column> offers = new ArrayList<>();
    int[] firstOffer = new int[count + 1];
    firstOffer[0] = patterns.size();
    for (int s = 0; s < count; s++) {
      for (Column offer : data.offers().get(s).columns()) {
        double reward = program.tree().probability(s) * offer.reward();
        int[] rows = copies(offer, s * items).toArray();
        offers.add(Column.of(patterns.size() + offers.size(), reward, rows));
      }
      firstOffer[s + 1] = patterns.size() + offers.size();
    }
    Packing packing = new Packing(items * count);
    List<Column> start = packing.undecided(patterns);
    Pricing pricing = Pricing.of(packing.undecided(offers));
    int width = data.width();
    packing.onProgress(() -> report(packing, firstOffer, width, context.monitor()));
    Settings settings = context.settings();
    ColumnGeneration.Plan plan =
        new ColumnGeneration.Plan(settings.get(EXACT_FINISH), settings.get(DELETION), false);
    Counter.Tally tally = new Counter.Tally();
    new ColumnGeneration(context.engine(), plan, context.seed(), tally)
        .solve(packing, start, pricing, context.gap(), context.stop());
    tally.drain().forEach(context.monitor()::count);
    return Outcome.FINISHED;
  }

  private static IntStream copies(Column column, int firstRow) {
    return Arrays.stream(column.items()).map(item -> firstRow + item);
  }

  private static void requireRoom(PackingData data) {
    long perScenario = data.items().size() + entries(data.patterns());
    long size =
        perScenario * data.scenarios().size()
            + data.offers().stream().mapToLong(WholeProgramSolver::entries).sum();
    if (size > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY)) {
      throw new InputException(
          "the whole program has " + size + " rows and entries, too many for the memory",
          "Use the solver d3, which takes the scenarios one by one.");
    }
  }

  private static long entries(PackingData.Sets sets) {
    return sets.columns().stream().mapToLong(column -> column.items().length).sum();
  }

  private static void report(Packing packing, int[] firstOffer, int width, Monitor monitor) {
    double[] taken = packing.indicator(0, firstOffer[firstOffer.length - 1]);
    monitor.design(
        Arrays.copyOf(taken, firstOffer[0]),
        -packing.value(),
        _ ->
            s -> {
              double[] own = Arrays.copyOfRange(taken, firstOffer[s], firstOffer[s + 1]);
              return Optional.of(
                  new RecourseWitness.Certificate(Arrays.copyOf(own, width), new double[0]));
            });
    monitor.bound(-packing.bound());
  }
}
