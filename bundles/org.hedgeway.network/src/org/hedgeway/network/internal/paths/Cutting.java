package org.hedgeway.network.internal.paths;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.network.internal.cuts.Family;

/**
 * Gives the path formulation the installed separators' cuts, which are stated on arcs and flows.
 */
final class Cutting {
  private record Candidate(Row row, String counter, double depth) {}

  private static final Set<String> FAMILIES =
      Set.of(
          Family.LIFTED_COVER.id(),
          Family.LIFTED_CARDINALITY.id(),
          Family.ROUNDED_CUTSET.id(),
          Family.FLOW_PACK.id(),
          Family.GENERALISED_FLOW_COVER.id(),
          Family.SNCI.id());

  /** After a search that finds nothing, twice as many nodes go without one, up to this many. */
  private static final int LONGEST_PAUSE = 64;

  private static final int CUTS_PER_ROUND = 30;

  /** The least violation of a cut, divided by its length. */
  private static final double LEAST_DEPTH = 0.02;

  private static final int PERTURBATIONS = 3;

  private final StochasticProgram program;
  private final SolveContext context;
  private final PathLp lp;
  private final ArcSpace space;
  private final List<CutSeparator.Session> sessions = new ArrayList<>();
  private final List<Separation> separations = new ArrayList<>();
  private int pause = 1;
  private int skipped;

  Cutting(StochasticProgram program, SolveContext context, PathNetwork network, PathLp lp) {
    this.program = program;
    this.context = context;
    this.lp = lp;
    space = new ArcSpace(program, network);
  }

  /** Adds the quick cuts on the design alone, and returns whether any bites. */
  boolean quick() {
    if (sessions.isEmpty()) {
      context.separators().forEach(each -> each.open(program, context).ifPresent(sessions::add));
    }
    List<Cut> cuts = new ArrayList<>();
    sessions.forEach(session -> cuts.addAll(session.separate(lp.point())));
    return lp.addAll(cuts);
  }

  /** The same at a node, but ever more rarely while nothing is found. */
  boolean sometimes() {
    if (++skipped < pause) {
      return false;
    }
    boolean bites = quick();
    skipped = 0;
    pause = bites ? 1 : Math.min(2 * pause, LONGEST_PAUSE);
    return bites;
  }

  /** Adds the deepest cuts from node sets of all sizes, and returns whether there was one. */
  boolean thorough() {
    if (separations.isEmpty()) {
      Separation.Scope scope = new Separation.Scope(Separation.Space.BOTH, 0, FAMILIES);
      context
          .separators()
          .forEach(each -> each.open(program, context, scope).ifPresent(separations::add));
    }
    double[] point = space.point(lp);
    List<Candidate> candidates = new ArrayList<>();
    for (Separation separation : separations) {
      collect(separation.separate(point, 1), candidates);
      for (int size = 2; size <= separation.elements() / 2; size += 1 + size / 4) {
        collect(separation.partition(point, size), candidates);
        for (int left = PERTURBATIONS; left > 0; left--) {
          collect(separation.perturb(point), candidates);
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.depth()));
    boolean bites = false;
    for (Candidate best : candidates.subList(0, Math.min(CUTS_PER_ROUND, candidates.size()))) {
      bites |= lp.add(best.row());
      context.monitor().count(best.counter(), 1);
    }
    return bites;
  }

  private void collect(Separation.Found found, List<Candidate> candidates) {
    for (Separation.Inequality inequality : found.inequalities()) {
      space
          .row(inequality.cut())
          .ifPresent(row -> {
            double depth = row.violation(lp.point(), lp.shares()) / row.norm();
            if (depth >= LEAST_DEPTH) {
              candidates.add(new Candidate(row, inequality.counter(), depth));
            }
          });
    }
  }
}
