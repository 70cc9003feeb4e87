package org.hedgeway.engine.support;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.engine.EngineException;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.Stop;

/**
 * Solves a MIP with a library, and passes on only solutions that hold with their integer columns
 * rounded.
 *
 * <p>Libraries take 1e-7 for a whole number, so {@code x <= 1e7 y} lets a unit of x through while y
 * counts as 0. Such a solution is rounded and its continuous columns are solved for again. If the
 * gap is then no longer met, the search is repeated with strict tolerances, and after that the
 * domain of the column at fault is split in three: below its rounded value, at it, and above it. A
 * fixed column cannot leak, so this ends with a true proof.
 *
 * <p>A badly scaled model reaches the library in the units of a {@link Scaling}. If it is unsafe
 * even then, the library's search only supplies solutions, and each box is bounded by a verified
 * LP.
 */
public final class VerifiedMip {
  private static final double FEASIBILITY = 1e-9;

  /**
   * A scaled model's solution that misses a row by more than rounding error is solved for again.
   */
  private static final double SCALED_FEASIBILITY = 1e-12;

  private static final String TOO_WIDE =
      "The model's numbers span too many magnitudes for a proof. Choose units that bring them"
          + " closer, or leave out the smallest quantities.";

  /** Typical costs within this range are left as they are. Others are brought to the middle one. */
  private static final double[] ORDINARY_COST = {0x1p-4, 0x1p4, 0x1p16};

  /** A box that is still to be searched, and a bound on the cost within it. */
  private record Part(double[] lower, double[] upper, double bound, boolean strict) {}

  private final MipSearch search;
  private final Simplex.Factory simplex;
  private final LinearModel model;
  private final MipSettings settings;
  private final Stop stop;
  private final MipListener listener;
  private final double unit;
  private final @Nullable Scaling scaling;

  /** Whether the bounds of the library's search, and its claims of infeasibility, are believed. */
  private final boolean trusted;

  private final Deque<Part> open = new ArrayDeque<>();
  private double @Nullable [] best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double closedBound = Double.POSITIVE_INFINITY;
  private long nodes;

  private VerifiedMip(
      MipSearch search,
      Simplex.Factory simplex,
      LinearModel original,
      MipSettings settings,
      Stop stop,
      MipListener listener) {
    this.search = search;
    this.simplex = simplex;
    this.settings = settings;
    this.stop = stop;
    this.listener = listener;
    Scaling units = Scaling.isSafe(original) ? null : new Scaling(original);
    LinearModel scaled = units == null ? original : units.apply(original);
    scaling = units;
    trusted = units == null || Scaling.isSafe(scaled);
    double typical = Models.costUnit(scaled);
    unit =
        typical < ORDINARY_COST[0] || typical > ORDINARY_COST[2] ? typical / ORDINARY_COST[1] : 1;
    double[] lower = original.lower().clone();
    double[] upper = original.upper().clone();
    for (int j = 0; j < lower.length; j++) {
      if (original.integer()[j]) {
        lower[j] = Math.ceil(lower[j] - FEASIBILITY) + 0.0;
        upper[j] = Math.floor(upper[j] + FEASIBILITY);
      }
    }
    model = original.withCosts(Models.times(original.costs(), 1 / unit)).withBounds(lower, upper);
  }

  /** Does what {@link Engine#mip} promises, with the two solvers of one library. */
  public static MipResult solve(
      MipSearch search,
      Simplex.Factory simplex,
      LinearModel model,
      MipSettings settings,
      Stop stop,
      MipListener listener) {
    return new VerifiedMip(search, simplex, model, settings, stop, listener).solve();
  }

  private MipResult solve() {
    open.push(new Part(model.lower(), model.upper(), Double.NEGATIVE_INFINITY, false));
    while (!open.isEmpty()) {
      Part part = open.pop();
      if (meetsGap(part.bound)) {
        closedBound = Math.min(closedBound, part.bound);
        continue;
      }
      MipResult result = explore(part);
      nodes += result.nodes();
      if (result.end() == MipResult.End.UNBOUNDED) {
        return withoutOptimum();
      }
      double[] solution = result.solution();
      if (solution != null) {
        offer(solution);
      }
      double bound = Math.max(part.bound, result.bound());
      if (result.end() == MipResult.End.INFEASIBLE) {
        continue;
      }
      if (meetsGap(bound)) {
        closedBound = Math.min(closedBound, bound);
      } else if (result.end() == MipResult.End.STOPPED || stop.requested() || solution == null) {
        return result(MipResult.End.STOPPED, overallBound(bound));
      } else if (part.strict) {
        split(part, bound, solution);
      } else {
        if (!trusted) {
          seekSolutions(bound);
        }
        open.push(new Part(part.lower, part.upper, bound, true));
      }
    }
    return result(
        best == null ? MipResult.End.INFEASIBLE : MipResult.End.OPTIMAL, overallBound(bestCost));
  }

