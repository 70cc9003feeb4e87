package org.hedgeway.network.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * Seeded programs with whatever an SMPS file may hold. Right-hand sides always vary. The rows are
 * laid around a point that meets them, so that most programs are feasible.
 */
final class GeneralPrograms {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** The columns of the first stage. */
  enum First {
    CONTINUOUS,
    BINARY,
    INTEGER,
    MIXED
  }

  enum Feature {
    /** First-stage columns lack bounds, so that the master starts unbounded. */
    OPEN_FIRST_STAGE,
    FREE_COLUMNS,
    NEGATIVE_COSTS,
    MAXIMISES,
    /** The rows have no dear slack. */
    INCOMPLETE_RECOURSE,
    /** Some rows are not laid around the point, so that many programs are infeasible. */
    TIGHT,
    RANDOM_COSTS,
    RANDOM_BOUNDS,
    RANDOM_LINKING,
    RANDOM_MATRIX,
    ZERO_PROBABILITY,
    /** Enough for means to stand for them. */
    MANY_SCENARIOS,
    /** Costs are thirds of thousands, and rows are scaled by tenths. */
    ODD_SCALE,
    CROSSED_BOUNDS,
    /** Four times the columns and rows. */
    WIDE,
    INTEGER_RECOURSE,
    MORE_STAGES
  }

  /** The features that may be mixed at random in a two-stage program with continuous recourse. */
  static final Set<Feature> MIXABLE = EnumSet.range(Feature.OPEN_FIRST_STAGE, Feature.ODD_SCALE);

  private final SplittableRandom random;
  private final Set<Feature> features;
  private final List<ScenarioTree.Node> nodes = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();

  private GeneralPrograms(long seed, Set<Feature> features) {
    random = new SplittableRandom(seed);
    this.features = features;
  }

  /** A program with these features, and with each mixable one at this chance. */
  static Problem problem(long seed, First first, double chance, Feature... wanted) {
    SplittableRandom random = new SplittableRandom(~seed);
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(List.of(wanted));
    boolean hard =
        Stream.of(Feature.INTEGER_RECOURSE, Feature.MORE_STAGES, Feature.WIDE)
            .anyMatch(features::contains);
    MIXABLE.stream()
        .filter(feature -> random.nextDouble() < chance)
        .filter(feature -> !hard || feature != Feature.MANY_SCENARIOS)
        .forEach(features::add);
    return Problem.of(
        first + " program " + seed + " with " + features,
        new GeneralPrograms(seed, features).program(first),
        ScenarioForm::optimum);
  }

  private boolean has(Feature feature) {
    return features.contains(feature);
  }

  private int width() {
    return has(Feature.WIDE) ? 4 : 1;
  }

  private StochasticProgram program(First kind) {
    int size = random.nextInt(2, 6) * width();
    double[] point = new double[size];
    LinearModel.Builder first = new LinearModel.Builder();
    for (int j = 0; j < size; j++) {
      boolean binary = kind == First.BINARY || kind == First.MIXED && j == 0;
      boolean whole = binary || kind == First.INTEGER || kind == First.MIXED && j == 1;
      // With one open integer column at most, every search ends.
      boolean open = has(Feature.OPEN_FIRST_STAGE) && !binary && (!whole || j == 1);
      double lower = open && has(Feature.FREE_COLUMNS) ? -INF : binary ? 0 : random.nextInt(-2, 1);
      first.column(cost(random), lower, binary ? 1 : open ? INF : random.nextInt(1, 6), whole);
      point[j] = random.nextInt(2);
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      double activity = 0;
      for (int j = 0; j < size; j++) {
        double entry = random.nextInt(-2, 3);
        first.add(j, entry);
        activity += entry * point[j];
      }
      first.endRow(random.nextInt(4) == 0 ? activity : -INF, activity + random.nextInt(3));
    }
    int stages =
        !has(Feature.MORE_STAGES) ? 2 : has(Feature.INTEGER_RECOURSE) ? 3 : random.nextInt(3, 6);
    grow(ScenarioTree.ROOT, 1, point, random.longs(stages - 1).toArray());
    StochasticProgram program =
        new StochasticProgram(
            "general",
            first.build(),
            IntStream.range(0, size).mapToObj(j -> Label.of("y" + j, "decisions")).toList(),
            new ScenarioTree(nodes, blocks::get, j -> Label.of("x" + j, "recourse")));
    return has(Feature.MAXIMISES) ? program.maximising() : program;
  }

