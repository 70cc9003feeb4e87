package org.hedgeway.search.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/**
 * The LP of the node at hand: a model, the cuts that matter here, and a pool of all the others.
 * Every bound and every infeasibility that it reports has been verified by a {@link DualBound}.
 */
public final class Relaxation implements NodeLp, AutoCloseable {
  /** A cut of length 1 is violated if it is missed by more than this. */
  private static final double VIOLATION = 5e-8;

  private static final int POOL_CUTS_PER_ROUND = 25;

  /** A slack cut leaves the LP after this many solves. */
  private static final int IDLE_SOLVES = 4;

  /** The entries of the cuts that are kept in the LP. */
  private static final long MOST_KEPT_ENTRIES = 3_000_000;

  private static final int POOLED = -1;

  /** How many cuts stay in the LP, or {@link #POOLED}. */
  private final int mostKept;

  private final double unit;
  private final Stop stop;
  private final CutPool pool;
  private final CutLp lp;
  private final List<Cut> waiting = new ArrayList<>();
  private List<Cut> localRows = List.of();
  private double[] point = new double[0];
  private double[] duals = new double[0];
  private DualBound bound = new DualBound(Double.NEGATIVE_INFINITY, new double[0]);
  private long work;
  private long dropped;

  /**
   * A relaxation with no cuts.
   *
   * @param unit a typical cost, by which the objective is divided inside
   * @param dense whether to use the dense simplex, and the engine only when that fails
   */
  public Relaxation(LinearModel model, double unit, boolean dense, Engine engine, Stop stop) {
    this(model, unit, dense, POOLED, engine, stop);
  }

  private Relaxation(
      LinearModel model, double unit, boolean dense, int mostKept, Engine engine, Stop stop) {
    this.unit = unit;
    this.stop = stop;
    this.mostKept = mostKept;
    pool = new CutPool(mostKept == POOLED ? model.columns() : 0);
    lp =
        new CutLp(
            model.withCosts(Arrays.stream(model.costs()).map(c -> c / unit).toArray()),
            dense,
            engine);
  }

  /**
   * A relaxation in the engine with no pool, for a wide model with sparse cuts. Its cuts stay in
   * the LP until there are more than so many, or they fill their memory. Then the slack ones go.
   */
  public static Relaxation keeping(LinearModel model, int mostCuts, Engine engine, Stop stop) {
    return new Relaxation(model, model.costUnit(), false, mostCuts, engine, stop);
  }

  /**
   * Adds a globally valid cut.
   *
   * @return whether it cuts off the last optimum
   */
  public boolean add(Cut cut) {
    Cut row = normalised(cut);
    if (mostKept == POOLED) {
      pool.add(row);
    }
    boolean violated = point.length < lp.model().columns() || row.violation(point) > VIOLATION;
    if (violated) {
      waiting.add(row);
    }
    return violated;
  }

  @Override
  public boolean addAll(List<Cut> cuts) {
    boolean violated = false;
    for (Cut cut : cuts) {
      violated |= add(cut);
    }
    return violated;
  }

  /** Adds continuous columns in [0, 1] with no cost, and the rows that tie them to the others. */
  public void addAuxiliaries(int count, List<Cut> definitions) {
    for (int j = 0; j < count && mostKept == POOLED; j++) {
      pool.addColumn();
    }
    lp.addAuxiliaries(count);
    addAll(definitions);
  }

  /** Adds a column with entries in the model's own rows, and returns its index. */
  public int addColumn(
      double cost, double low, double high, boolean whole, int[] rows, double[] values) {
    if (mostKept == POOLED) {
      pool.addColumn();
    }
    return lp.addColumn(cost / unit, low, high, whole, rows, values);
  }

  /** Solves over all cuts of the pool: OPTIMAL, INFEASIBLE, STOPPED or FAILED. */
  @Override
  public LpStatus solve() {
    dropIdle();
    while (true) {
      lp.addCuts(waiting);
      waiting.clear();
      CutLp.Answer answer = lp.solve(stop);
      work += (answer.iterations() + 4L) * lp.size() / 4 + (long) pool.size() * point.length / 16;
      duals = answer.multipliers();
      if (answer.status() != LpStatus.OPTIMAL) {
        return answer.status();
      }
      point = answer.point();
      for (Cut cut : violatedInPool()) {
        if (!lp.contains(cut)) {
          waiting.add(cut);
        }
      }
      if (waiting.isEmpty()) {
        bound = lp.bound(duals);
        lp.tightCuts().forEach(pool::touch);
        return LpStatus.OPTIMAL;
      }
      if (stop.requested()) {
        return LpStatus.STOPPED;
      }
    }
  }

