package org.hedgeway.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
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

  /**
   * Reports what is wrong with a problem that this family accepts, including all that makes {@link
   * #compile} refuse it. The editor calls this after each change, on a copy and in the background.
   * By default it applies the {@link CommonRules}, and compiles a problem that passes them.
   */
  default void validate(Problem problem, Consumer<Finding> findings) {
    List<Finding> found = new ArrayList<>();
    CommonRules.all(problem, found::add);
    found.forEach(findings);
    if (found.stream().noneMatch(finding -> finding.severity() == Finding.Severity.ERROR)) {
      try {
        compile(problem, Settings.DEFAULTS);
      } catch (InputException e) {
        findings.accept(Finding.error(problem, null, e.fault(), e.remedy()));
      }
    }
  }

  /**
   * Whether an attribute of this family's classes may take a number, as its base value or in a
   * scenario. The editor refuses the cell if not.
   *
   * @return nothing if it may, or else a sentence that says which numbers it may take
   */
  default Optional<String> refusal(EAttribute attribute, double value) {
    return Optional.empty();
  }

  /** A problem with nothing in it yet, or null if this family's problems only come from files. */
  default @Nullable Problem empty() {
    return null;
  }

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
