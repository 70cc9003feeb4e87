package org.hedgeway.model;

import java.util.List;
import org.hedgeway.core.Extension;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.study.Problem;

/**
 * A kind of problem, contributed to {@code org.hedgeway.model.families}. Its {@link #options()} are
 * those of {@link #compile}.
 */
public interface ProblemFamily extends Extension {
  /** Whether the problem is of this family. */
  boolean accepts(Problem problem);

  /**
   * Formulates a problem that this family accepts. Later edits do not change the program.
   *
   * @throws InputException if the problem is not valid, naming the element at fault
   */
  StochasticProgram compile(Problem problem, Settings settings);

  /** The options of {@link #generate}. */
  default List<Option<?>> generatorOptions() {
    return List.of();
  }

  /**
   * Makes a random problem: always the same one for the same settings.
   *
   * @throws InputException if the settings contradict each other, or there is no generator
   */
  default Problem generate(Settings settings) {
    throw new InputException("the family " + id() + " has no generator", "Choose another family.");
  }
}
