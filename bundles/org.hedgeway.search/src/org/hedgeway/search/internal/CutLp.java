package org.hedgeway.search.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.Basis;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.simplex.DenseLp;

/** An LP solver holding a model and a changing list of cuts, with the engine as its safety net. */
final class CutLp implements AutoCloseable {
  /**
   * The end of a solve.
   *
   * @param multipliers the duals of an optimum, or a verified Farkas ray
   */
  record Answer(LpStatus status, double[] point, double[] multipliers, int iterations) {}

  private final boolean dense;
  private final Engine engine;
  private final List<Cut> cuts = new ArrayList<>();

  /** For each cut in the LP, the solves since it was last tight. */
  private final Map<Cut, Integer> idle = new IdentityHashMap<>();

  private LinearModel model;
  private double[] lower;
  private double[] upper;
  private LpSolver solver;
  private long fallbacks;

  CutLp(LinearModel model, boolean dense, Engine engine) {
    this.model = model;
    this.dense = dense;
    this.engine = engine;
    lower = model.lower().clone();
    upper = model.upper().clone();
    solver = load(dense);
  }

  LinearModel model() {
    return model;
  }

  double[] lower() {
    return lower;
  }

  double[] upper() {
    return upper;
  }

  /** Rows times columns. */
  long size() {
    return (long) (model.rows() + cuts.size() + 1) * model.columns();
  }

  long fallbacks() {
    return fallbacks;
  }

  boolean contains(Cut cut) {
    return idle.containsKey(cut);
  }

  /** Appends those of the cuts that are not in the LP. */
  void addCuts(List<Cut> more) {
    int before = cuts.size();
    for (Cut cut : more) {
      if (!contains(cut)) {
        idle.put(cut, 0);
        cuts.add(cut);
      }
    }
    append(solver, cuts.subList(before, cuts.size()));
  }

  int addColumn(double cost, double low, double high, boolean whole, int[] rows, double[] values) {
    int column = model.columns();
    SparseMatrix.Builder matrix = new SparseMatrix.Builder();
    double[] entries = new double[model.rows()];
    for (int p = 0; p < rows.length; p++) {
      entries[rows[p]] = values[p];
    }
    SparseMatrix old = model.matrix();
    for (int i = 0; i < model.rows(); i++) {
      for (int p = old.starts()[i]; p < old.starts()[i + 1]; p++) {
        matrix.add(old.indices()[p], old.values()[p]);
      }
      matrix.add(column, entries[i]).endRow();
    }
    boolean[] integer = Arrays.copyOf(model.integer(), column + 1);
    integer[column] = whole;
    model =
        new LinearModel(
            appended(model.costs(), cost),
            appended(model.lower(), low),
            appended(model.upper(), high),
            integer,
            matrix.build(),
            model.rowLower(),
            model.rowUpper());
    lower = appended(lower, low);
    upper = appended(upper, high);
    solver.addColumns(
        new double[] {cost},
        new double[] {low},
        new double[] {high},
        new SparseMatrix(new int[] {0, rows.length}, rows, values));
    return column;
  }

  /** Appends continuous columns in [0, 1] that have no cost and are in none of the model's rows. */
  void addAuxiliaries(int count) {
    int columns = model.columns() + count;
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    model =
        new LinearModel(
            Arrays.copyOf(model.costs(), columns),
            Arrays.copyOf(model.lower(), columns),
            appended(model.upper(), ones),
            Arrays.copyOf(model.integer(), columns),
            model.matrix(),
            model.rowLower(),
            model.rowUpper());
    lower = Arrays.copyOf(lower, columns);
    upper = appended(upper, ones);
    solver.addColumns(new double[count], new double[count], ones, SparseMatrix.empty(count));
  }

  List<Cut> cuts() {
    return cuts;
  }

