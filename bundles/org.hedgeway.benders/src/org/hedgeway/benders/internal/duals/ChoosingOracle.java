package org.hedgeway.benders.internal.duals;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.decomposition.internal.recourse.Lane;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;

/**
 * Answers one batch by a {@link DualChoice}. A scenario is always solved without dummy arcs first,
 * so that neither its cost nor its infeasibility depends on their price.
 */
final class ChoosingOracle implements RecourseOracle {
  /**
   * The core point's weight in the tilted point. The dual objective there is that at the point,
   * plus a small multiple of that at the core.
   */
  private static final double TILT = 1e-4;

  /** How far a chosen cut may fall below the plain one: at a design, and at a fractional point. */
  private static final double TIGHT = 1e-8;

  private static final double NEARLY_TIGHT = 1e-5;

  /** The LPs of a scenario. Each has its own solver, and so its own bases. */
  private enum Lp {
    MAIN(false, false),
    TILTED(true, false),
    DUMMY(false, true),
    TILTED_DUMMY(true, true);

    private final boolean tilted;
    private final boolean dummy;

    Lp(boolean tilted, boolean dummy) {
      this.tilted = tilted;
      this.dummy = dummy;
    }
  }

  private record Key(Form form, boolean withRows, Lp lp) {}

  private final DualChoice choice;
  private final Lane lane;
  private final Map<Lp, RecourseOracle> placed = new EnumMap<>(Lp.class);
  private double[] point = new double[0];
  private long work;

  ChoosingOracle(DualChoice choice, Lane lane) {
    this.choice = choice;
    this.lane = lane;
  }

  @Override
  public void moveTo(double[] newPoint) {
    point = newPoint;
    placed.clear();
  }

  @Override
  public Answer solve(Cluster cluster, List<Cluster> parts, int pivotLimit) {
    work = 0;
    if (choice.rule() == Rule.SHERALI_LUNDAY && !choice.design() && parts.size() == 1) {
      Optional<Minorant> cut = cut(Lp.TILTED, cluster);
      if (cut.isPresent()) {
        lane.count("chosenCuts", 1);
        return new Answer(
            State.OPTIMAL, cut.get().at(point), List.of(cut.get()), List.of(), -1, work);
      }
    }
    Answer first = solver(Lp.MAIN).solve(cluster, parts, pivotLimit);
    work += first.work();
    List<Minorant> cuts = first.minorants();
    if (first.state() == State.INFEASIBLE && choice.dummyArcs()) {
      // At a design the master adds a combinatorial cut in place of both kinds.
      if (choice.design()) {
        return new Answer(
            State.INFEASIBLE, Double.NaN, List.of(), List.of(), first.culprit(), work);
      }
      cuts = parts.size() == 1 ? cut(Lp.DUMMY, cluster).stream().toList() : List.of();
      lane.count("dummyArcCuts", cuts.size());
    } else if (first.state() == State.OPTIMAL && choice.rule() != Rule.PLAIN && cuts.size() == 1) {
      cuts = List.of(choose(cluster, cuts.getFirst()));
    }
    return new Answer(
        first.state(), first.value(), cuts, first.feasibilityCuts(), first.culprit(), work);
  }

  /** The rule's cut; or the plain one, if the second LP has no optimum or its cut is not tight. */
  private Minorant choose(Cluster cluster, Minorant plain) {
    double least =
        plain.at(point) - (choice.design() ? TIGHT : NEARLY_TIGHT) * Math.abs(plain.at(point));
    Optional<Minorant> cut = second(cluster, false);
    if (cut.isEmpty() && choice.dummyArcs()) {
      cut = second(cluster, true);
    }
    cut = cut.filter(found -> found.at(point) >= least);
    lane.count(cut.isPresent() ? "chosenCuts" : "chosenCutFallbacks", 1);
    return cut.orElse(plain);
  }

  /**
   * Our own simplex methods need two finite bounds on each variable. So where variable fixing would
   * remove a bound, it moves the bound out by 1 / TILT times its slack: that is the tilted LP.
   */
  private Optional<Minorant> second(Cluster cluster, boolean dummy) {
    if (choice.rule() == Rule.SHERALI_LUNDAY || !(solver(Lp.MAIN) instanceof ScenarioLp)) {
      return cut(dummy ? Lp.TILTED_DUMMY : Lp.TILTED, cluster);
    }
    if (dummy && cut(Lp.DUMMY, cluster).isEmpty()) {
      return Optional.empty();
    }
    ScenarioLp solved = (ScenarioLp) solver(dummy ? Lp.DUMMY : Lp.MAIN);
    return choice.rule() == Rule.MAGNANTI_WONG
        ? solved.magnantiWong(choice.core())
        : solved.fixVariables(choice.core());
  }

  private Optional<Minorant> cut(Lp lp, Cluster cluster) {
    Answer answer = solver(lp).solve(cluster, List.of(cluster), Integer.MAX_VALUE);
    work += answer.work();
    return answer.state() == State.OPTIMAL
        ? answer.minorants().stream().findFirst()
        : Optional.empty();
  }

  private RecourseOracle solver(Lp lp) {
    return placed.computeIfAbsent(lp, this::place);
  }

  private RecourseOracle place(Lp lp) {
    RecourseOracle solver =
        lane.kept(
            new Key(choice.form(), choice.rows() != RecourseRows.Use.NONE, lp),
            RecourseOracle.class,
            () -> open(lp));
    if (solver instanceof ScenarioLp inEngine) {
      inEngine.use(choice.rows());
    }
    double[] where = point.clone();
    if (lp.tilted) {
      Arrays.setAll(where, j -> point[j] + TILT * (choice.core()[j] - point[j]));
    }
    solver.moveTo(where);
    return solver;
  }

  private RecourseOracle open(Lp lp) {
    StochasticProgram program =
        lp.dummy
            ? lane.program()
                .structure(FixedCharge.class)
                .flatMap(FixedCharge::withDummyArcs)
                .orElseThrow()
            : lane.program();
    if (choice.form().needsEngine(program)) {
      return new ScenarioLp(program, choice.form(), lane);
    }
    Optional<RecourseOracle.Factory> family = choice.form().familyOracle(program);
    return family.isPresent()
        ? family.get().open(lane.stop())
        : OracleChoice.Standard.CHAIN.oracle(new Lane(program, lane.engine(), lane.stop()));
  }
}
