package org.hedgeway.benders.internal.accelerated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.decomposition.internal.Benders;

/** The valid inequalities: those that the master starts with, and the separators of the others. */
final class Inequalities {
  /** Cutsets are those around at most this many nodes, and their complements. */
  private static final int SET_SIZE = 2;

  private final Benders.Parts parts;
  private final SolveContext context;

  Inequalities(Benders.Parts parts) {
    this.parts = parts;
    context = parts.context();
  }

  /** The separators of flow packs in one scenario's subproblem. */
  static List<Separation> inScenario(
      StochasticProgram program, SolveContext context, int scenario) {
    Separation.Scope scope =
        new Separation.Scope(Separation.Space.RECOURSE, scenario, Set.of("flow-pack"));
    return open(program, context, Switches.FLOW_PACKS, scope);
  }

  /** The separators of the master's cutset inequalities. */
  List<Separation> inMaster() {
    Separation.Scope scope =
        new Separation.Scope(
            Separation.Space.FIRST_STAGE, 0, Set.of("lifted-cover", "lifted-cardinality"));
    return open(parts.program(), context, Switches.CUTSETS, scope);
  }

  private static List<Separation> open(
      StochasticProgram program, SolveContext context, Option<Boolean> on, Separation.Scope scope) {
    return context.separators().stream()
        .filter(_ -> context.settings().get(on))
        .flatMap(separator -> separator.open(program, context, scope).stream())
        .toList();
  }

  /** The cutset inequalities that a first-stage point violates. */
  List<Cut> separate(List<Separation> separations, double[] point) {
    List<Cut> cuts = new ArrayList<>();
    for (Separation separation : separations) {
      for (Separation.Inequality found : separation.separate(point, SET_SIZE).inequalities()) {
        cuts.add(found.cut());
        context.monitor().count(found.counter(), 1);
      }
    }
    return cuts;
  }

  /** Adds the bounds on the cost columns, and the connectivity rows. */
  void addStartingRows(FixedCharge structure) {
    if (context.settings().get(Switches.PATH_BOUND)) {
      structure.pathBounds().ifPresent(bounds -> addBounds("pathBounds", bounds, 0));
    }
    if (context.settings().get(Switches.LOWER_BOUNDING)) {
      structure
          .totalBounds(context.stop())
          .ifPresent(bounds -> addBounds("lowerBoundingRows", bounds, 1));
    }
    if (context.settings().get(Switches.CONNECTIVITY)) {
      add("cardinalityRows", structure.cardinalityRows());
      add("transitRows", structure.transitRows());
    }
  }

  /** {@code Q_s(y) >= bound_s - weight f y}, summed over each group. */
  private void addBounds(String counter, double[] bounds, double weight) {
    List<Cut> rows = new ArrayList<>();
    for (int g = 0; g < parts.subproblems().groups().size(); g++) {
      double constant =
          Arrays.stream(parts.subproblems().groups().get(g).scenarios())
              .mapToDouble(s -> parts.program().tree().probability(s) * bounds[s])
              .sum();
      double share = weight * parts.subproblems().probability(g);
      double[] slopes = Arrays.stream(parts.firstStage().costs()).map(f -> -share * f).toArray();
      rows.add(parts.master().optimalityCut(g, new Minorant(constant, slopes)));
    }
    add(counter, rows);
  }

  private void add(String counter, List<Cut> rows) {
    parts.master().relaxation().addAll(rows);
    context.monitor().count(counter, rows.size());
  }
}
