package org.hedgeway.decomposition.internal.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.decomposition.internal.dual.CopyProblem.Copy;
import org.hedgeway.decomposition.internal.integer.ScenarioMip;
import org.hedgeway.engine.LinearModel;

/**
 * One scenario's dual function at one master point, {@code G(lambda) = lambda point + L(lambda)}:
 * the height there of the cut with the slopes lambda.
 */
final class ScenarioDual implements Ascent.Dual {
  /** With partial integrality, a copy is integer if the point's fraction is between these. */
  private static final double LEAST_FRACTION = 0.01;

  private static final double MOST_FRACTION = 0.9;

  /** A column this close to its upper bound counts as being there. */
  private static final double AT_BOUND = 0.01;

  /** Each cut is lowered by this share of its terms, for the MIP's rounding errors. */
  private static final double MARGIN = 1e-10;

  private final CopyProblem problem;
  private final LinearModel first;
  private final double[] point;
  private final ScenarioMip mip;
  private final double gap;
  private final boolean[] integer;
  private final boolean[] fixed;
  private final VariableBounds rows;
  private final List<Copy> usable = new ArrayList<>();
  private final List<Copy> found = new ArrayList<>();
  private final List<Copy> winners = new ArrayList<>();
  private int inexactMips;

  /**
   * The dual function under these rules.
   *
   * @param known copies from earlier points; those that are integer where they now must be are used
   */
  ScenarioDual(
      CopyProblem problem,
      double[] point,
      DualPlan.Copies rules,
      ScenarioMip mip,
      List<Copy> known) {
    this.problem = problem;
    this.point = point;
    this.mip = mip;
    first = problem.firstStage();
    gap = Math.max(rules.gap(), ScenarioMip.EXACT);
    integer = new boolean[point.length];
    fixed = new boolean[point.length];
    boolean[] bounding = new boolean[point.length];
    for (int j = 0; j < point.length; j++) {
      double fraction = point[j] - Math.floor(point[j]);
      integer[j] =
          first.integer()[j]
              && (!rules.partial() || fraction >= LEAST_FRACTION && fraction <= MOST_FRACTION);
      // Fixing restricts a minimum. It loses nothing only if raising z_j is free and does no harm,
      // so the column must be monotone and its multiplier is held at 0.
      fixed[j] =
          rules.fixing()
              && first.integer()[j]
              && first.lower()[j] < first.upper()[j]
              && problem.isMonotone(j)
              && point[j] >= problem.upper(j) - AT_BOUND;
      // On an integer copy the bounds change no value, and they shorten the search.
      bounding[j] = integer[j] || rules.strong();
    }
    rows = problem.strengthening(bounding);
    known.stream().filter(this::isWhole).forEach(usable::add);
  }

  private boolean isWhole(Copy copy) {
    return IntStream.range(0, point.length)
        .allMatch(j -> !integer[j] || copy.values()[j] == Math.rint(copy.values()[j]));
  }

  int fixedCopies() {
    return (int) IntStream.range(0, point.length).filter(j -> fixed[j]).count();
  }

  int relaxedCopies() {
    return (int)
        IntStream.range(0, point.length).filter(j -> first.integer()[j] && !integer[j]).count();
  }

  /** The evaluations whose bound stayed below their best solution. */
  int inexactMips() {
    return inexactMips;
  }

  /** The slopes with 0 for each fixed copy, which is where multipliers must start. */
  double[] admissible(double[] slopes) {
    double[] multipliers = slopes.clone();
    Arrays.setAll(multipliers, j -> fixed[j] ? 0 : slopes[j]);
    return multipliers;
  }

  List<Plane> planes() {
    return usable.stream().map(this::plane).toList();
  }

  /** The copies that no earlier point had given. */
  List<Copy> found() {
    return found;
  }

  /** The best copy of each evaluation. */
  List<Copy> winners() {
    return winners;
  }

  @Override
  public Ascent.Value at(double[] multipliers) {
    double known =
        best(multipliers).map(c -> plane(c).at(multipliers)).orElse(Double.POSITIVE_INFINITY);
    ScenarioMip.Answer answer =
        mip.solve(problem.at(multipliers, point, integer, fixed), rows, gap, known);
    List<Copy> copies = answer.solutions().stream().map(problem::copy).toList();
    usable.addAll(copies);
    found.addAll(copies);
    best(multipliers)
        .ifPresent(winner -> {
          winners.add(winner);
          double value = plane(winner).at(multipliers);
          inexactMips += value - answer.bound() > 1e-7 * Math.abs(value) + 1e-9 ? 1 : 0;
        });
    return new Ascent.Value(answer.bound(), copies.stream().map(this::plane).toList());
  }

  /** The cut with these slopes, given a proven bound on G there. */
  Minorant cut(double[] multipliers, double height) {
    double terms = Math.abs(height);
    for (int j = 0; j < point.length; j++) {
      terms += Math.abs(multipliers[j] * point[j]);
    }
    return new Minorant(height - Plane.dot(multipliers, point) - MARGIN * terms, multipliers);
  }

  private Optional<Copy> best(double[] multipliers) {
    return usable.stream()
        .min(Comparator.comparingDouble(c -> c.cost() - Plane.dot(multipliers, c.values())));
  }

  private Plane plane(Copy copy) {
    double[] slope = new double[point.length];
    Arrays.setAll(slope, j -> fixed[j] ? 0 : point[j] - copy.values()[j]);
    return new Plane(copy.cost(), slope);
  }
}
