package org.hedgeway.decomposition.internal.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/** Programs that are small enough to enumerate. */
public final class Programs {
  public static final double NONE = Double.POSITIVE_INFINITY;

  private Programs() {}

  /** A binary first stage with these costs and no rows. */
  public static LinearModel binary(double... costs) {
    LinearModel.Builder first = new LinearModel.Builder();
    Arrays.stream(costs).forEach(cost -> first.column(cost, 0, 1, true));
    return first.build();
  }

  /**
   * A block over columns from 0 up. Each row is {@code T y + W x >= h}, given as T, W and h.
   *
   * @param integer whether the columns are integer
   */
  public static Block covering(boolean integer, double[] costs, double[]... rows) {
    LinearModel.Builder model = new LinearModel.Builder();
    SparseMatrix.Builder linking = new SparseMatrix.Builder();
    Arrays.stream(costs).forEach(cost -> model.column(cost, 0, NONE, integer));
    for (double[] row : rows) {
      int links = row.length - costs.length - 1;
      IntStream.range(0, links).forEach(j -> linking.add(j, row[j]));
      IntStream.range(0, costs.length).forEach(j -> model.add(j, row[links + j]));
      linking.endRow();
      model.endRow(row[row.length - 1], NONE);
    }
    return new Block(model.build(), linking.build());
  }

  public static double[] row(double... entries) {
    return entries;
  }

  /** With equally likely scenarios. */
  public static StochasticProgram of(LinearModel first, Block... blocks) {
    double[] probabilities = new double[blocks.length];
    Arrays.fill(probabilities, 1.0 / blocks.length);
    return of(first, probabilities, List.of(blocks));
  }

  static StochasticProgram of(LinearModel first, double[] probabilities, List<Block> blocks) {
    return new StochasticProgram(
        "",
        first,
        IntStream.range(0, first.columns()).mapToObj(j -> Label.of("y" + j, "columns")).toList(),
        new ScenarioTree(
            IntStream.range(0, blocks.size())
                .mapToObj(s -> new ScenarioTree.Node("s" + s, ScenarioTree.ROOT, probabilities[s]))
                .toList(),
            blocks::get,
            j -> Label.of("x" + j, "columns")));
  }

  /** Six arcs, two commodities into node 4, three scenarios. Its optimum is 127. */
  public static StochasticProgram t4() {
    int[][] arcs = {
      {1, 2, 20, 10, 1},
      {1, 3, 30, 12, 2},
      {2, 3, 10, 8, 1},
      {2, 4, 40, 9, 3},
      {3, 4, 25, 14, 1},
      {1, 4, 15, 5, 7}
    };
    return of(
        binary(Arrays.stream(arcs).mapToDouble(arc -> arc[2]).toArray()),
        row(0.5, 0.25, 0.25),
        List.of(flows(arcs, 4, 6), flows(arcs, 8, 3), flows(arcs, 6, 9)));
  }

  /** Arcs are tail, head, fixed cost, capacity, unit cost. Commodity k goes from k + 1 to 4. */
  private static Block flows(int[][] arcs, double... demands) {
    LinearModel.Builder model = new LinearModel.Builder();
    SparseMatrix.Builder linking = new SparseMatrix.Builder();
    int goods = demands.length;
    int[] columns = IntStream.range(0, arcs.length * goods).toArray();
    for (int a = 0; a < arcs.length; a++) {
      for (int k = 0; k < goods; k++) {
        model.add(model.column(arcs[a][4], 0, NONE, false), 1);
      }
      model.endRow(-NONE, 0);
      linking.add(a, -arcs[a][3]).endRow();
    }
    for (int k = 0; k < goods; k++) {
      for (int node = 1; node < 4; node++) {
        for (int a = 0; a < arcs.length; a++) {
          model.add(a * goods + k, arcs[a][0] == node ? 1 : arcs[a][1] == node ? -1 : 0);
        }
        double supply = node == k + 1 ? demands[k] : 0;
        model.endRow(supply, supply);
        linking.endRow();
      }
    }
    return new Block(
        model.build(),
        linking.build(),
        new VariableBounds(
            columns,
            Arrays.stream(columns).map(j -> j / goods).toArray(),
            Arrays.stream(columns)
                .mapToDouble(j -> Math.min(demands[j % goods], arcs[j / goods][3]))
                .toArray()));
  }

