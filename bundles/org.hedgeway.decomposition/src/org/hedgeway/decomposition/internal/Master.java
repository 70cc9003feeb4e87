package org.hedgeway.decomposition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.decomposition.internal.recourse.Recession;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.search.internal.Relaxation;

/**
 * The master problem: minimise {@code f y + sum_g theta_g}, where theta_g stands for a scenario
 * group's share of the expected recourse. It turns what subproblems and separators find into rows.
 */
public final class Master implements AutoCloseable {
  /** With more columns and rows of a method's own, a sparse engine beats the dense simplex. */
  private static final int MOST_DENSE_ADDITIONS = 300;

  private final LinearModel first;
  private final List<RecourseOracle.Cluster> groups;
  private final double[] floors;
  private final double unit;
  private final boolean tightens;
  private final Relaxation relaxation;
  private final List<CutSeparator.Session> separators;
  private final Monitor monitor;

  /**
   * A master with only the cuts that bound it from below. They are rows of its own, and never
   * leave.
   *
   * @param floors a lower bound on each theta, or negative infinity
   * @param recourse a typical expected recourse, for scaling
   */
  Master(
      StochasticProgram program,
      SolveContext context,
      BendersMethod method,
      List<RecourseOracle.Cluster> groups,
      double[] floors,
      Recession recession,
      double recourse) {
    first = program.firstStage();
    this.groups = groups;
    this.floors = floors.clone();
    monitor = context.monitor();
    // Cost columns are in units of a typical first-stage cost, so that cuts have entries near 1.
    double typical =
        Math.max(median(first.costs()), Math.abs(recourse) / (first.columns() + groups.size()));
    unit = typical > 0 ? typical : 1;
    tightens = method.tightensCuts();
    List<Cut> rows = new ArrayList<>(recession.feasibilityCuts());
    recession.optimalityCuts().forEach(cut -> rows.add(optimalityCut(cut.group(), cut.minorant())));
    LinearModel plain = model(rows);
    LinearModel model = method.extend(program, plain, groups, unit);
    int added = model.columns() - plain.columns() + model.rows() - plain.rows();
    boolean dense =
        method.plan().denseMaster() && added <= MOST_DENSE_ADDITIONS && restsAtBounds(model);
    relaxation = new Relaxation(model, unit, dense, context.engine(), context.stop());
    separators = method.separators(program, context);
  }

  private static double median(double[] costs) {
    double[] sizes =
        Arrays.stream(costs).map(Math::abs).filter(size -> size > 0).sorted().toArray();
    return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
  }

  /** Whether each column has a bound to which its cost pushes it, as the dense simplex needs. */
  private static boolean restsAtBounds(LinearModel model) {
    return Double.isFinite(model.leastCost())
        && IntStream.range(0, model.columns())
            .allMatch(j -> Double.isFinite(model.lower()[j]) || Double.isFinite(model.upper()[j]));
  }

  private LinearModel model(List<Cut> cuts) {
    int size = first.columns() + groups.size();
    SparseMatrix own = first.matrix();
    SparseMatrix.Builder matrix = new SparseMatrix.Builder();
    double[] rowLower = Arrays.copyOf(first.rowLower(), first.rows() + cuts.size());
    double[] rowUpper = Arrays.copyOf(first.rowUpper(), rowLower.length);
    for (int i = 0; i < first.rows(); i++) {
      for (int p = own.starts()[i]; p < own.starts()[i + 1]; p++) {
        matrix.add(own.indices()[p], own.values()[p]);
      }
      matrix.endRow();
    }
    for (Cut cut : cuts) {
      double norm = cut.norm() > 0 ? cut.norm() : 1;
      for (int p = 0; p < cut.columns().length; p++) {
        matrix.add(cut.columns()[p], cut.values()[p] / norm);
      }
      int row = matrix.endRow();
      rowLower[row] = cut.lower() / norm;
      rowUpper[row] = Double.POSITIVE_INFINITY;
    }
    LinearModel model =
        new LinearModel(
            Arrays.copyOf(first.costs(), size),
            Arrays.copyOf(first.lower(), size),
            Arrays.copyOf(first.upper(), size),
            Arrays.copyOf(first.integer(), size),
            matrix.build(),
            rowLower,
            rowUpper);
    for (int j = 0; j < size; j++) {
      if (j >= first.columns()) {
        model.costs()[j] = unit;
        model.lower()[j] = floors[j - first.columns()] / unit;
        model.upper()[j] = Double.POSITIVE_INFINITY;
      } else if (first.integer()[j]) {
        model.lower()[j] = Math.ceil(first.lower()[j]);
        model.upper()[j] = Math.floor(first.upper()[j]);
      }
    }
    return model;
  }

