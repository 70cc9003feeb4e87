package org.hedgeway.network.internal.planes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.core.structure.Separation.Found;
import org.hedgeway.core.structure.Separation.Inequality;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.network.internal.cuts.Family;
import org.hedgeway.network.internal.single.CuttingLp;

/**
 * Chouman's cutting-plane loop. Phase 1 separates the strong inequalities and the cutsets around
 * single nodes until the bound stalls. Phase 2 tries partitions into sets of 2, 3, ... nodes, and
 * perturbs each. They alternate while phase 2 gains. An integral optimum ends the loop at once.
 */
final class CuttingLoop {
  /** Hears what the loop does. */
  interface Observer {
    /** The relaxation has a new optimum. */
    void solved();

    /** A violated inequality has been found. */
    default void found(Inequality inequality) {}

    /** The loop ends at a bound that reaches this. */
    default double cutoff() {
      return Double.POSITIVE_INFINITY;
    }
  }

  private static final double INTEGRALITY = 1e-6;

  private final CuttingLp lp;
  private final SolveContext context;
  private final Settings settings;
  private final Monitor monitor;
  private final Observer observer;
  private final int arcs;
  private final List<Separation> separations = new ArrayList<>();
  private LpStatus status = LpStatus.OPTIMAL;
  private long dropped;

  CuttingLoop(
      StochasticProgram program,
      SolveContext context,
      CuttingLp lp,
      Set<Family> families,
      Observer observer) {
    this.lp = lp;
    this.context = context;
    this.observer = observer;
    settings = context.settings();
    monitor = context.monitor();
    arcs = program.firstStage().columns();
    Separation.Scope scope =
        new Separation.Scope(
            Separation.Space.EXTENDED,
            0,
            families.stream().map(Family::id).collect(Collectors.toSet()));
    context
        .separators()
        .forEach(separator -> separator.open(program, context, scope).ifPresent(separations::add));
  }

  /** Solves the relaxation as it is. */
  LpStatus solve() {
    long start = System.nanoTime();
    status = lp.solve();
    monitor.time("lp", (System.nanoTime() - start) * 1e-9);
    monitor.count("lpSolves", 1);
    monitor.count("droppedCuts", lp.dropped() - dropped);
    dropped = lp.dropped();
    if (status == LpStatus.OPTIMAL) {
      observer.solved();
    }
    return status;
  }

  /** Cuts from the relaxation's optimum until the bound is at least the strong LP's. */
  LpStatus runAtRoot(boolean advanced) {
    runAtNode();
    for (int pass = settings.get(LoopOptions.PASSES); advanced && pass > 0 && goesOn(); pass--) {
      double before = lp.bound();
      monitor.count("passes", 1);
      trySets();
      if (!hasGained(before)) {
        break;
      }
      trySingletons();
    }
    // A stall can leave strong inequalities violated.
    while (round((separation, point) -> separation.separate(point, 0))) {
      monitor.count("closingRounds", 1);
    }
    return status;
  }

  /** Phase 1 alone, from the relaxation's optimum. */
  LpStatus runAtNode() {
    status = LpStatus.OPTIMAL;
    trySingletons();
    return status;
  }

  /** Whether a point opens each arc wholly or not at all. */
  static boolean isIntegral(double[] point, int arcs) {
    return Arrays.stream(point, 0, arcs).allMatch(y -> Math.abs(y - Math.rint(y)) <= INTEGRALITY);
  }

  private void trySingletons() {
    double before = Double.NEGATIVE_INFINITY;
    while (hasGained(before)) {
      before = lp.bound();
      if (round((separation, point) -> separation.separate(point, 1))) {
        monitor.count("singletonRounds", 1);
      }
    }
  }

  private void trySets() {
    int nodes = separations.stream().mapToInt(Separation::elements).max().orElse(0);
    int wanted = settings.get(LoopOptions.LARGEST_SET);
    int largest = wanted > 0 ? Math.min(wanted, nodes - 1) : Math.ceilDiv(nodes, 3);
    for (int size = 2; size <= largest && goesOn(); size++) {
      int members = size;
      if (round((separation, point) -> separation.partition(point, members))) {
        monitor.count("partitionRounds", 1);
      }
      for (int left = settings.get(LoopOptions.PERTURBATIONS); left > 0; left--) {
        if (round(Separation::perturb)) {
          monitor.count("perturbationRounds", 1);
        }
      }
    }
  }

  /** Separates, and solves again if that has found anything. Returns whether the optimum moved. */
  private boolean round(BiFunction<Separation, double[], Found> search) {
    if (!goesOn()) {
      return false;
    }
    long start = System.nanoTime();
    double[] point = lp.point();
    boolean changed = false;
    for (Separation separation : separations) {
      changed |= add(search.apply(separation, lp.point()));
    }
    monitor.time("separation", (System.nanoTime() - start) * 1e-9);
    return changed && solve() == LpStatus.OPTIMAL && !Arrays.equals(point, lp.point());
  }

  private boolean add(Found found) {
    boolean changed = found.newColumns() > 0 || !found.definitions().isEmpty();
    if (changed) {
      lp.addAuxiliaries(found.newColumns(), found.definitions());
      monitor.count("auxiliaryColumns", found.newColumns());
    }
    for (Inequality inequality : found.inequalities()) {
      if (lp.add(inequality.cut())) {
        changed = true;
        monitor.count(inequality.counter(), 1);
        observer.found(inequality);
      }
    }
    return changed;
  }

  private boolean hasGained(double before) {
    return goesOn() && lp.bound() - before > settings.get(LoopOptions.LEAST_GAIN);
  }

  private boolean goesOn() {
    return status == LpStatus.OPTIMAL
        && lp.bound() < observer.cutoff()
        && !isIntegral(lp.point(), arcs)
        && !context.stop().requested();
  }
}