  /** Sets the bounds to the model's, inside the box. Returns false if that leaves nothing. */
  boolean restrict(Box box) {
    double[] newLower = model.lower().clone();
    double[] newUpper = model.upper().clone();
    box.tighten(newLower, newUpper);
    for (int j = 0; j < newLower.length; j++) {
      if (newLower[j] > newUpper[j]) {
        return false;
      }
    }
    lower = newLower;
    upper = newUpper;
    solver.setBounds(lower, upper);
    return true;
  }

  /** Solves, and if the answer is not sound solves again from nothing in the engine. */
  Answer solve(Stop stop) {
    Answer answer = read(solver, solver.solve(stop));
    if (answer.status() == LpStatus.FAILED
        || answer.status() == LpStatus.OPTIMAL && provesNothing(answer.multipliers())) {
      fallbacks++;
      solver.close();
      solver = load(dense);
      try (LpSolver fresh = load(false)) {
        answer = read(fresh, fresh.solve(stop));
        if (answer.status() == LpStatus.OPTIMAL) {
          fresh.basis().ifPresent(solver::setBasis);
        }
      }
    }
    if (answer.status() == LpStatus.OPTIMAL) {
      for (int i = 0; i < cuts.size(); i++) {
        Cut cut = cuts.get(i);
        boolean tight =
            answer.multipliers()[model.rows() + i] > 0 || cut.violation(answer.point()) > -1e-6;
        idle.put(cut, tight ? 0 : idle.get(cut) + 1);
      }
    }
    return answer;
  }

  /** Whether the duals have drifted so that a column runs off to its missing bound. */
  private boolean provesNothing(double[] duals) {
    for (int j = 0; j < lower.length; j++) {
      if (Double.isInfinite(lower[j]) || Double.isInfinite(upper[j]) && model.costs()[j] <= 0) {
        return bound(duals).value() == Double.NEGATIVE_INFINITY;
      }
    }
    return false;
  }

  DualBound bound(double[] duals) {
    return DualBound.of(model, cuts, model.costs(), lower, upper, duals);
  }

  /** A verified bound inside a box, after which the bounds and the basis are put back. */
  double probe(Box box, int pivots, Stop stop) {
    Optional<Basis> basis = solver.basis();
    double[] low = lower.clone();
    double[] high = upper.clone();
    box.tighten(low, high);
    solver.setBounds(low, high);
    double value =
        switch (solver.solve(stop, pivots)) {
          case OPTIMAL, ITERATION_LIMIT ->
              DualBound.of(model, cuts, model.costs(), low, high, solver.duals()).value();
          case INFEASIBLE ->
              DualBound.refutes(model, cuts, low, high, solver.farkas())
                  ? Double.POSITIVE_INFINITY
                  : Double.NEGATIVE_INFINITY;
          case UNBOUNDED, STOPPED, FAILED -> Double.NEGATIVE_INFINITY;
        };
    solver.setBounds(lower, upper);
    basis.ifPresent(solver::setBasis);
    return value;
  }

  List<Cut> tightCuts() {
    return cuts.stream().filter(cut -> idle.get(cut) == 0).toList();
  }

  /** Removes the cuts that have been slack for this many solves, except those that must stay. */
  void dropIdle(int solves, List<Cut> staying) {
    remove(cut -> idle.get(cut) >= solves && !staying.contains(cut));
  }

  /** The basis of the last solve, over the cuts that are tight in it. */
  WarmStart warmStart() {
    Optional<Basis> basis = solver.basis();
    if (basis.isEmpty()) {
      return new WarmStart(tightCuts(), WarmStart.NONE.basis());
    }
    byte[] rows = basis.get().rows();
    List<Cut> tight = new ArrayList<>();
    for (int i = 0; i < cuts.size(); i++) {
      if (rows[model.rows() + i] != Basis.BASIC) {
        tight.add(cuts.get(i));
      }
    }
    return new WarmStart(
        List.copyOf(tight), new Basis(basis.get().columns(), Arrays.copyOf(rows, model.rows())));
  }

