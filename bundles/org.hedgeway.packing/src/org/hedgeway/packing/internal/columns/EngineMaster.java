package org.hedgeway.packing.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;
import org.hedgeway.packing.internal.program.Column;

/** The restricted LP in an engine. A column that is taken out keeps its place, fixed at 0. */
final class EngineMaster implements Master {
  private final Engine engine;
  private final boolean[] gone;
  private final double unit;
  private final Map<Integer, Integer> places = new HashMap<>();
  private final BitSet removed = new BitSet();
  private final List<Column> waiting = new ArrayList<>();
  private @Nullable LpSolver lp;
  private double[] prices;

  /** The engine gets the rewards divided by the unit. */
  EngineMaster(Engine engine, boolean[] gone, double unit) {
    this.engine = engine;
    this.gone = gone;
    this.unit = unit;
    prices = new double[gone.length];
  }

  @Override
  public void add(List<Column> columns) {
    for (Column column : columns) {
      if (places.putIfAbsent(column.id(), places.size()) instanceof Integer place) {
        removed.clear(place);
      } else {
        waiting.add(column);
      }
    }
  }

  @Override
  public void remove(List<Column> columns) {
    for (Column column : columns) {
      if (places.get(column.id()) instanceof Integer place) {
        removed.set(place);
      }
    }
  }

  @Override
  public double[] solve(Stop stop) {
    if (places.isEmpty()) {
      return prices;
    }
    LpSolver solver = load();
    double[] upper = new double[places.size()];
    Arrays.setAll(upper, j -> removed.get(j) ? 0 : Double.POSITIVE_INFINITY);
    solver.setBounds(new double[upper.length], upper);
    if (solver.solve(stop) == LpStatus.OPTIMAL) {
      prices = Arrays.stream(solver.duals()).map(u -> u < 0 ? -u * unit : 0).toArray();
    }
    return prices;
  }

  private LpSolver load() {
    LinearModel model = BinarySolver.model(waiting, waiting.size(), gone);
    double[] costs = Arrays.stream(model.costs()).map(cost -> cost / unit).toArray();
    LpSolver solver = lp;
    if (solver == null) {
      solver = engine.lp(model.withCosts(costs));
      lp = solver;
    } else if (costs.length > 0) {
      solver.addColumns(
          costs, model.lower(), model.upper(), model.matrix().transposed(costs.length));
    }
    waiting.clear();
    return solver;
  }

  @Override
  public void close() {
    if (lp instanceof LpSolver solver) {
      solver.close();
    }
  }
}
