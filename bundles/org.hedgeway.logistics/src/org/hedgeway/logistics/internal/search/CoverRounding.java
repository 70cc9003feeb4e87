package org.hedgeway.logistics.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.internal.structure.KnapsackRounding;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.logistics.internal.program.Covers;

/** Rounds the rows of the {@link Covers}, and the feasibility cuts that the solver has found. */
public final class CoverRounding implements CutSeparator {
  private static final Option<Boolean> ENABLED =
      Option.flag(
          "logistics.cover-rounding",
          true,
          "Whether to add mixed-integer roundings of the rows that each echelon can handle all demand, and of feasibility cuts.");

  private static final int MOST_CUTS = 40;
  private static final double LEAST_DEPTH = 0.01;

  /** A row of which the point has this much to spare is not tried. */
  private static final double MOST_SLACK = 0.7;

  @Override
  public String id() {
    return "logistics-cover-rounding";
  }

  @Override
  public String description() {
    return "Mixed-integer roundings of the capacity that each echelon needs, in all and for each item.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED);
  }

  @Override
  public Optional<Session> open(StochasticProgram program, SolveContext context) {
    return program
        .structure(Covers.class)
        .filter(_ -> context.settings().get(ENABLED))
        .map(covers -> new Rounder(covers, program.firstStage().columns()));
  }

  private static final class Rounder implements Session {
    private final Knapsacks rows;
    private final KnapsackRounding rounding;

    Rounder(Covers covers, int columns) {
      rows = new Knapsacks(covers);
      rounding = new KnapsackRounding(columns);
    }

    @Override
    public List<Cut> separate(double[] point) {
      List<Cut> cuts = new ArrayList<>();
      for (Cut row : rows.all()) {
        if (row.violation(point) > -MOST_SLACK) {
          rounding
              .best(row, point, LEAST_DEPTH)
              .filter(cut -> cut.violation(point) > LEAST_DEPTH * cut.norm())
              .ifPresent(cuts::add);
        }
      }
      cuts.sort(Comparator.comparingDouble(cut -> -cut.violation(point) / cut.norm()));
      return cuts.subList(0, Math.min(MOST_CUTS, cuts.size()));
    }

    @Override
    public void learn(Cut cut) {
      rows.learn(cut);
    }

    @Override
    public boolean refutes(double[] design) {
      return rows.violatedBy(design).isPresent();
    }
  }
}
