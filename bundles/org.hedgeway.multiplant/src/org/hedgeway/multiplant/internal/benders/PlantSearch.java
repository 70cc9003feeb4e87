package org.hedgeway.multiplant.internal.benders;

import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersSearch;
import org.hedgeway.decomposition.internal.Master;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.search.internal.Relaxation;

/** The tree for plants. Its cuts cost so little that a node takes as many rounds as pay. */
final class PlantSearch extends BendersSearch {

  /** A round pays if it lifts the point by this share of what the node lacks of the cutoff. */
  private static final double PAYING = 0.1;

  private final Benders.Parts parts;
  private final int mostRounds;

  PlantSearch(Benders.Parts parts, double bound, int mostRounds) {
    super(parts, bound);
    this.parts = parts;
    this.mostRounds = mostRounds;
  }

  @Override
  public boolean separate(Relaxation relaxation, int round) {
    Master master = parts.master();
    double[] point = master.design(relaxation.point());
    boolean rounded = round == 0 && relaxation.addAll(master.separate(point));
    if (round >= mostRounds || parts.plan().nodeShare() == 0) {
      return rounded;
    }
    Round served = parts.subproblems().separate(point, ScenarioHierarchy.SCENARIOS);
    double lift = parts.firstStage().cost(point) + served.value() - relaxation.bound();
    boolean pays = !served.exact() || !(lift < PAYING * (cutoff() - relaxation.bound()));
    return pays && master.add(served) || rounded;
  }
}