  @Override
  public double[] point() {
    return point;
  }

  @Override
  public double bound() {
    return unit * bound.value();
  }

  /** The price of one of the model's own rows: its dual, or its entry in the Farkas ray. */
  public double multiplier(int row) {
    return unit * duals[row];
  }

  @Override
  public double lower(int column) {
    return lp.lower()[column];
  }

  @Override
  public double upper(int column) {
    return lp.upper()[column];
  }

  @Override
  public boolean isInteger(int column) {
    return lp.model().integer()[column];
  }

  @Override
  public int columns() {
    return lp.model().columns();
  }

  /** The arithmetic done so far, in rough operations. It never depends on the clock. */
  public long work() {
    return work;
  }

  /** How often the LP had to be solved again from nothing by the engine. */
  public long fallbacks() {
    return lp.fallbacks();
  }

  @Override
  public double reducedCost(int column) {
    return unit * bound.reducedCosts()[column];
  }

  @Override
  public double probe(Box box, int pivots) {
    work += (long) pivots * lp.size() / 4;
    return unit * lp.probe(box, pivots, stop);
  }

  @Override
  public WarmStart warmStart() {
    return lp.warmStart();
  }

  /** Forgets the cuts that the LP has dropped as idle, and returns their number. */
  public int forgetIdleCuts() {
    return pool.retain(cut -> lp.contains(cut) || waiting.contains(cut));
  }

  /** Moves to a region between searches. Returns false if its box is empty. */
  public boolean enter(Region region) {
    return enter(region, WarmStart.NONE);
  }

  @Override
  public boolean enter(Region region, Start start) {
    List<Cut> left = localRows;
    localRows = region.rows();
    lp.restore((WarmStart) start, left, localRows, mostKept != POOLED);
    return lp.restrict(region.box());
  }

  /** How many cuts have left the LP for being slack. */
  public long dropped() {
    return dropped;
  }

  /** The model, with the cuts that are in the LP as further rows. */
  public LinearModel strengthened() {
    LinearModel model = lp.model();
    LinearModel.Builder whole = new LinearModel.Builder();
    for (int j = 0; j < model.columns(); j++) {
      whole.column(unit * model.costs()[j], model.lower()[j], model.upper()[j], model.integer()[j]);
    }
    SparseMatrix matrix = model.matrix();
    for (int i = 0; i < model.rows(); i++) {
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        whole.add(matrix.indices()[p], matrix.values()[p]);
      }
      whole.endRow(model.rowLower()[i], model.rowUpper()[i]);
    }
    for (Cut cut : lp.cuts()) {
      for (int p = 0; p < cut.columns().length; p++) {
        whole.add(cut.columns()[p], cut.values()[p]);
      }
      whole.endRow(cut.lower(), Double.POSITIVE_INFINITY);
    }
    return whole.build();
  }

  private List<Cut> violatedInPool() {
    return mostKept == POOLED ? pool.violated(point, VIOLATION, POOL_CUTS_PER_ROUND) : List.of();
  }

  private void dropIdle() {
    int before = lp.cuts().size();
    if (mostKept == POOLED
        || before > mostKept
        || lp.cuts().stream().mapToLong(cut -> cut.columns().length).sum() > MOST_KEPT_ENTRIES) {
      lp.dropIdle(IDLE_SOLVES, localRows);
    }
    dropped += before - lp.cuts().size();
  }

  /** The cut scaled to length 1, less the entries too small to matter, which relax its side. */
  private Cut normalised(Cut cut) {
    double norm = cut.norm();
    if (norm == 0) {
      return new Cut(new int[0], new double[0], Math.signum(cut.lower()));
    }
    int[] columns = new int[cut.columns().length];
    double[] values = new double[columns.length];
    double lower = cut.lower() / norm;
    int size = 0;
    for (int p = 0; p < columns.length; p++) {
      int j = cut.columns()[p];
      double value = cut.values()[p] / norm;
      double most = value * (value > 0 ? lp.model().upper()[j] : lp.model().lower()[j]);
      if (Math.abs(value) < 1e-10 && Math.abs(most) < 1e-10) {
        lower -= most;
      } else {
        columns[size] = j;
        values[size++] = value;
      }
    }
    return new Cut(Arrays.copyOf(columns, size), Arrays.copyOf(values, size), lower);
  }

  @Override
  public void close() {
    lp.close();
  }
}
