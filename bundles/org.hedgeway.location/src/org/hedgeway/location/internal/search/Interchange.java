package org.hedgeway.location.internal.search;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.location.internal.program.LocationData;
import org.hedgeway.location.internal.program.TotalCapacity;

/** Rounds the relaxation, and then opens, closes and swaps sites while that pays. */
public final class Interchange implements Heuristic {
  private static final Option<Boolean> ENABLED =
      Option.flag(
          "location.interchange",
          true,
          "Whether to look for designs by opening, closing and swapping sites.");

  @Override
  public String id() {
    return "location-interchange";
  }

  @Override
  public String description() {
    return "Rounds the relaxation, then opens, closes and swaps sites while the cost falls.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED);
  }

  @Override
  public Optional<Session> open(StochasticProgram program, SolveContext context) {
    return program
        .structure(LocationData.class)
        .filter(_ -> context.settings().get(ENABLED))
        .map(data -> new SiteSearch(data, program.structure(TotalCapacity.class).orElseThrow()));
  }
}