  private MipResult explore(Part part) {
    LinearModel box = model.withBounds(part.lower, part.upper);
    if (Bounds.cross(box)) {
      return bare(MipResult.End.INFEASIBLE);
    }
    if (!trusted) {
      listener.progress(unit * overallBound(part.bound), nodes);
      nodes++;
      return asLp(box).orElseThrow(() -> new EngineException(TOO_WIDE));
    }
    if (box.columns() == 0 || part.strict && freeIntegers(part).findAny().isEmpty()) {
      return asLp(box)
          .orElseThrow(() -> new EngineException("The engine failed on a linear program."));
    }
    if (stop.requested()) {
      return bare(MipResult.End.STOPPED);
    }
    // The cost is computed again after rounding, which must not push the gap over the one asked.
    MipSettings narrower =
        new MipSettings(
            settings.gap() * (1 - 1e-4),
            settings.seed(),
            settings.interiorPoint(),
            settings.cuts());
    MipListener relay =
        new MipListener() {
          @Override
          public void solution(double[] values, double objective) {
            offer(values);
          }

          @Override
          public void progress(double bound, long count) {
            listener.progress(unit * overallBound(Math.max(bound, part.bound)), nodes + count);
          }
        };
    LinearModel exact = Models.substituted(Models.uncrossed(box));
    try {
      return plausible(run(exact, narrower, part.strict, relay), box);
    } catch (EngineException firstFailure) {
      if (freeIntegers(part).findAny().isEmpty()) {
        // The verified LP tries other settings, and can tell infeasible from unbounded by itself.
        return asLp(box).orElseThrow(() -> firstFailure);
      }
      // Large numbers can defeat the strict tolerances, as small ones do the usual.
      return plausible(run(exact, narrower, !part.strict, relay), box);
    }
  }

  /** Takes the solutions of the library's search, and nothing else that it says. */
  private void seekSolutions(double bound) {
    listener.progress(unit * overallBound(bound), nodes);
    MipListener relay =
        new MipListener() {
          @Override
          public void solution(double[] values, double objective) {
            offer(values);
          }
        };
    double[] solution;
    try {
      solution =
          run(Models.substituted(Models.uncrossed(model)), settings, false, relay).solution();
    } catch (EngineException failure) {
      // The search over verified LPs finds solutions too, only later.
      return;
    }
    if (solution != null) {
      offer(solution);
    }
  }

  /** The library's search, with the model and all solutions in the caller's units. */
  private MipResult run(LinearModel box, MipSettings how, boolean strict, MipListener relay) {
    Scaling units = scaling;
    if (units == null) {
      return search.run(box, how, strict, stop, relay);
    }
    MipListener unscaling =
        new MipListener() {
          @Override
          public void solution(double[] values, double objective) {
            relay.solution(units.unscaled(values), objective);
          }

          @Override
          public void progress(double bound, long count) {
            relay.progress(bound, count);
          }
        };
    return unscaled(search.run(units.apply(box), how, strict, stop, unscaling), units);
  }

  private static MipResult unscaled(MipResult result, Scaling units) {
    double[] x = result.solution();
    return x == null
        ? result
        : new MipResult(
            result.end(), units.unscaled(x), result.objective(), result.bound(), result.nodes());
  }

  /** Refuses a result that the best solution disproves. */
  private MipResult plausible(MipResult result, LinearModel box) {
    double[] x = best;
    if (x != null
        && (result.end() == MipResult.End.INFEASIBLE
            || result.bound() > bestCost + 1e-6 * (1 + Proofs.costSize(model, x)))
        && Proofs.feasible(box, x, FEASIBILITY)) {
      throw new EngineException("The engine ruled out a solution that it had found.");
    }
    return result;
  }

  /** With rational data, a feasible MIP whose relaxation is unbounded is itself unbounded. */
  private MipResult withoutOptimum() {
    if (best == null && Proofs.largest(model.costs()) > 0) {
      LinearModel costless = model.withCosts(new double[model.columns()]);
      MipResult.End end = solve(search, simplex, costless, settings, stop, MipListener.NONE).end();
      if (end != MipResult.End.OPTIMAL) {
        return bare(end);
      }
    }
    return asLp(model)
        .map(MipResult::end)
        .filter(end -> end != MipResult.End.OPTIMAL)
        .map(VerifiedMip::bare)
        .orElseThrow(() ->
            new EngineException("The engine found no optimum and no proof that there is none."));
  }