  public Relaxation relaxation() {
    return relaxation;
  }

  /** The cost of one unit of a cost column. Group g's column follows the first stage at place g. */
  public double unit() {
    return unit;
  }

  /**
   * A lower bound on the group's share of the expected recourse, at every design. It is finite if
   * the first stage is bounded.
   */
  public double floor(int group) {
    return floors[group];
  }

  /** The first-stage part of a point of the relaxation. */
  public double[] design(double[] point) {
    return Arrays.copyOf(point, first.columns());
  }

  /** Adds a round's cuts, and returns whether any cuts off the last optimum. */
  public boolean add(Round round) {
    return relaxation.addAll(cuts(round));
  }

  /** Adds the cut of a minorant of a group's average recourse. */
  public void add(int group, double probability, Minorant average) {
    double[] slopes = Arrays.stream(average.slopes()).map(slope -> probability * slope).toArray();
    relaxation.add(optimalityCut(group, new Minorant(probability * average.constant(), slopes)));
  }

  /** The rows that follow from a round. */
  public List<Cut> cuts(Round round) {
    List<Cut> cuts = new ArrayList<>();
    for (Cut cut : round.feasibilityCuts()) {
      separators.forEach(separator -> separator.learn(cut));
      cuts.add(cut);
    }
    monitor.count("feasibilityCuts", cuts.size());
    for (int g = 0; g < groups.size(); g++) {
      Optional<Minorant> minorant = round.minorant(g, groups.get(g).scenarios().length);
      if (minorant.isPresent()) {
        cuts.add(optimalityCut(g, minorant.get()));
      }
    }
    monitor.count("optimalityCuts", cuts.size() - round.feasibilityCuts().size());
    return cuts;
  }

  /** The separators' cuts at a first-stage point. */
  public List<Cut> separate(double[] design) {
    List<Cut> cuts = new ArrayList<>();
    separators.forEach(separator -> cuts.addAll(separator.separate(design)));
    monitor.count("separatorCuts", cuts.size());
    return cuts;
  }

  /** Whether a separator sees at once that the design is infeasible. */
  public boolean refutes(double[] design) {
    for (CutSeparator.Session separator : separators) {
      if (separator.refutes(design)) {
        return true;
      }
    }
    return false;
  }

  /**
   * {@code theta >= b - sum_j g_j y_j}. With M the greatest value of the right side and L a lower
   * bound on theta, a binary column with {@code g_j > M - L} makes the row idle when it is 1, so
   * its coefficient can be lowered to M - L.
   */
  public Cut optimalityCut(int group, Minorant minorant) {
    double[] slopes = minorant.slopes();
    double greatest = minorant.constant();
    double least = minorant.constant();
    for (int j = 0; j < slopes.length; j++) {
      if (slopes[j] != 0) {
        greatest += slopes[j] * (slopes[j] > 0 ? first.upper()[j] : first.lower()[j]);
        least += slopes[j] * (slopes[j] > 0 ? first.lower()[j] : first.upper()[j]);
      }
    }
    floors[group] = Math.max(floors[group], least);
    double range = Math.max(0, greatest - floors[group]);
    double[] row = new double[slopes.length + group + 1];
    for (int j = 0; j < slopes.length; j++) {
      boolean binary = first.integer()[j] && first.lower()[j] == 0 && first.upper()[j] == 1;
      row[j] = (binary && tightens ? Math.min(-slopes[j], range) : -slopes[j]) / unit;
    }
    row[slopes.length + group] = 1;
    return Cut.dense(row, minorant.constant() / unit);
  }

  @Override
  public void close() {
    monitor.count("masterFallbacks", relaxation.fallbacks());
    relaxation.close();
  }
}