  /**
   * Swaps the rows local to one region for those of another, and loads the start if there is one.
   *
   * @param keepAll whether cuts stay that are not tight in the start
   */
  void restore(WarmStart start, List<Cut> oldLocal, List<Cut> newLocal, boolean keepAll) {
    Set<Cut> tight = Collections.newSetFromMap(new IdentityHashMap<>());
    tight.addAll(start.tight());
    boolean jump = !keepAll && (!tight.isEmpty() || start.basis().columns().length > 0);
    remove(
        cut -> (jump ? !tight.contains(cut) : oldLocal.contains(cut)) && !newLocal.contains(cut));
    addCuts(start.tight());
    addCuts(newLocal);
    start.tight().forEach(cut -> idle.put(cut, 0));
    if (start.basis().columns().length > 0) {
      byte[] rows = Arrays.copyOf(start.basis().rows(), model.rows() + cuts.size());
      for (int i = 0; i < cuts.size(); i++) {
        rows[model.rows() + i] = tight.contains(cuts.get(i)) ? Basis.AT_LOWER : Basis.BASIC;
      }
      solver.setBasis(new Basis(Arrays.copyOf(start.basis().columns(), model.columns()), rows));
    }
  }

  private void remove(Predicate<Cut> leaves) {
    int[] rows = new int[cuts.size()];
    int count = 0;
    int kept = 0;
    for (int i = 0; i < rows.length; i++) {
      Cut cut = cuts.get(i);
      if (leaves.test(cut)) {
        idle.remove(cut);
        rows[count++] = model.rows() + i;
      } else {
        cuts.set(kept++, cut);
      }
    }
    if (count > 0) {
      cuts.subList(kept, cuts.size()).clear();
      solver.deleteRows(Arrays.copyOf(rows, count));
    }
  }

  private Answer read(LpSolver from, LpStatus status) {
    double[] none = new double[0];
    if (status == LpStatus.OPTIMAL) {
      double[] point = from.primal();
      for (int j = 0; j < point.length; j++) {
        point[j] = Math.clamp(point[j], lower[j], upper[j]);
      }
      return new Answer(status, point, from.duals(), from.iterations());
    }
    if (status == LpStatus.INFEASIBLE) {
      double[] ray = from.farkas();
      if (DualBound.refutes(model, cuts, lower, upper, ray)) {
        return new Answer(status, none, ray, from.iterations());
      }
    }
    return new Answer(
        status == LpStatus.STOPPED ? status : LpStatus.FAILED, none, none, from.iterations());
  }

  private LpSolver load(boolean own) {
    LinearModel current = model.withBounds(lower, upper);
    LpSolver fresh = own ? new DenseLp(current) : engine.lp(current);
    append(fresh, cuts);
    return fresh;
  }

  private static void append(LpSolver target, List<Cut> rows) {
    if (rows.isEmpty()) {
      return;
    }
    int[] starts = new int[rows.size() + 1];
    double[] low = new double[rows.size()];
    double[] high = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      starts[i + 1] = starts[i] + rows.get(i).columns().length;
      low[i] = rows.get(i).lower();
      high[i] = Double.POSITIVE_INFINITY;
    }
    SparseMatrix matrix =
        new SparseMatrix(starts, new int[starts[rows.size()]], new double[starts[rows.size()]]);
    for (int i = 0; i < rows.size(); i++) {
      System.arraycopy(
          rows.get(i).columns(), 0, matrix.indices(), starts[i], starts[i + 1] - starts[i]);
      System.arraycopy(
          rows.get(i).values(), 0, matrix.values(), starts[i], starts[i + 1] - starts[i]);
    }
    target.addRows(matrix, low, high);
  }

  private static double[] appended(double[] array, double... values) {
    double[] longer = Arrays.copyOf(array, array.length + values.length);
    System.arraycopy(values, 0, longer, array.length, values.length);
    return longer;
  }

  @Override
  public void close() {
    solver.close();
  }
}
