package org.hedgeway.packing.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.Stop;
import org.hedgeway.packing.internal.program.Column;
import org.hedgeway.packing.internal.program.PackingProgram;

/**
 * Solves a restricted problem with binary columns: by bit masks if that is quick, or the engine.
 */
final class BinarySolver {
  /** About as much work as the engine needs for a small MIP. */
  static final long MOST_WORK = 1 << 24;

  private static final long LEAST_WORK = 1 << 17;

  private final Engine engine;
  private final boolean byMasks;
  private final int seed;
  private final Counter.Tally tally;

  /** It shrinks while the searches by masks fail, so that hard problems waste little on them. */
  private long work = MOST_WORK;

  BinarySolver(Engine engine, boolean byMasks, int seed, Counter.Tally tally) {
    this.engine = engine;
    this.byMasks = byMasks;
    this.seed = seed;
    this.tally = tally;
  }

  /** The binary program of these columns, in which the items that are gone cannot be used. */
  static LinearModel model(List<Column> columns, int width, boolean[] gone) {
    LinearModel model = PackingProgram.model(columns, width, gone.length);
    double[] left = new double[gone.length];
    Arrays.setAll(left, k -> gone[k] ? 0 : 1);
    return model.withRowBounds(model.rowLower(), left);
  }

  /**
   * Offers the packing the best choice among the columns.
   *
   * @param complete whether every better choice lies among these columns, so that what is proven of
   *     them limits the packing
   * @return the most that a choice among them earns, unless the packing has a better one
   */
  double solve(
      Packing packing,
      List<Column> columns,
      double[] prices,
      boolean complete,
      double gap,
      Stop stop) {
    if (columns.isEmpty()) {
      return 0;
    }
    if (byMasks) {
      tally.add(Counter.MASK_SEARCHES, 1);
      if (new MaskSearch(packing, columns, prices, work, stop).run()) {
        work = Math.min(MOST_WORK, work + work / 4);
        return packing.bestReward();
      }
      work = Math.max(LEAST_WORK, work / 2);
    }
    if (stop.requested()) {
      return Double.POSITIVE_INFINITY;
    }
    tally.add(Counter.ENGINE_SEARCHES, 1);
    // The gap is a share of the whole value, so a fixed column carries the settled reward.
    int last = columns.size();
    LinearModel model = model(columns, last + 1, packing.gone);
    model.costs()[last] = -packing.settledReward();
    model.lower()[last] = 1;
    model.upper()[last] = 1;
    Relay relay = new Relay(packing, columns, complete);
    MipResult result = engine.mip(model, new MipSettings(gap, seed, false), stop, relay);
    if (result.solution() instanceof double[] solution) {
      relay.solution(solution, result.objective());
    }
    return relay.reward(result.bound());
  }

  private record Relay(Packing packing, List<Column> columns, boolean complete)
      implements MipListener {
    @Override
    public void solution(double[] values, double objective) {
      List<Column> choice = new ArrayList<>();
      for (int j = 0; j < columns.size(); j++) {
        if (values[j] > 0.5) {
          choice.add(columns.get(j));
        }
      }
      packing.offer(choice);
    }

    @Override
    public void progress(double bound, long nodes) {
      if (complete) {
        packing.limit(reward(bound));
      }
    }

    /** Taking nothing is feasible, so an infinite bound of either sign proves nothing. */
    double reward(double bound) {
      return Double.isFinite(bound) ? -bound - packing.settledReward() : Double.POSITIVE_INFINITY;
    }
  }
}
