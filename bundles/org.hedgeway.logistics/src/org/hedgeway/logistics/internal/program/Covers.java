package org.hedgeway.logistics.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.logistics.internal.program.LogisticsData.Line;

/**
 * The valid inequalities. With A_k(s) the amount of item k behind the demand that must be met in
 * scenario s, each echelon E has:
 *
 * <pre>
 * sum_{o in E} q_ok V_ok &gt;= max_s A_k(s)                             for each of its items
 * sum_{o in E} u_o U_o   &gt;= max_s sum_k (min_{o in E} u_ok) A_k(s)
 * </pre>
 *
 * and for each of these rows, that it takes at least so many of its columns.
 */
public record Covers(List<Cover> all) {
  /** A row that is missed by no more than this share may be missed by rounding alone. */
  private static final double ROUNDING = 1e-9;

  /**
   * The row {@code sum weights y >= need} over first-stage columns. All its numbers are positive.
   *
   * @param item whose lines it holds, or -1 if it holds the sites
   * @param scenario the one that needs most
   */
  public record Cover(
      int echelon, int item, int scenario, int[] columns, double[] weights, double need) {
    public double total() {
      return Arrays.stream(weights).sum();
    }

    /** Whether all columns together meet the row. */
    public boolean isAttainable() {
      return total() >= need * (1 - ROUNDING);
    }

    /** An attainable row with 1 on its right side. No binary column needs a larger weight. */
    public Cut row() {
      double side = Math.min(need, total());
      return new Cut(columns, Arrays.stream(weights).map(w -> Math.min(1, w / side)).toArray(), 1);
    }

    /** The fewest columns that meet the row, largest first; empty if that tells no more. */
    public Optional<Cut> cardinality() {
      double[] rising = row().values();
      Arrays.sort(rising);
      int count = 0;
      for (double sum = 0; sum < 1 - ROUNDING && count < rising.length; ) {
        sum += rising[rising.length - ++count];
      }
      double[] ones = new double[columns.length];
      Arrays.fill(ones, 1);
      return count > 1 ? Optional.of(new Cut(columns, ones, count)) : Optional.empty();
    }
  }

  /** The rows of a problem, attainable or not. */
  public static Covers of(LogisticsData data) {
    double[][] required = new double[data.cases().length][data.items().size()];
    for (int s = 0; s < required.length; s++) {
      for (int i = 0; i < data.demands(); i++) {
        LogisticsData.Node node = data.nodes().get(i);
        required[s][node.item()] += node.mayFallShort() ? 0 : data.cases()[s][i];
      }
      LogisticsData.explode(data.items(), required[s]);
    }
    List<Cover> covers = new ArrayList<>();
    for (int e = 0; e < LogisticsData.ECHELONS; e++) {
      addEchelon(data, e, required, covers);
    }
    covers.removeIf(cover -> cover.need == 0);
    return new Covers(covers);
  }

  /** Those that some design meets. Where one is missing, the scenarios say which is at fault. */
  public List<Cover> attainable() {
    return all.stream().filter(Cover::isAttainable).toList();
  }

  private static void addEchelon(
      LogisticsData data, int echelon, double[][] required, List<Cover> covers) {
    List<List<Integer>> byItem = new ArrayList<>();
    data.items().forEach(_ -> byItem.add(new ArrayList<>()));
    for (int a = 0; a < data.lines().size(); a++) {
      Line line = data.lines().get(a);
      if (line.capacity() > 0 && data.sites().get(line.site()).echelon() == echelon) {
        byItem.get(line.item()).add(a);
      }
    }
    double[] load = new double[required.length];
    for (int k = 0; k < byItem.size(); k++) {
      if (byItem.get(k).isEmpty()) {
        continue;
      }
      List<Line> lines = byItem.get(k).stream().map(data.lines()::get).toList();
      double usage = lines.stream().mapToDouble(Line::usage).min().orElseThrow();
      double[] needs = new double[required.length];
      for (int s = 0; s < needs.length; s++) {
        needs[s] = required[s][k];
        load[s] += usage * needs[s];
      }
      covers.add(
          cover(
              echelon,
              k,
              byItem.get(k).stream().mapToInt(data::column).toArray(),
              lines.stream().mapToDouble(Line::capacity).toArray(),
              needs));
    }
    int[] sites =
        IntStream.range(0, data.sites().size())
            .filter(o -> data.sites().get(o).echelon() == echelon)
            .filter(o -> data.sites().get(o).capacity() > 0)
            .toArray();
    double[] room = Arrays.stream(sites).mapToDouble(o -> data.sites().get(o).capacity()).toArray();
    covers.add(cover(echelon, -1, sites, room, load));
  }

  private static Cover cover(
      int echelon, int item, int[] columns, double[] weights, double[] needs) {
    int worst = 0;
    for (int s = 1; s < needs.length; s++) {
      worst = needs[s] > needs[worst] ? s : worst;
    }
    return new Cover(echelon, item, worst, columns, weights, needs[worst]);
  }
}
