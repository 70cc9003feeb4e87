package org.hedgeway.smps.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.smps.internal.program.Stage;

/**
 * Formulates a valid general program. The objective's constant becomes a column of the last stage
 * that is fixed at 1, so that designs hold only the user's columns. A program of one stage gets a
 * second that has only that column.
 */
final class ProgramCompiler {
  private static final Label CONSTANT = Label.of("objective constant", "constant");

  private ProgramCompiler() {}

  static StochasticProgram compile(Program program) {
    Core core = new Core(program);
    Outcomes outcomes = Outcomes.of(program);
    List<ScenarioTree.Node> nodes = outcomes.nodes();
    int last = Math.max(1, core.stages() - 1);
    List<Place> places = core.places();
    boolean constant =
        program.getConstant() != 0
            || core.stages() == 1
            || places.contains(new Place(Place.OBJECTIVE, Place.RIGHT_SIDE));
    // Probabilities need not sum to 1, and the constant must count once.
    double mass =
        IntStream.range(0, nodes.size())
            .filter(n -> outcomes.stage(n) == last)
            .mapToDouble(n -> nodes.get(n).probability())
            .sum();
    // In a listed tree each node weighs as much as the scenarios through it, and so does the root.
    // Two-stage files and factors count the first stage once. Published optima follow both customs.
    boolean weighRoot = program.getListed() != null && last > 1 && Math.abs(mass - 1) > 1e-9;
    double rootWeight = weighRoot ? mass : 1;
    List<StageBlocks> stages =
        IntStream.rangeClosed(0, last)
            .mapToObj(t ->
                new StageBlocks(
                    core, t, t == 0 ? rootWeight : 1, t == last && constant ? 1 / mass : 0))
            .toList();
    double[] base = places.stream().mapToDouble(core::value).toArray();
    String[] names = program.getColumnNames();
    List<String> periods = program.getStages().stream().map(Stage::getName).toList();
    int first = core.firstColumn(1);
    ScenarioTree tree =
        new ScenarioTree(
            nodes,
            node -> {
              double[] values = base.clone();
              outcomes.realise(node, values);
              return stages.get(outcomes.stage(node)).block(values);
            },
            j -> first + j < names.length ? Label.of(names[first + j], "recourse") : CONSTANT);
    StochasticProgram compiled =
        new StochasticProgram(
                Objects.requireNonNullElse(program.getName(), "program")
                    + (program.getSampling() == null ? "" : " (a sample)"),
                stages.getFirst().unchanged().model(),
                Arrays.stream(names, 0, first).map(name -> Label.of(name, "columns")).toList(),
                tree)
            .with(new RowNames(periods, List.of(program.getRowNames())));
    if (IndependentStages.holdIn(program)) {
      compiled = compiled.with(new IndependentStages());
    }
    return program.isMaximise() ? compiled.maximising() : compiled;
  }
}
