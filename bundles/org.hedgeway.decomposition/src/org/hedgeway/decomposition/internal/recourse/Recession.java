package org.hedgeway.decomposition.internal.recourse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.EngineException;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/**
 * Finds cuts that bound the master from below, or shows that none can (Van Slyke and Wets).
 *
 * <p>Along a direction d of the first stage, a scenario's cost grows in the end at the rate of its
 * LP at d with every finite bound set to 0. The duals of that LP are feasible for the scenario
 * itself, and give a cut with just that slope along d; if it is infeasible, its ray gives a
 * feasibility cut that ends d. So the master's steepest direction is either cut off, or is one in
 * which the true cost falls for ever. There are finitely many such cuts.
 */
public final class Recession {
  /** How the search ended. */
  public enum End {
    BOUNDED,
    /** The program is unbounded if it is feasible; with rational data, also if it has integers. */
    DESCENDS,
    STOPPED
  }

  /** A minorant of a group's share of the expected recourse. */
  public record GroupCut(int group, Minorant minorant) {}

  /** A rate of cost this small beside its terms is rounding error. */
  private static final double NOISE = 1e-9;

  /** An entry of a direction in the unit box that is smaller than this is a zero. */
  private static final double ZERO = 1e-14;

  /** A side of this size is well above any engine's tolerance. */
  private static final double VISIBLE = 1e-5;

  private final StochasticProgram program;
  private final LinearModel first;
  private final List<Cluster> groups;
  private final Engine engine;
  private final Stop stop;
  private final MeanBlocks blocks;
  private final double unit;
  private final List<Integer> rowOfCut = new ArrayList<>();
  private final List<GroupCut> optimalityCuts = new ArrayList<>();
  private final List<Cut> feasibilityCuts = new ArrayList<>();

  public Recession(StochasticProgram program, List<Cluster> groups, Engine engine, Stop stop) {
    this.program = program;
    this.groups = groups;
    this.engine = engine;
    this.stop = stop;
    first = program.firstStage();
    unit = first.costUnit();
    blocks = new MeanBlocks(program.tree());
  }

  public List<GroupCut> optimalityCuts() {
    return optimalityCuts;
  }

  public List<Cut> feasibilityCuts() {
    return feasibilityCuts;
  }

  /**
   * Collects the cuts.
   *
   * @param floors a lower bound on each group's share, or negative infinity
   */
  public End search(double[] floors) {
    boolean floored = Arrays.stream(floors).allMatch(Double::isFinite);
    if (floored && Double.isFinite(first.leastCost())) {
      return End.BOUNDED;
    }
    try (EngineLp scenarios = new EngineLp(engine);
        LpSolver master = engine.lp(masterCone(floors))) {
      // The direction 0 gives each group a first cut, unless its recourse is unbounded by itself.
      double[] ray = new double[first.columns() + floors.length];
      Arrays.fill(ray, first.columns(), ray.length, Double.NEGATIVE_INFINITY);
      Optional<End> end = floored ? Optional.empty() : follow(ray, scenarios, master);
      while (end.isEmpty()) {
        LpStatus status = master.solve(stop);
        if (status == LpStatus.STOPPED) {
          return End.STOPPED;
        }
        if (status != LpStatus.OPTIMAL) {
          throw failure();
        }
        if (master.objective() >= -NOISE || Arrays.equals(master.primal(), ray)) {
          keepBinding(master.duals());
          return End.BOUNDED;
        }
        ray = master.primal();
        end = follow(ray, scenarios, master);
      }
      return end.get();
    }
  }