  /** Solves the relaxation scaled, and as it is if that fails or hides a broken row. */
  private Optional<MipResult> asLp(LinearModel box) {
    Scaling units = scaling;
    if (units == null) {
      return relaxation(box);
    }
    Optional<MipResult> scaled = relaxation(units.apply(box)).map(end -> unscaled(end, units));
    double[] x = scaled.isPresent() ? scaled.get().solution() : null;
    return scaled.isEmpty() || x != null && !Proofs.feasible(box, x, Proofs.LP_FEASIBILITY)
        ? relaxation(box)
        : scaled;
  }

  private Optional<MipResult> relaxation(LinearModel box) {
    try (LpSolver lp = VerifiedLp.relaxation(simplex, box)) {
      return switch (lp.solve(stop)) {
        case OPTIMAL ->
            Optional.of(
                new MipResult(
                    MipResult.End.OPTIMAL, lp.primal(), lp.objective(), lp.objective(), 0));
        case INFEASIBLE -> Optional.of(bare(MipResult.End.INFEASIBLE));
        case UNBOUNDED -> Optional.of(bare(MipResult.End.UNBOUNDED));
        case STOPPED -> Optional.of(bare(MipResult.End.STOPPED));
        case ITERATION_LIMIT, FAILED -> Optional.empty();
      };
    }
  }

  private void offer(double[] candidate) {
    double[] x = candidate.clone();
    round(x);
    if (model.cost(candidate) >= bestCost || Arrays.equals(x, best)) {
      return;
    }
    if (!holds(x)) {
      double[] lower = model.lower().clone();
      double[] upper = model.upper().clone();
      for (int j = 0; j < x.length; j++) {
        if (model.integer()[j]) {
          lower[j] = x[j];
          upper[j] = x[j];
        }
      }
      Optional<MipResult> repair = asLp(model.withBounds(lower, upper));
      x = repair.isPresent() ? repair.get().solution() : null;
      if (x == null) {
        return;
      }
      round(x);
    }
    if (model.cost(x) < bestCost) {
      best = x;
      bestCost = model.cost(x);
      listener.solution(x.clone(), unit * bestCost);
    }
  }

  /** Beside a huge column, a small row's miss shows only in the scaled model. */
  private boolean holds(double[] x) {
    Scaling units = scaling;
    return Proofs.feasible(model, x, FEASIBILITY)
        && (units == null
            || Proofs.feasible(units.apply(model), units.scaled(x), SCALED_FEASIBILITY));
  }

  private void round(double[] x) {
    for (int j = 0; j < x.length; j++) {
      if (model.integer()[j]) {
        x[j] = Math.clamp(Math.rint(x[j]), model.lower()[j], model.upper()[j]) + 0.0;
      }
    }
  }

  private void split(Part part, double bound, double[] x) {
    int column =
        freeIntegers(part)
            .boxed()
            .max(Comparator.comparingDouble(j -> Math.abs(x[j] - Math.rint(x[j]))))
            .orElseThrow(() ->
                new EngineException(
                    trusted
                        ? "The engine cannot reproduce its solution of a linear program."
                        : TOO_WIDE));
    double value = Math.clamp(Math.rint(x[column]), part.lower[column], part.upper[column]);
    double[][] ranges = {
      {value, value}, {part.lower[column], value - 1}, {value + 1, part.upper[column]}
    };
    for (double[] range : ranges) {
      Part child = new Part(part.lower.clone(), part.upper.clone(), bound, true);
      child.lower[column] = range[0];
      child.upper[column] = range[1];
      open.push(child);
    }
  }

  private IntStream freeIntegers(Part part) {
    return IntStream.range(0, model.columns())
        .filter(j -> model.integer()[j] && part.lower[j] < part.upper[j]);
  }

  private boolean meetsGap(double bound) {
    double[] x = best;
    return x != null
        && bestCost - bound
            <= settings.gap() * Math.abs(bestCost) + 5e-10 * Proofs.costSize(model, x) + 1e-12;
  }

  /** The bound over all parts, given that of the one being searched. */
  private double overallBound(double current) {
    double bound = Math.min(current, Math.min(closedBound, bestCost));
    for (Part part : open) {
      bound = Math.min(bound, part.bound);
    }
    return bound;
  }

  private MipResult result(MipResult.End end, double bound) {
    return new MipResult(end, best, unit * bestCost, unit * bound, nodes);
  }

  private static MipResult bare(MipResult.End end) {
    double bound =
        end == MipResult.End.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    return new MipResult(end, null, Double.POSITIVE_INFINITY, bound, 0);
  }
}
