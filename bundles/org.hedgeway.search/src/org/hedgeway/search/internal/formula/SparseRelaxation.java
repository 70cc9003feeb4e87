package org.hedgeway.search.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.NodeLp;
import org.hedgeway.search.internal.Region;

/**
 * The LP of a node, for a model with many more columns than rows and with finite bounds. It has no
 * pool: a cut that is slack leaves, since separating it again is quicker than looking it up.
 */
public final class SparseRelaxation implements NodeLp {
  private static final double VIOLATION = 1e-7;
  private static final int FIRST_COLUMNS_PER_ROW = 6;
  private static final int MOST_NARROW = 5000;

  /** A cut leaves between nodes after so many solves in which it was slack. */
  private static final int IDLE_BETWEEN_NODES = 3;

  private static final int IDLE_IN_A_NODE = 12;

  /** The rows that were tight and the columns that were basic, with the weights of the basis. */
  private record Basis(Row[] rows, float[] rowStates, int[] basic, float[] states)
      implements NodeLp.Start {
    /** Rows are shared with other nodes, so each counts as a share of its entries. */
    @Override
    public long bytes() {
      long bytes = 100 + 8L * rows.length + 8L * basic.length;
      for (Row row : rows) {
        bytes += row.life == Row.Life.KEPT ? 0 : 40 + 2L * row.source.columns().length;
      }
      return bytes;
    }
  }

  private final Columns columns;
  private final SiftedLp lp;
  private final List<Row> rows = new ArrayList<>();
  private final DoubleSupplier cutoff;
  private final Stop stop;
  private Region region = Region.ALL;
  private double[] point = new double[0];
  private double bound = Double.NEGATIVE_INFINITY;

  /** Cuts leave within a node only after the bound has risen, or they could come back for ever. */
  private double boundAtLastDrop = Double.NEGATIVE_INFINITY;

  /** A relaxation with no cuts, whose solves end early at the cutoff. */
  public SparseRelaxation(LinearModel model, DoubleSupplier cutoff, Stop stop) {
    this(new Columns(model), cutoff, stop);
    SparseMatrix matrix = model.matrix();
    for (int i = 0; i < model.rows(); i++) {
      int[] indices =
          Arrays.copyOfRange(matrix.indices(), matrix.starts()[i], matrix.starts()[i + 1]);
      double[] values =
          Arrays.copyOfRange(matrix.values(), matrix.starts()[i], matrix.starts()[i + 1]);
      Cut row = new Cut(indices, values, model.rowLower()[i]);
      rows.add(new Row(row, model.rowUpper()[i], Row.Life.KEPT, columns));
      Arrays.stream(indices)
          .boxed()
          .sorted(Comparator.comparingDouble(j -> columns.cost[j]))
          .limit(FIRST_COLUMNS_PER_ROW)
          .forEach(j -> columns.working[j] = true);
    }
  }

  private SparseRelaxation(Columns columns, DoubleSupplier cutoff, Stop stop) {
    this.columns = columns;
    this.cutoff = cutoff;
    this.stop = stop;
    lp = new SiftedLp(columns);
  }

  /** A copy for a search of its own, which never drops the cuts that this LP has now. */
  public SparseRelaxation fork(DoubleSupplier newCutoff, Stop newStop) {
    SparseRelaxation copy = new SparseRelaxation(new Columns(columns), newCutoff, newStop);
    for (Row row : rows) {
      copy.rows.add(new Row(row, row.life == Row.Life.CUT ? Row.Life.KEPT : row.life));
    }
    return copy;
  }

  /**
   * Appends continuous columns from 0 to a bound with no cost, and returns the index of the first.
   */
  public int addColumns(int count, double upper) {
    columns.append(count, upper);
    point = point.length == 0 ? point : Arrays.copyOf(point, columns.count());
    return columns.count() - count;
  }

  /** Makes the added columns integer, from this one on. */
  public void makeInteger(int first) {
    Arrays.fill(columns.integer, first, columns.count(), true);
  }

  /** Adds globally valid rows that never leave. */
  public void keep(List<Cut> cuts) {
    cuts.forEach(cut -> rows.add(row(cut, Row.Life.KEPT)));
  }

  /** Sets columns to 0 for good. They must be 0 at the last optimum, if that is still of use. */
  void remove(int[] removed) {
    columns.remove(removed);
  }

  /** The region that was last entered. */
  public Region region() {
    return region;
  }

