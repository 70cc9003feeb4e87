package org.hedgeway.decomposition.internal.dual;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.decomposition.internal.dual.CopyProblem.Copy;
import org.hedgeway.decomposition.internal.dual.DualPlan.Cuts;
import org.hedgeway.decomposition.internal.integer.ScenarioMip;
import org.hedgeway.decomposition.internal.recourse.Lane;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;

/**
 * Lifts the Benders cuts of a lane's scenarios. A feasibility cut is lifted as the optimality cut
 * of the scenario's elastic form, whose cost is 0 at every feasible design.
 */
final class DualWorker implements ScenarioExecutor.Worker<DualWorker.Request, DualWorker.Reply> {
  /** The copies that a scenario keeps from point to point. */
  private static final int KEPT_COPIES = 200;

  private static final int KEPT_CUTS = 20;

  /**
   * One scenario's cuts of one kind.
   *
   * @param vector the master's point; for the joint dual, the scenario's multipliers
   */
  record Request(int scenario, Cuts kind, double[] vector) implements Serializable {}

  /**
   * What a scenario gave.
   *
   * @param minorants of its recourse: none, or the highest at the point, and after that perhaps the
   *     classical one
   * @param copies the best of each MIP
   * @param designs those copies that are designs, or can be rounded to one
   */
  record Reply(
      List<Minorant> minorants,
      List<Cut> feasibilityCuts,
      List<Copy> copies,
      List<double[]> designs,
      Tally tally)
      implements Serializable {}

  /** Makes workers whose multipliers start from this oracle's cuts. */
  record Factory(DualPlan plan, OracleChoice lps)
      implements ScenarioExecutor.WorkerFactory<Request, Reply> {
    @Override
    public DualWorker create(StochasticProgram program, Engine engine, Stop stop) {
      return new DualWorker(new Lane(program, engine, stop), plan, lps);
    }
  }

  private record Subject(int scenario, boolean elastic) {}

  private final Lane lane;
  private final DualPlan plan;
  private final OracleChoice lps;
  private final Tally tally = new Tally();
  private final ScenarioMip mip;
  private final Map<Subject, List<Copy>> known = new HashMap<>();
  private final Map<Subject, List<Minorant>> cuts = new HashMap<>();
  private final List<Cut> feasibilityCuts = new ArrayList<>();
  private final List<Copy> copies = new ArrayList<>();
  private final List<double[]> designs = new ArrayList<>();

  private DualWorker(Lane lane, DualPlan plan, OracleChoice lps) {
    this.lane = lane;
    this.plan = plan;
    this.lps = lps;
    mip = new ScenarioMip(lane.engine(), lane.stop(), plan.copies().tree(), tally::add);
  }

  @Override
  public Reply answer(Request request) {
    feasibilityCuts.clear();
    copies.clear();
    designs.clear();
    List<Minorant> minorants = List.of();
    if (!lane.stop().requested()) {
      minorants = request.kind() == Cuts.JOINT_DUAL ? evaluate(request) : separate(request);
    }
    return new Reply(
        minorants,
        List.copyOf(feasibilityCuts),
        List.copyOf(copies),
        List.copyOf(designs),
        tally.take());
  }

  /** The cut with the given multipliers, with every copy integer and free. */
  private List<Minorant> evaluate(Request request) {
    DualPlan.Copies rules = plan.copies();
    double[] multipliers = request.vector();
    Subject subject = new Subject(request.scenario(), false);
    Optional<Minorant> cut =
        ascend(
            subject,
            new DualPlan.Copies(true, false, false, false, rules.gap(), rules.tree()),
            new double[multipliers.length],
            multipliers,
            0);
    cut.ifPresent(found -> remember(subject, found));
    return cut.stream().toList();
  }

  private void remember(Subject subject, Minorant cut) {
    List<Minorant> past = cuts.computeIfAbsent(subject, _ -> new ArrayList<>());
    past.add(cut);
    past.subList(0, Math.max(0, past.size() - KEPT_CUTS)).clear();
  }

  private List<Minorant> separate(Request request) {
    RecourseOracle.Answer lp = solve(lps, request);
    if (lp.state() == RecourseOracle.State.FAILED) {
      lp = solve(OracleChoice.Standard.ENGINE, request);
    }
    feasibilityCuts.addAll(lp.feasibilityCuts());
    if (lp.state() == RecourseOracle.State.INFEASIBLE) {
      if (plan.copies().liftFeasibility()) {
        liftFeasibility(request);
      }
      return List.of();
    }
    if (lp.minorants().isEmpty() || lane.program().tree().probability(request.scenario()) == 0) {
      return lp.minorants();
    }
    return lift(request, false, lp.minorants().getFirst());
  }