  /** Six servers, and in each of three scenarios five clients that one server or none takes. */
  static StochasticProgram servers(long seed) {
    Random random = new Random(seed * 7919 + 2);
    int servers = 6;
    int clients = 5;
    Block[] blocks = new Block[3];
    for (int s = 0; s < blocks.length; s++) {
      LinearModel.Builder model = new LinearModel.Builder();
      SparseMatrix.Builder linking = new SparseMatrix.Builder();
      for (int i = 0; i < servers; i++) {
        for (int j = 0; j < clients; j++) {
          int load = random.nextInt(1, 25);
          model.add(model.column(-load, 0, 1, true), load);
        }
        model.endRow(-NONE, 0);
        linking.add(i, -60).endRow();
      }
      for (int j = 0; j < clients; j++) {
        for (int i = 0; i < servers; i++) {
          model.add(i * clients + j, 1);
        }
        model.endRow(-NONE, 1);
        linking.endRow();
      }
      blocks[s] = new Block(model.build(), linking.build());
    }
    return of(binary(random.ints(servers, 10, 20).asDoubleStream().toArray()), blocks);
  }

  /**
   * A random program with costs of both signs, equations, incomplete recourse, columns that are
   * monotone and others that are not, and sometimes a first-stage row or a scenario of no weight.
   *
   * @param integer whether the recourse has integer columns, and so the first stage is binary
   */
  public static StochasticProgram random(long seed, boolean integer) {
    Random random = new Random(seed * 7919 + 1);
    int size = 3 + random.nextInt(2);
    LinearModel.Builder first = new LinearModel.Builder();
    for (int j = 0; j < size; j++) {
      first.column(random.nextInt(-2, 9), 0, !integer && j == 0 && seed % 2 == 0 ? 2 : 1, true);
    }
    if (random.nextBoolean()) {
      first.add(0, 2).add(1, 1 + random.nextInt(2)).endRow(-NONE, 3);
    }
    List<Block> blocks = new ArrayList<>();
    for (int s = 0; s < 3; s++) {
      blocks.add(randomBlock(random, size, integer, seed % 3 == 0 ? 0.25 : 1));
    }
    return of(first.build(), seed % 4 == 0 ? row(0.6, 0, 0.4) : row(0.5, 0.3, 0.2), blocks);
  }

  private static Block randomBlock(Random random, int links, boolean integer, double grain) {
    LinearModel.Builder model = new LinearModel.Builder();
    SparseMatrix.Builder linking = new SparseMatrix.Builder();
    int[] inside = new int[4];
    for (int j = 0; j < inside.length; j++) {
      model.column(grain * random.nextInt(-6, 15), 0, 3, integer && j < 3);
      inside[j] = random.nextInt(3);
    }
    for (int i = 0; i < 3; i++) {
      boolean equation = i == 0 && random.nextInt(3) == 0;
      double side = equation ? 0 : -grain * random.nextInt(4);
      for (int j = 0; j < inside.length; j++) {
        int entry = j == 3 ? (i == 2 ? 1 : 0) : (equation ? 2 : 1) * random.nextInt(-3, 5);
        model.add(j, entry);
        side += entry * inside[j];
      }
      // The design of all ones is feasible here. The last two columns only loosen rows.
      for (int j = 0; j < links; j++) {
        int entry = j < links - 2 ? random.nextInt(-3, 4) : equation ? 0 : random.nextInt(7);
        linking.add(j, entry);
        side += entry;
      }
      linking.endRow();
      model.endRow(side, equation ? side : NONE);
    }
    return new Block(model.build(), linking.build());
  }
}
