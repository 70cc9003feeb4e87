package org.hedgeway.core.solver;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseFormula;
import org.hedgeway.engine.LinearModel;

/**
 * A class of programs.
 *
 * @param stages the most stages, the first included
 * @param features what a program may have beyond bounded first-stage columns and continuous, linear
 *     recourse
 */
public record Capabilities(int stages, Set<Feature> features) {
  /** Something that only some solvers handle. */
  public enum Feature {
    INTEGER_RECOURSE("its later stages have integer columns"),
    UNBOUNDED_FIRST_STAGE("a first-stage column has an infinite bound"),
    RECOURSE_FORMULA("its recourse is a formula, not a linear program");

    private final String clause;

    Feature(String clause) {
      this.clause = clause;
    }

    private boolean isIn(StochasticProgram program) {
      LinearModel first = program.firstStage();
      return switch (this) {
        case INTEGER_RECOURSE -> program.hasIntegerRecourse();
        case UNBOUNDED_FIRST_STAGE ->
            IntStream.range(0, first.columns())
                .anyMatch(j -> Double.isInfinite(first.upper()[j] - first.lower()[j]));
        case RECOURSE_FORMULA -> program.structure(RecourseFormula.class).isPresent();
      };
    }
  }

  /** Programs with two stages and at most these features. */
  public static Capabilities twoStage(Feature... features) {
    return new Capabilities(2, Set.of(features));
  }

  /** Why the program is outside this class. Empty if it is inside. */
  public Optional<String> refusal(StochasticProgram program) {
    int actual = program.tree().stages();
    if (actual > stages) {
      return Optional.of("it has " + actual + " stages");
    }
    return Stream.of(Feature.values())
        .filter(feature -> !features.contains(feature) && feature.isIn(program))
        .map(feature -> feature.clause)
        .findFirst();
  }
}