  /** The columns that have not been removed, ascending. The array must not be changed. */
  public int[] live() {
    return columns.live;
  }

  /** Whether so few columns are left that each node can afford its own list of fixed ones. */
  public boolean isNarrow() {
    return columns.live.length <= MOST_NARROW;
  }

  /** The arithmetic done so far, in rough operations. It never depends on the clock. */
  public long work() {
    return lp.work();
  }

  /** A guess at what fixing a fractional column adds to the bound, up to a limit. */
  double gain(int column, double value, int pivots, double most) {
    return columns.unit * lp.gain(column, value, pivots, most / columns.unit);
  }

  @Override
  public boolean enter(Region next, Start start) {
    region = next;
    if (start instanceof Basis basis) {
      restore(basis);
    }
    Set<Cut> missing = Collections.newSetFromMap(new IdentityHashMap<>());
    missing.addAll(next.rows());
    rows.removeIf(row ->
        row.life == Row.Life.LOCAL ? !missing.remove(row.source) : isIdle(row, IDLE_BETWEEN_NODES));
    for (Cut cut : next.rows()) {
      if (missing.remove(cut)) {
        rows.add(row(cut, Row.Life.LOCAL));
      }
    }
    boundAtLastDrop = Double.NEGATIVE_INFINITY;
    return columns.restrict(next.box());
  }

  private void restore(Basis basis) {
    rows.removeIf(row -> row.life != Row.Life.KEPT);
    rows.forEach(row -> row.restore(1));
    for (int i = 0; i < basis.rows.length; i++) {
      Row row = basis.rows[i];
      row.restore(basis.rowStates[i]);
      row.idle = 0;
      if (row.life != Row.Life.KEPT) {
        rows.add(row);
      }
    }
    for (int j : columns.live) {
      columns.variables[j].restore(0);
    }
    for (int k = 0; k < basis.basic.length; k++) {
      columns.variables[basis.basic[k]].restore(basis.states[k]);
    }
  }

  @Override
  public Start warmStart() {
    Row[] kept = rows.stream().filter(row -> !isIdle(row, 1)).toArray(Row[]::new);
    float[] rowStates = new float[kept.length];
    for (int i = 0; i < kept.length; i++) {
      rowStates[i] = kept[i].state();
    }
    int[] basic = Arrays.stream(lp.stated()).filter(j -> columns.variables[j].isBasic()).toArray();
    float[] states = new float[basic.length];
    for (int k = 0; k < basic.length; k++) {
      states[k] = columns.variables[basic[k]].state();
    }
    return new Basis(kept, rowStates, basic, states);
  }

  private static boolean isIdle(Row row, int solves) {
    return row.life == Row.Life.CUT && row.idle >= solves && row.isBasic();
  }

  @Override
  public LpStatus solve() {
    LpStatus status = lp.solve(rows, cutoff.getAsDouble() / columns.unit, stop);
    if (status == LpStatus.OPTIMAL) {
      point = lp.point();
      bound = columns.unit * lp.bound();
      for (Row row : rows) {
        row.idle = row.isBasic() ? row.idle + 1 : 0;
      }
      if (bound > boundAtLastDrop + VIOLATION * columns.unit
          && rows.removeIf(row -> isIdle(row, IDLE_IN_A_NODE))) {
        boundAtLastDrop = bound;
      }
    }
    return status;
  }

  @Override
  public boolean addAll(List<Cut> cuts) {
    boolean violated = false;
    for (Cut cut : cuts) {
      Row row = row(cut, Row.Life.CUT);
      if (point.length == 0 || row.activity(point) < row.low - VIOLATION) {
        rows.add(row);
        violated = true;
      }
    }
    return violated;
  }

  private Row row(Cut cut, Row.Life life) {
    return new Row(cut, Double.POSITIVE_INFINITY, life, columns);
  }

  /** Pivots on the working columns alone prove nothing, so this is the node's own bound. */
  @Override
  public double probe(Box box, int pivots) {
    return bound;
  }

  @Override
  public double[] point() {
    return point;
  }

  @Override
  public double bound() {
    return bound;
  }

  @Override
  public double reducedCost(int column) {
    return columns.unit * lp.reducedCost(column);
  }

  @Override
  public double lower(int column) {
    return columns.lower[column];
  }

  @Override
  public double upper(int column) {
    return columns.upper[column];
  }

  @Override
  public boolean isInteger(int column) {
    return columns.integer[column];
  }

  @Override
  public int columns() {
    return columns.count();
  }
}