  private double cost(SplittableRandom from) {
    return costUnit() * from.nextInt(has(Feature.NEGATIVE_COSTS) ? -4 : 0, 9);
  }

  private double costUnit() {
    return has(Feature.ODD_SCALE) ? 1000 / 3.0 : 1;
  }

  /** Adds the descendants of a node. Each later stage has a seed for what its nodes share. */
  private void grow(int parent, double probability, double[] path, long[] stages) {
    int count =
        has(Feature.MANY_SCENARIOS)
            ? random.nextInt(33, 70)
            : has(Feature.MORE_STAGES)
                ? random.nextInt(1, 3) + 1 / stages.length
                : random.nextInt(2, 6);
    int[] weights = random.ints(count, 1, 5).toArray();
    weights[0] = has(Feature.ZERO_PROBABILITY) && count > 1 ? 0 : weights[0];
    for (int weight : weights) {
      double share = probability * weight / Arrays.stream(weights).sum();
      int node = nodes.size();
      nodes.add(new ScenarioTree.Node("n" + node, parent, share));
      double[] longer = addBlock(new SplittableRandom(stages[0]), path);
      if (stages.length > 1) {
        grow(node, share, longer, Arrays.copyOfRange(stages, 1, stages.length));
      }
    }
  }

  /** Adds a block, and returns the path with the point that its rows are laid around. */
  private double[] addBlock(SplittableRandom shared, double[] path) {
    int columns = shared.nextInt(2, has(Feature.INTEGER_RECOURSE) ? 4 : 6) * width();
    int rows = shared.nextInt(1, 5) * width();
    int slacks = has(Feature.INCOMPLETE_RECOURSE) ? 0 : 2 * rows;
    double[] longer = Arrays.copyOf(path, path.length + columns + slacks);
    LinearModel.Builder model = new LinearModel.Builder();
    for (int j = 0; j < columns; j++) {
      boolean whole = has(Feature.INTEGER_RECOURSE) && j % 3 != 2;
      boolean free = shared.nextInt(3) == 0 && has(Feature.FREE_COLUMNS) && !whole;
      double upper = shared.nextBoolean() && !whole ? INF : shared.nextInt(2, 6);
      upper = varies(Feature.RANDOM_BOUNDS) ? !whole && random.nextInt(5) == 0 ? INF : 2 : upper;
      double lower = free ? -INF : varies(Feature.RANDOM_BOUNDS) ? -1 : 0;
      boolean crossed = has(Feature.CROSSED_BOUNDS) && j == 0 && nodes.size() == 2;
      double cost =
          cost(shared) + (varies(Feature.RANDOM_COSTS) ? costUnit() * random.nextInt(4) : 0);
      model.column(cost, crossed ? 3 : lower, crossed ? 2 : upper, whole);
      longer[path.length + j] = random.nextInt(3);
    }
    for (int j = 0; j < slacks; j++) {
      model.column(costUnit() * shared.nextInt(8, 30), 0, INF, false);
    }
    SparseMatrix.Builder linking = new SparseMatrix.Builder();
    for (int i = 0; i < rows; i++) {
      double scale = has(Feature.ODD_SCALE) ? 0.1 * shared.nextInt(1, 300) : 1;
      double activity = 0;
      for (int j = 0; j < path.length + columns; j++) {
        boolean own = j >= path.length;
        double entry = shared.nextInt(-2, 4) * Math.min(1, shared.nextInt(4));
        entry += varies(own ? Feature.RANDOM_MATRIX : Feature.RANDOM_LINKING) ? 1 : 0;
        activity += entry * longer[j];
        if (own) {
          model.add(j - path.length, scale * entry);
        } else {
          linking.add(j, scale * entry);
        }
      }
      if (slacks > 0) {
        model.add(columns + 2 * i, scale).add(columns + 2 * i + 1, -scale);
      }
      activity += has(Feature.TIGHT) ? random.nextInt(-4, 5) : 0;
      int sense = shared.nextInt(5);
      double below = sense == 0 ? INF : sense == 1 ? 0 : random.nextInt(2);
      double above = sense > 2 ? INF : sense == 1 ? 0 : random.nextInt(3);
      model.endRow(scale * (activity - below), scale * (activity + above));
      linking.endRow();
    }
    blocks.add(new Block(model.build(), linking.build()));
    return longer;
  }

  private boolean varies(Feature feature) {
    return has(feature) && random.nextInt(3) == 0;
  }
}
