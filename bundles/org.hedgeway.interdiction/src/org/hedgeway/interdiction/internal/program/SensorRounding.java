package org.hedgeway.interdiction.internal.program;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Heuristic;

/** Spends the budget on the sensors that the relaxation likes best. */
public final class SensorRounding implements Heuristic {
  private static final Option<Boolean> ENABLED =
      Option.flag(
          "interdiction.rounding",
          true,
          "Whether to look for designs by placing the relaxation's largest sensors.");

  @Override
  public String id() {
    return "interdiction-rounding";
  }

  @Override
  public String description() {
    return "Places sensors in the order of their values in the relaxation, while the budget lasts.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED);
  }

  @Override
  public Optional<Session> open(StochasticProgram program, SolveContext context) {
    Set<BitSet> tried = new HashSet<>();
    return program
        .structure(InterdictionData.class)
        .filter(_ -> context.settings().get(ENABLED))
        .map(data -> (relaxation, host) -> search(data, tried, relaxation, host));
  }

  private static void search(
      InterdictionData data, Set<BitSet> tried, double[] relaxation, Host host) {
    double[] design = data.existing();
    BitSet placed = new BitSet();
    double spent = 0;
    for (int k :
        IntStream.range(0, design.length)
            .filter(k -> relaxation[k] > 1e-6)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -relaxation[k]))
            .toList()) {
      double cost = data.sensors().get(k).cost();
      if (spent + cost <= data.budget()) {
        spent += cost;
        design[k] = 1;
        placed.set(k);
      }
    }
    if (tried.add(placed) && host.estimate(design, host.incumbentCost()) < host.incumbentCost()) {
      host.submit(design);
    }
  }
}
