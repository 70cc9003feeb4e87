package org.hedgeway.core.internal.structure;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Stop;

/**
 * Structure: a fixed-charge design problem. The first stage is binary and has no rows, and opening
 * a column never makes a scenario infeasible. Each answer is empty where it would not be valid.
 * Thread-safe.
 */
public interface FixedCharge {
  /**
   * A smaller program with the same first stage, scenarios and costs.
   *
   * @param merged how many commodities have gone into others
   */
  record Merger(StochasticProgram program, int merged) {}

  Optional<Merger> merger();

  /** A fast oracle for the weak form, whose cuts are those of that LP's own duals. */
  Optional<RecourseOracle.Factory> weakOracle();

  /**
   * A relaxation with the same first stage and scenarios, in which demand that must be met may go
   * by a dummy arc at a high cost.
   */
  Optional<StochasticProgram> withDummyArcs();

  /** Rows of every block that follow from its other rows. */
  int[] redundantRows();

  /** Columns that are closed in some optimal design, since they lead nowhere. */
  int[] loops();

  /** By scenario: its cost with no limit of capacity, which is below that at any design. */
  Optional<double[]> pathBounds();

  /** By scenario: a bound below the first stage's cost plus the scenario's, at any design. */
  Optional<double[]> totalBounds(Stop stop);

  /** By column: the share of its capacity that a cheap routing of the greatest demands uses. */
  Optional<double[]> peakUse(Stop stop);

  /** The fewest columns that must be open at each origin and each destination. */
  List<Cut> cardinalityRows();

  /** The capacity that must be open out of each origin, and into each destination. */
  List<Cut> cutsetRows();

  /** Rows against dead ends. They cut off feasible designs, but keep an optimal one. */
  List<Cut> transitRows();

  /**
   * As much capacity into each transit node as out of it. These rows are <em>not valid</em>, and
   * may only steer.
   */
  List<Cut> balanceRows();
}
