package org.hedgeway.engine.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.engine.Basis;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.SparseMatrix;

/** Makes the same random changes to an LP solver and to a dense copy of its model. */
final class EditedLp {
  private final Random random;
  private final LpSolver lp;

  /** Each is a cost, a lower and an upper bound. */
  private final List<double[]> columns = new ArrayList<>();

  private final List<double[]> sides = new ArrayList<>();
  private final List<Map<Integer, Double>> rows = new ArrayList<>();
  private final List<Basis> bases = new ArrayList<>();

  /** The solver starts out empty. */
  EditedLp(Random random, LpSolver lp) {
    this.random = random;
    this.lp = lp;
    addColumns(5);
    addRows(3);
  }

  LinearModel model() {
    LinearModel.Builder model = new LinearModel.Builder();
    columns.forEach(column -> model.column(column[0], column[1], column[2], false));
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).forEach(model::add);
      model.endRow(sides.get(i)[0], sides.get(i)[1]);
    }
    return model.build();
  }

  void change() {
    switch (random.nextInt(8)) {
      case 0, 1 -> {
        System.arraycopy(range(), 0, columns.get(random.nextInt(columns.size())), 1, 2);
        lp.setBounds(part(columns, 1), part(columns, 2));
      }
      case 2 -> {
        sides.replaceAll(side -> random.nextBoolean() ? side : range());
        lp.setRowBounds(part(sides, 0), part(sides, 1));
      }
      case 3 -> {
        double scale = random.nextInt(4) == 0 ? 1000 : 1;
        columns.forEach(column -> column[0] = scale * (random.nextInt(11) - 5));
        lp.setCosts(part(columns, 0));
      }
      case 4 -> addRows(random.nextInt(4));
      case 5 -> deleteRows();
      case 6 -> addColumns(random.nextInt(2));
      default -> {
        lp.basis().ifPresent(bases::add);
        if (!bases.isEmpty()) {
          lp.setBasis(bases.get(random.nextInt(bases.size())));
        }
      }
    }
  }

  private double[] range() {
    return RandomModels.range(random, 0, random.nextInt(6) == 0);
  }

  private void addRows(int count) {
    SparseMatrix added = RandomModels.matrix(random, count, columns.size());
    List<double[]> ranges = Stream.generate(this::range).limit(count).toList();
    for (int i = 0; i < count; i++) {
      Map<Integer, Double> row = new TreeMap<>();
      for (int p = added.starts()[i]; p < added.starts()[i + 1]; p++) {
        row.put(added.indices()[p], added.values()[p]);
      }
      rows.add(row);
    }
    sides.addAll(ranges);
    lp.addRows(added, part(ranges, 0), part(ranges, 1));
  }

  private void deleteRows() {
    int[] doomed = IntStream.range(0, rows.size()).filter(_ -> random.nextInt(4) == 0).toArray();
    for (int k = doomed.length - 1; k >= 0; k--) {
      rows.remove(doomed[k]);
      sides.remove(doomed[k]);
    }
    lp.deleteRows(doomed);
  }

  private void addColumns(int count) {
    SparseMatrix entries = RandomModels.matrix(random, count, rows.size());
    List<double[]> added = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      double[] range = range();
      added.add(new double[] {random.nextInt(11) - 5, range[0], range[1]});
      for (int p = entries.starts()[j]; p < entries.starts()[j + 1]; p++) {
        rows.get(entries.indices()[p]).put(columns.size() + j, entries.values()[p]);
      }
    }
    columns.addAll(added);
    lp.addColumns(part(added, 0), part(added, 1), part(added, 2), entries);
  }

  private static double[] part(List<double[]> tuples, int index) {
    return tuples.stream().mapToDouble(tuple -> tuple[index]).toArray();
  }
}