  /** The master's directions within the unit box. Its optimum is the steepest descent. */
  private LinearModel masterCone(double[] floors) {
    LinearModel.Builder cone = new LinearModel.Builder();
    for (int j = 0; j < first.columns(); j++) {
      cone.column(
          first.costs()[j] / unit,
          Math.max(-1, cone(first.lower()[j])),
          Math.min(1, cone(first.upper()[j])),
          false);
    }
    for (double floor : floors) {
      cone.column(1, cone(floor), Double.POSITIVE_INFINITY, false);
    }
    SparseMatrix matrix = first.matrix();
    for (int i = 0; i < first.rows(); i++) {
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        cone.add(matrix.indices()[p], matrix.values()[p]);
      }
      cone.endRow(cone(first.rowLower()[i]), cone(first.rowUpper()[i]));
    }
    return cone.build();
  }

  private static void addRow(LpSolver master, Cut cut) {
    double norm = cut.norm();
    master.addRows(
        new SparseMatrix(
            new int[] {0, cut.columns().length},
            cut.columns(),
            Arrays.stream(cut.values()).map(value -> value / norm).toArray()),
        new double[] {0},
        new double[] {Double.POSITIVE_INFINITY});
  }

  /** Keeps a group's cut if it raises the group's rate along the ray. */
  private void add(GroupCut cut, double[] ray, LpSolver master) {
    double[] row = new double[ray.length];
    Arrays.setAll(row, j -> j < first.columns() ? -cut.minorant().slopes()[j] / unit : 0);
    row[first.columns() + cut.group()] = 1;
    Cut slope = Cut.dense(row, 0);
    if (slope.violation(ray) > 0) {
      rowOfCut.add(master.rows());
      optimalityCuts.add(cut);
      addRow(master, slope);
    }
  }

  /** The optimality cuts with positive duals are the proof that nothing descends. */
  private void keepBinding(double[] duals) {
    for (int k = optimalityCuts.size() - 1; k >= 0; k--) {
      if (duals[rowOfCut.get(k)] <= 0) {
        optimalityCuts.remove(k);
      }
    }
  }

  /** Adds the cuts of a direction, given with the groups' rates. Empty if the search goes on. */
  private Optional<End> follow(double[] ray, EngineLp scenarios, LpSolver master) {
    double[] direction = new double[first.columns()];
    Arrays.setAll(
        direction,
        j ->
            Math.abs(ray[j]) < ZERO
                ? 0
                : Math.clamp(ray[j], cone(first.lower()[j]), cone(first.upper()[j])));
    double rate = first.cost(direction);
    double terms = unit + Math.abs(rate);
    LinearModel solved = first;
    double[] duals = new double[0];
    for (int g = 0; g < groups.size(); g++) {
      double constant = 0;
      double[] slopes = new double[direction.length];
      for (int scenario : groups.get(g).scenarios()) {
        Block whole = blocks.of(scenario);
        Block block = new Block(whole.model(), whole.linking());
        LinearModel model =
            new Block(cone(block.model()), block.linking())
                .at(stretched(direction, block.linking()));
        if (stop.requested()) {
          return Optional.of(End.STOPPED);
        }
        // Scenarios that differ only in finite bounds and right-hand sides have the same LP here.
        if (solved == first || !same(solved, model)) {
          LpSolver lp = scenarios.load(model);
          LpStatus status = lp.solve(stop);
          if (status != LpStatus.OPTIMAL) {
            return withoutOptimum(status, lp, block, direction, master);
          }
          solved = model;
          duals = lp.duals();
        }
        Minorant cut =
            LagrangianCut.of(block, model.costs(), duals, direction).orElseThrow(this::failure);
        double probability = program.tree().probability(scenario);
        constant += probability * cut.constant();
        for (int j = 0; j < slopes.length; j++) {
          double slope = probability * cut.slopes()[j];
          slopes[j] += slope;
          rate += slope * direction[j];
          terms += Math.abs(slope * direction[j]);
        }
      }
      add(new GroupCut(g, new Minorant(constant, slopes)), ray, master);
    }
    return rate < -NOISE * terms && keepsFirstStageRows(direction)
        ? Optional.of(End.DESCENDS)
        : Optional.empty();
  }

  /**
   * A multiple of the direction at which the engine overlooks no side of a scenario. The LP is
   * homogeneous, so its duals and rays are the same there.
   */
  private static double[] stretched(double[] direction, SparseMatrix linking) {
    double least = VISIBLE;
    for (int i = 0; i < linking.rows(); i++) {
      double side = Math.abs(linking.dot(i, direction));
      if (side < least && side > NOISE * terms(linking, i, direction)) {
        least = side;
      }
    }
    double factor = Math.min(VISIBLE / least, 1 / NOISE);
    return Arrays.stream(direction).map(entry -> factor * entry).toArray();
  }

  /**
   * A row that is missed by little at each step is broken in the end, so no tolerance is absolute.
   */
  private boolean keepsFirstStageRows(double[] direction) {
    for (int i = 0; i < first.rows(); i++) {
      double activity = first.matrix().dot(i, direction);
      double slack = NOISE * terms(first.matrix(), i, direction);
      if (activity < cone(first.rowLower()[i]) - slack
          || activity > cone(first.rowUpper()[i]) + slack) {
        return false;
      }
    }
    return true;
  }

  private static double terms(SparseMatrix matrix, int row, double[] direction) {
    double sum = 0;
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      sum += Math.abs(matrix.values()[p] * direction[matrix.indices()[p]]);
    }
    return sum;
  }

  private Optional<End> withoutOptimum(
      LpStatus status, LpSolver lp, Block block, double[] direction, LpSolver master) {
    return switch (status) {
      case INFEASIBLE -> {
        feasibilityCuts.add(
            LagrangianCut.feasibility(block, lp.farkas(), direction).orElseThrow(this::failure));
        addRow(master, feasibilityCuts.getLast());
        yield Optional.empty();
      }
      case UNBOUNDED -> Optional.of(End.DESCENDS);
      case STOPPED -> Optional.of(End.STOPPED);
      case OPTIMAL, ITERATION_LIMIT, FAILED -> throw failure();
    };
  }

  private static boolean same(LinearModel a, LinearModel b) {
    return Randomness.sameRecourse(a, b)
        && Arrays.equals(a.lower(), b.lower())
        && Arrays.equals(a.upper(), b.upper())
        && Arrays.equals(a.rowLower(), b.rowLower())
        && Arrays.equals(a.rowUpper(), b.rowUpper());
  }

  private static LinearModel cone(LinearModel model) {
    return model
        .withBounds(cone(model.lower()), cone(model.upper()))
        .withRowBounds(cone(model.rowLower()), cone(model.rowUpper()));
  }

  private static double[] cone(double[] bounds) {
    double[] cone = new double[bounds.length];
    Arrays.setAll(cone, k -> cone(bounds[k]));
    return cone;
  }

  private static double cone(double bound) {
    return Double.isFinite(bound) ? 0 : bound;
  }

  private EngineException failure() {
    return new EngineException(
        "The engine " + engine.id() + " could not tell whether the cost has a lower bound.");
  }
}
