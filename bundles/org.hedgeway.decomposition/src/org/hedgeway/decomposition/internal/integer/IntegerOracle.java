package org.hedgeway.decomposition.internal.integer;

import java.util.List;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.decomposition.internal.recourse.Lane;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.engine.LinearModel;

/**
 * The integer recourse of single scenarios at a binary design. With D(y) the number of the
 * scenario's linking columns in which y differs from the design, m any minorant of the recourse,
 * and B the MIP's proven bound, the cut is
 *
 * <pre>Q(y) &gt;= m(y) + (B - m(design)) (1 - D(y))</pre>
 *
 * It is B where D is 0, and at most m(y) at every other binary y. With a constant for m it is the
 * cut of Laporte and Louveaux. A scenario with no integer solution gives {@code D(y) >= 1}.
 */
public final class IntegerOracle implements RecourseOracle {
  /** The minorant m that the cut starts from. */
  public enum Base {
    /** The Benders cut of the scenario's LP, which keeps its strength at other designs. */
    LP,
    /** That cut's least value over all designs. */
    CONSTANT
  }

  /**
   * Chooses this oracle.
   *
   * @param lps what solves the scenarios' LPs
   * @param tree whether the shared tree is tried on each MIP before the engine
   * @param rough whether a MIP whose proof takes long stops at a good solution
   */
  public record Choice(OracleChoice lps, Base base, boolean tree, boolean rough)
      implements OracleChoice {
    @Override
    public RecourseOracle oracle(Lane lane) {
      return lane.kept(this, IntegerOracle.class, () -> new IntegerOracle(lane, this));
    }

    @Override
    public boolean fallsBack() {
      return false;
    }
  }

  private final Lane lane;
  private final StochasticProgram program;
  private final Choice choice;
  private final ScenarioMip mip;
  private double[] design = new double[0];

  private IntegerOracle(Lane lane, Choice choice) {
    this.lane = lane;
    program = lane.program();
    this.choice = choice;
    mip = new ScenarioMip(lane.engine(), lane.stop(), choice.tree(), lane::count);
  }

  @Override
  public void moveTo(double[] point) {
    design = point;
  }

  /** The value is the cost of a solution. The minorant rests on the MIP's proven bound. */
  @Override
  public Answer solve(Cluster cluster, List<Cluster> parts, int pivotLimit) {
    int scenario = cluster.scenarios()[0];
    RecourseOracle lp = choice.lps().oracle(lane);
    lp.moveTo(design);
    Answer relaxed = lp.solve(cluster, List.of(cluster), Integer.MAX_VALUE);
    if (relaxed.state() == State.INFEASIBLE) {
      return relaxed;
    }
    Block block = program.tree().block(scenario);
    LinearModel model = block.at(design);
    if (program.tree().probability(scenario) == 0) {
      model = model.withCosts(new double[model.columns()]);
    }
    ScenarioMip.Answer found = mip.solveRecourse(model, choice.rough());
    Minorant distance = distance(block);
    if (found.bound() == Double.POSITIVE_INFINITY) {
      lane.count("noGoodCuts", 1);
      Cut noGood = Cut.dense(distance.slopes(), 1 - distance.constant());
      return new Answer(
          State.INFEASIBLE, Double.NaN, List.of(), List.of(noGood), scenario, relaxed.work());
    }
    List<Minorant> cuts =
        relaxed.minorants().stream()
            .limit(parts.size())
            .map(
                cut -> lifted(choice.base() == Base.LP ? cut : least(cut), distance, found.bound()))
            .toList();
    lane.count("integerCuts", cuts.size());
    if (found.solutions().isEmpty()) {
      return new Answer(State.UNFINISHED, Double.NaN, cuts, List.of(), -1, relaxed.work());
    }
    lane.deliver(scenario, found.solutions().getLast());
    double cost = model.cost(found.solutions().getLast());
    return new Answer(State.OPTIMAL, cost, cuts, List.of(), -1, relaxed.work());
  }

  /** D as an affine function. */
  private Minorant distance(Block block) {
    LinearModel first = program.firstStage();
    double[] slopes = new double[design.length];
    double constant = 0;
    for (int j : block.linking().indices()) {
      if (slopes[j] == 0 && first.lower()[j] < first.upper()[j]) {
        slopes[j] = 1 - 2 * design[j];
        constant += design[j];
      }
    }
    return new Minorant(constant, slopes);
  }

  private Minorant least(Minorant cut) {
    double least = cut.constant() + program.firstStage().withCosts(cut.slopes()).leastCost();
    return new Minorant(least, new double[design.length]);
  }

  private Minorant lifted(Minorant cut, Minorant distance, double bound) {
    double lift = Math.max(0, bound - cut.at(design));
    return Minorants.plus(new Minorant(cut.constant() + lift, cut.slopes()), -lift, distance);
  }
}
