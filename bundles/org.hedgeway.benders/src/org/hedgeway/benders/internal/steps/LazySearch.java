package org.hedgeway.benders.internal.steps;

import java.util.List;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersSearch;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Relaxation;

/** The tree in which only integer points meet the subproblems, and no heuristic runs. */
public class LazySearch extends BendersSearch {
  public LazySearch(Benders.Parts parts, double bound) {
    super(parts, bound);
  }

  @Override
  public boolean separate(Relaxation relaxation, int round) {
    return false;
  }

  @Override
  public List<Region> branch(Relaxation relaxation) {
    return List.of();
  }
}
