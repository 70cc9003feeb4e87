package org.hedgeway.ui.smps.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.smps.internal.family.Core;
import org.hedgeway.smps.internal.family.Samples;
import org.hedgeway.smps.internal.program.ScenarioList;

/** The number of nodes in each stage, which is absent where it is infinite. */
record Branching(List<Optional<BigDecimal>> nodes) {
  static Branching of(Core core) {
    return new Branching(
        IntStream.range(0, core.stages())
            .mapToObj(t ->
                core.program().getListed() instanceof ScenarioList list
                    ? Optional.of(listed(list, t))
                    : Samples.nodes(core.program(), t))
            .toList());
  }

  /** Each scenario that has branched owns a node, and the others may share the core's. */
  private static BigDecimal listed(ScenarioList list, int stage) {
    int[] branchings = list.getBranchings();
    long own = IntStream.of(branchings).filter(t -> t <= stage).count();
    boolean core =
        IntStream.range(0, branchings.length)
            .anyMatch(s -> list.getParents()[s] < 0 && branchings[s] > stage);
    return new BigDecimal(core ? own + 1 : own);
  }

  double count(int stage) {
    return nodes.get(stage).map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY);
  }

  String inWords(int stage) {
    return nodes.get(stage).map(Samples::inWords).orElse("infinitely many");
  }

  String scenarios() {
    int last = nodes.size() - 1;
    return inWords(last) + (count(last) == 1 ? " scenario" : " scenarios");
  }
}
