package org.hedgeway.dual.internal;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.ScenarioSolver.Price;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.dual.internal.scenario.Scenarios;
import org.hedgeway.engine.LinearModel;

/** Prices designs, each once, and reports the best. */
final class Designs {
  /** The numbers that the memory of priced designs may hold. */
  private static final int MOST_REMEMBERED = 5_000_000;

  /** How often in a row a polished design is priced again. */
  private static final int MOST_POLISHINGS = 4;

  /**
   * What is known of a design's expected total cost.
   *
   * @param guide what the search prunes by; see {@link Lagrangian.Sweep}
   * @param served whether it has a recourse in every scenario
   */
  record Worth(double bound, double guide, boolean served) {
    static final Worth INFEASIBLE =
        new Worth(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false);
  }

  private final StochasticProgram program;
  private final LinearModel first;
  private final SolveContext context;
  private final Scenarios scenarios;
  private final WholeProgram whole;
  private final Domain root;
  private final boolean byValue;
  private final boolean polishes;
  private final Map<DoubleBuffer, Worth> priced = new HashMap<>();
  private BiConsumer<double[], double[]> listener = (_, _) -> {};
  private Optional<double[]> incumbent = Optional.empty();
  private int polishings;
  private double best = Double.POSITIVE_INFINITY;
  private double cost = Double.POSITIVE_INFINITY;
  private double cutoff = Double.POSITIVE_INFINITY;

  Designs(
      StochasticProgram program,
      SolveContext context,
      Scenarios scenarios,
      Domain root,
      boolean byValue) {
    this.program = program;
    this.context = context;
    this.scenarios = scenarios;
    this.root = root;
    this.byValue = byValue;
    first = program.firstStage();
    whole = new WholeProgram(program, context, scenarios.subtrees());
    polishes =
        program.hasIntegerRecourse()
            && IntStream.range(0, first.columns())
                .anyMatch(j -> !first.integer()[j] && root.width(j) > 0);
  }

  /** Hears each design that is priced, with its recourse cost in the scenarios that have a copy. */
  void listen(BiConsumer<double[], double[]> newListener) {
    listener = newListener;
  }

  /** The value to beat: the best design's cost, in the scenario solver's model if that guides. */
  double best() {
    return best;
  }

  /** The cost of the best design that was reported. */
  double cost() {
    return cost;
  }

  /** A box with this bound is within the gap of the best design. */
  double cutoff() {
    return cutoff;
  }

  Optional<double[]> design() {
    return incumbent;
  }

  /** Whether the first stage has continuous columns and the recourse integer ones. */
  boolean polishes() {
    return polishes;
  }

  void trySafeDesign() {
    program.structure(SafeDesign.class).ifPresent(safe -> price(safe.design()));
  }

  /** Prices a design within the first stage's bounds, unless that was done before. */
  Worth price(double[] design) {
    Worth known = priced.get(DoubleBuffer.wrap(design));
    return known != null ? known : price(design, context.gap() / 20);
  }

  /** Prices it again, with each scenario solved to this gap. */
  Worth price(double[] design, double gap) {
    if (!Rounding.meetsRows(first, design)) {
      return Worth.INFEASIBLE;
    }
    context.monitor().count("pricedDesigns", 1);
    List<Price> prices = scenarios.price(design, gap);
    Worth worth = Worth.INFEASIBLE;
    if (prices.stream().allMatch(price -> price.bound() < Double.POSITIVE_INFINITY)) {
      worth = judge(design, prices);
    }
    double[] values = new double[scenarios.probabilities().length];
    Arrays.setAll(values, s -> prices.get(s).value());
    listener.accept(design, values);
    if (priced.size() > MOST_REMEMBERED / (design.length + 20)) {
      priced.clear();
    }
    priced.put(DoubleBuffer.wrap(design), worth);
    return worth;
  }

  private Worth judge(double[] design, List<Price> prices) {
    double[] p = scenarios.probabilities();
    double bound = first.cost(design);
    double value = bound;
    double total = bound;
    double size = Math.abs(bound);
    for (int s = 0; s < prices.size(); s++) {
      Price price = prices.get(s);
      if (s < p.length) {
        bound += p[s] * price.bound();
        size += p[s] * Math.abs(byValue ? price.value() : price.cost());
      }
      value += weighted(s, price.value());
      total += weighted(s, price.cost());
    }
    improve(byValue ? value : total, size);
    if (total < cost) {
      report(design, total, prices);
    }
    if (polishes && total < Double.POSITIVE_INFINITY) {
      polish(design, total, prices);
    }
    return new Worth(
        bound, byValue && Double.isFinite(value) ? value : bound, total < Double.POSITIVE_INFINITY);
  }

  /** Moves the continuous columns, and lets the recourse adapt to them as long as that pays. */
  private void polish(double[] design, double total, List<Price> prices) {
    Optional<WholeProgram.Found> found = whole.polished(root, design, prices);
    found.ifPresent(this::accept);
    if (found.isPresent()
        && found.get().cost() < total - context.gap() / 100 * Math.abs(total)
        && polishings < MOST_POLISHINGS) {
      polishings++;
      price(found.get().design());
      polishings--;
    }
  }

  /** A scenario of probability 0 costs nothing, but must be served. */
  private double weighted(int scenario, double amount) {
    double[] p = scenarios.probabilities();
    return scenario < p.length ? p[scenario] * amount : Double.isFinite(amount) ? 0 : amount;
  }

  /** Solves all scenarios together in a box, and keeps its best design. */
  WholeProgram.End finish(Domain box) {
    WholeProgram.End end = whole.solve(box);
    end.best().ifPresent(this::accept);
    return end;
  }

  private void accept(WholeProgram.Found found) {
    improve(found.cost(), Math.abs(first.cost(found.design())));
    if (found.cost() < cost) {
      report(found.design(), found.cost(), found.prices());
    }
  }

  private void improve(double value, double size) {
    if (value < best) {
      best = value;
      cutoff =
          Math.min(cutoff, value - 0.999 * context.gap() * Math.abs(value) - 1e-10 * size - 5e-13);
    }
  }

  private void report(double[] design, double total, List<Price> prices) {
    cost = total;
    incumbent = Optional.of(design);
    context
        .monitor()
        .design(design, total, new FoundRecourse(program.tree(), scenarios.subtrees(), prices));
  }
}
