package org.hedgeway.multiplant.internal.cuts;

import java.util.Optional;
import org.hedgeway.core.structure.RecourseOracle.Answer;
import org.hedgeway.engine.Stop;
import org.hedgeway.multiplant.internal.program.Formulation;

/** Serves clients from given plants, in one of the two models. One thread uses it at a time. */
public interface Service extends AutoCloseable {
  /**
   * A scenario's flows by link, and the duals of its rows in the {@link Formulation}, if that has
   * no later plants.
   */
  record Flows(double[] amounts, double[] duals, double cost) {}

  /**
   * The least cost of serving a part, or a feasibility cut.
   *
   * @param cut whether to state a minorant of that cost in the plant columns
   */
  Answer solve(Part part, Built built, boolean cut, Stop stop);

  /** The cheapest flows of a scenario at a design. Empty if none were found. */
  Optional<Flows> flows(int scenario, Built built, Stop stop);

  /** Reports its counters and frees what it has in an engine. Without one, it can be used again. */
  @Override
  default void close() {}
}
