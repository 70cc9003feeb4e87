package org.hedgeway.benders.internal.duals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.decomposition.internal.recourse.LagrangianCut;
import org.hedgeway.decomposition.internal.recourse.Lane;
import org.hedgeway.engine.Basis;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;

/**
 * Single scenarios in the engine, in either form and with separated rows {@code G x + H y >= h}.
 * Those become rows of the block, so their duals enter the cut with both h and H.
 */
final class ScenarioLp implements RecourseOracle {
  private static final long MOST_BASIS_BYTES = 128L << 20;

  /** What a scenario keeps between solves. */
  private static final class Memory {
    private final List<Cut> rows = new ArrayList<>();
    private Optional<Basis> basis = Optional.empty();
  }

  /** The scenario in the solver, with its costs in units of {@code unit}. */
  private record Loaded(LpSolver solver, Block block, double[] costs, double unit) {}

  private final StochasticProgram program;
  private final Lane lane;
  private final boolean strong;
  private final int[] freeRows;
  private final Map<Integer, Memory> memories = new HashMap<>();
  private final Map<Integer, List<Separation>> separations = new HashMap<>();
  private RecourseRows.Use use = RecourseRows.Use.NONE;
  private double[] point = new double[0];
  private @Nullable Loaded loaded;
  private @Nullable SparseMatrix matrix;
  private long work;

  ScenarioLp(StochasticProgram program, Form form, Lane lane) {
    this.program = program;
    this.lane = lane;
    strong = form.strong();
    freeRows =
        program
            .structure(FixedCharge.class)
            .filter(_ -> form.pinned())
            .map(FixedCharge::redundantRows)
            .orElse(new int[0]);
    lane.count("pinnedPotentials", freeRows.length);
  }

  void use(RecourseRows.Use newUse) {
    use = newUse;
  }

  @Override
  public void moveTo(double[] newPoint) {
    point = newPoint;
  }

  @Override
  public Answer solve(Cluster cluster, List<Cluster> parts, int pivotLimit) {
    int scenario = cluster.scenarios()[0];
    Memory memory = memories.computeIfAbsent(scenario, _ -> new Memory());
    work = 0;
    Loaded lp = load(scenario, memory);
    LpStatus status = run(lp.solver());
    if (status == LpStatus.OPTIMAL && use == RecourseRows.Use.SEPARATE) {
      List<Cut> found = separate(scenario, lp.solver().primal());
      if (!found.isEmpty()) {
        memory.rows.addAll(found);
        lp = new Loaded(lp.solver(), append(lp.solver(), lp.block(), found), lp.costs(), lp.unit());
        loaded = lp;
        status = run(lp.solver());
      }
    }
    remember(memory, lp);
    Answer answer = answer(lp, status, scenario, !parts.isEmpty());
    if (answer.state() == State.FAILED) {
      memories.remove(scenario);
      close();
    }
    return answer;
  }

  /** After an optimal solve: the cut that variable fixing chooses. */
  Optional<Minorant> fixVariables(double[] core) {
    Loaded lp = solved();
    LinearModel face = new SecondLp(lp.block(), point, core).onFaceOf(lp.solver().primal());
    lp.solver().setBounds(face.lower(), face.upper());
    lp.solver().setRowBounds(face.rowLower(), face.rowUpper());
    return run(lp.solver()) == LpStatus.OPTIMAL ? cut(lp, lp.solver().duals()) : Optional.empty();
  }

  /** After an optimal solve: the cut of Magnanti and Wong. */
  Optional<Minorant> magnantiWong(double[] core) {
    Loaded lp = solved();
    return new SecondLp(lp.block(), point, core)
        .magnantiWong(lp.costs(), lp.solver().objective(), lane.engine(), lane.stop())
        .flatMap(duals -> cut(lp, duals));
  }

  private Loaded solved() {
    Loaded lp = loaded;
    if (lp == null) {
      throw new IllegalStateException("No scenario has been solved.");
    }
    return lp;
  }

  private Answer answer(Loaded lp, LpStatus status, int scenario, boolean withCut) {
    if (status == LpStatus.OPTIMAL) {
      List<Minorant> cuts = withCut ? cut(lp, lp.solver().duals()).stream().toList() : List.of();
      if (!withCut || !cuts.isEmpty()) {
        double value = lp.unit() * lp.solver().objective();
        return new Answer(State.OPTIMAL, value, cuts, List.of(), -1, work);
      }
    } else if (status == LpStatus.INFEASIBLE) {
      List<Cut> cuts =
          LagrangianCut.feasibility(lp.block(), lp.solver().farkas(), point).stream()
              .filter(cut -> cut.violation(point) > 0)
              .toList();
      if (!cuts.isEmpty()) {
        return new Answer(State.INFEASIBLE, Double.NaN, List.of(), cuts, scenario, work);
      }
    }
    return Answer.empty(status == LpStatus.STOPPED ? State.UNFINISHED : State.FAILED, work);
  }

