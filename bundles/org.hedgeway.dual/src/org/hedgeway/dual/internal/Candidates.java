package org.hedgeway.dual.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.SparseMatrix;

/** Makes designs from the scenarios' copies, and has them priced. */
final class Candidates {
  /** A move changes a column by between these shares of its range. */
  private static final double LEAST_MOVE = 0.005;

  private static final double MOST_MOVE = 0.3;

  private final Designs designs;
  private final Domain root;
  private final Rounding rounding;
  private final SolveContext context;
  private final SplittableRandom random;

  /** The continuous columns, if the recourse is integer, so that the cost jumps as they move. */
  private final int[] jumping;

  /** By column: 1 if more of it only loosens the first scenario's rows, -1 if less does, else 0. */
  private final int[] safe;

  Candidates(StochasticProgram program, SolveContext context, Domain root, Designs designs) {
    this.designs = designs;
    this.root = root;
    this.context = context;
    rounding = new Rounding(program.firstStage(), context);
    random = new SplittableRandom(context.seed());
    jumping =
        IntStream.range(0, designs.polishes() ? root.columns() : 0)
            .filter(j -> !program.firstStage().integer()[j] && root.width(j) > 0)
            .toArray();
    safe = jumping.length == 0 ? new int[0] : safeSides(program.tree().block(0), root.columns());
  }

  private static int[] safeSides(Block block, int columns) {
    int[] up = new int[columns];
    int[] down = new int[columns];
    SparseMatrix linking = block.linking();
    for (int i = 0; i < linking.rows(); i++) {
      for (int p = linking.starts()[i]; p < linking.starts()[i + 1]; p++) {
        boolean positive = linking.values()[p] > 0;
        if (Double.isFinite(block.model().rowUpper()[i])) {
          (positive ? up : down)[linking.indices()[p]] = 1;
        }
        if (Double.isFinite(block.model().rowLower()[i])) {
          (positive ? down : up)[linking.indices()[p]] = 1;
        }
      }
    }
    return IntStream.range(0, columns).map(j -> down[j] - up[j]).toArray();
  }

  /**
   * Prices the rounded mean. If that is infeasible, it goes on to the copy nearest to the mean, and
   * to the greatest of the copies in each column.
   */
  void suggest(Consensus consensus, Domain box) {
    double[] mean = consensus.mean();
    double[][] copies = consensus.copies();
    if (jumping.length > 0 && !consensus.isAgreed()) {
      // A little too little may cost a whole jump, while polishing takes back what is too much.
      double[] padded = mean.clone();
      double share = random.nextDouble();
      for (int j : jumping) {
        padded[j] += safe[j] * share * consensus.spread()[j];
      }
      serves(padded, box);
    }
    if (serves(mean, box) || copies.length == 0 || serves(nearest(copies, mean), box)) {
      return;
    }
    double[] greatest = copies[0].clone();
    for (double[] copy : copies) {
      Arrays.setAll(greatest, j -> Math.max(greatest[j], copy[j]));
    }
    serves(greatest, box);
  }

  /** Where the cost jumps, tries a random move of the best design in one or two columns. */
  void explore() {
    Optional<double[]> best = designs.design();
    if (jumping.length == 0 || best.isEmpty()) {
      return;
    }
    double[] moved = best.get().clone();
    double share = LEAST_MOVE * Math.pow(MOST_MOVE / LEAST_MOVE, random.nextDouble());
    share *= random.nextBoolean() ? 1 : -1;
    for (int count = random.nextInt(1, 3); count > 0; count--) {
      int j = jumping[random.nextInt(jumping.length)];
      moved[j] += share * root.width(j);
      share = -share;
    }
    context.monitor().count("designMoves", 1);
    serves(moved, root);
  }

  private boolean serves(double[] point, Domain box) {
    Optional<double[]> design = rounding.of(point, box);
    return design.isPresent() && designs.price(design.get()).served();
  }

  private double[] nearest(double[][] copies, double[] mean) {
    return Arrays.stream(copies)
        .min(
            Comparator.comparingDouble(copy ->
                IntStream.range(0, mean.length)
                    .filter(j -> root.width(j) > 0)
                    .mapToDouble(j -> Math.abs(copy[j] - mean[j]) / root.width(j))
                    .sum()))
        .orElseThrow();
  }
}