  private void liftFeasibility(Request request) {
    Forms form = plan.copies().strong() ? Forms.ELASTIC : Forms.WEAK_ELASTIC;
    for (Minorant classical : solve(form, request).minorants()) {
      for (Minorant cut : lift(request, true, classical)) {
        double[] row = cut.slopes().clone();
        for (int j = 0; j < row.length; j++) {
          row[j] = -row[j];
        }
        feasibilityCuts.add(Cut.dense(row, cut.constant()));
      }
    }
  }

  private RecourseOracle.Answer solve(OracleChoice choice, Request request) {
    RecourseOracle oracle = choice.oracle(lane);
    RecourseOracle.Cluster single =
        new RecourseOracle.Cluster(~request.scenario(), new int[] {request.scenario()});
    oracle.moveTo(request.vector());
    return oracle.solve(single, List.of(single), Integer.MAX_VALUE);
  }

  /** The better of the lifted and the classical cut, and the latter if fixing has cost slopes. */
  private List<Minorant> lift(Request request, boolean elastic, Minorant classical) {
    double[] point = request.vector();
    if (isExactAt(point)) {
      return List.of(classical);
    }
    boolean lagrangian = request.kind() == Cuts.LAGRANGIAN;
    Subject subject = new Subject(request.scenario(), elastic);
    // A few steps do not reach the best multipliers, so each ascent goes on from an earlier one.
    Minorant start = classical;
    List<Minorant> past = cuts.computeIfAbsent(subject, _ -> new ArrayList<>());
    for (Minorant cut : lagrangian ? past : List.<Minorant>of()) {
      start = cut.at(point) > start.at(point) ? cut : start;
    }
    Optional<Minorant> lifted =
        ascend(subject, plan.copies(), point, start.slopes(), lagrangian ? plan.steps().most() : 0)
            .filter(cut -> cut.at(point) > classical.at(point));
    if (lifted.isEmpty()) {
      return List.of(classical);
    }
    remember(subject, lifted.get());
    tally.add(
        (lagrangian ? "lagrangian" : "strengthened") + (elastic ? "FeasibilityCuts" : "Cuts"), 1);
    return plan.copies().fixing() ? List.of(lifted.get(), classical) : List.of(lifted.get());
  }

  /** At a design, the LP of a continuous recourse leaves nothing to lift. */
  private boolean isExactAt(double[] point) {
    LinearModel first = lane.program().firstStage();
    return IntStream.range(0, point.length)
            .allMatch(j -> !first.integer()[j] || Math.abs(point[j] - Math.rint(point[j])) < 1e-6)
        && !lane.program().hasIntegerRecourse();
  }

  private Optional<Minorant> ascend(
      Subject subject, DualPlan.Copies rules, double[] point, double[] slopes, int steps) {
    Block block = lane.program().tree().block(subject.scenario());
    CopyProblem problem =
        new CopyProblem(
            lane.program().firstStage(), subject.elastic() ? Forms.elastic(block) : block);
    List<Copy> kept = known.computeIfAbsent(subject, _ -> new ArrayList<>());
    ScenarioDual dual = new ScenarioDual(problem, point, rules, mip, kept);
    Ascent ascent = new Ascent(dual, plan.steps(), dual.planes());
    ascent.run(dual.admissible(slopes), steps);
    kept.addAll(dual.found());
    kept.subList(0, Math.max(0, kept.size() - KEPT_COPIES)).clear();
    tally.add("multiplierSteps", ascent.steps());
    tally.add("fixedCopies", dual.fixedCopies());
    tally.add("relaxedCopies", dual.relaxedCopies());
    tally.add("inexactMips", dual.inexactMips());
    if (!subject.elastic()) {
      copies.addAll(dual.winners());
      dual.winners().forEach(copy -> problem.design(copy).ifPresent(designs::add));
    }
    if (ascent.bound() == Double.POSITIVE_INFINITY) {
      // No design serves the scenario.
      feasibilityCuts.add(new Cut(new int[0], new double[0], 1));
    }
    return Double.isFinite(ascent.bound())
        ? Optional.of(dual.cut(ascent.best(), ascent.bound()))
        : Optional.empty();
  }

  @Override
  public void close() {
    lane.close();
  }
}