  private Optional<Minorant> cut(Loaded lp, double[] duals) {
    return LagrangianCut.of(lp.block(), lp.costs(), duals, point)
        .map(cut -> new Minorant(lp.unit() * cut.constant(), scaled(cut.slopes(), lp.unit())));
  }

  private LpStatus run(LpSolver solver) {
    LpStatus status = solver.solve(lane.stop());
    lane.count("engineLps", 1);
    work += (solver.iterations() + 10L) * (solver.columns() + solver.rows() + 2000L);
    return status;
  }

  private List<Cut> separate(int scenario, double[] flows) {
    double[] both = Arrays.copyOf(point, point.length + flows.length);
    System.arraycopy(flows, 0, both, point.length, flows.length);
    List<Cut> rows = new ArrayList<>();
    for (Separation separation : separations.computeIfAbsent(scenario, this::open)) {
      for (Separation.Inequality found : separation.separate(both, 1).inequalities()) {
        Cut row = found.cut();
        rows.add(
            new Cut(row.columns(), scaled(row.values(), 1 / row.norm()), row.lower() / row.norm()));
        lane.count(found.counter(), 1);
      }
    }
    return rows;
  }

  private List<Separation> open(int scenario) {
    return program.structure(RecourseRows.class).map(rows -> rows.open(scenario)).orElse(List.of());
  }

  private Loaded load(int scenario, Memory memory) {
    Block block = Blocks.shaped(program.tree().block(scenario), strong, freeRows);
    double unit = block.model().costUnit();
    // A scenario of probability 0 has to be feasible, but its cost is nothing, even if unbounded.
    double[] costs =
        scaled(block.model().costs(), program.tree().probability(scenario) > 0 ? 1 / unit : 0);
    LinearModel model =
        block
            .at(point)
            .withCosts(costs)
            .withBounds(block.model().lower(), Blocks.upper(block, point));
    Loaded last = loaded;
    LpSolver solver;
    if (last == null || matrix != model.matrix()) {
      close();
      solver = lane.engine().lp(model);
      matrix = model.matrix();
    } else {
      solver = last.solver();
      if (solver.rows() > model.rows()) {
        solver.deleteRows(IntStream.range(model.rows(), solver.rows()).toArray());
      }
      solver.setCosts(costs);
      solver.setBounds(model.lower(), model.upper());
      solver.setRowBounds(model.rowLower(), model.rowUpper());
    }
    Loaded next = new Loaded(solver, append(solver, block, memory.rows), costs, unit);
    memory.basis.ifPresent(solver::setBasis);
    loaded = next;
    return next;
  }

  /** Adds rows to the solver, and returns its block with them. */
  private Block append(LpSolver solver, Block block, List<Cut> rows) {
    Block longer = Blocks.with(block, rows, point.length);
    if (!rows.isEmpty()) {
      LinearModel model = longer.at(point);
      int from = block.model().rows();
      solver.addRows(
          Blocks.part(rows, point.length, Integer.MAX_VALUE),
          Arrays.copyOfRange(model.rowLower(), from, model.rows()),
          Arrays.copyOfRange(model.rowUpper(), from, model.rows()));
    }
    return longer;
  }

  /** Keeps the basis. Once the separated rows outnumber the block's own, the slack ones go. */
  private void remember(Memory memory, Loaded lp) {
    LinearModel model = lp.block().model();
    int own = model.rows() - memory.rows.size();
    memory.basis =
        memories.size() * (long) (model.columns() + model.rows()) < MOST_BASIS_BYTES
            ? lp.solver().basis()
            : Optional.empty();
    if (memory.rows.size() <= own) {
      return;
    }
    List<Cut> all = List.copyOf(memory.rows);
    memory.rows.clear();
    memory.basis =
        memory.basis.map(basis -> {
          byte[] places = basis.rows().clone();
          for (int i = 0; i < all.size(); i++) {
            if (basis.rows()[own + i] != Basis.BASIC) {
              places[own + memory.rows.size()] = basis.rows()[own + i];
              memory.rows.add(all.get(i));
            }
          }
          return new Basis(basis.columns(), Arrays.copyOf(places, own + memory.rows.size()));
        });
  }

  private static double[] scaled(double[] values, double factor) {
    double[] result = new double[values.length];
    for (int j = 0; j < result.length; j++) {
      result[j] = values[j] * factor;
    }
    return result;
  }

  @Override
  public void close() {
    Loaded last = loaded;
    if (last != null) {
      last.solver().close();
      loaded = null;
    }
  }
}
