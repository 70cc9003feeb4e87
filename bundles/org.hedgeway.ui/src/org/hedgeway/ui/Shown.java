package org.hedgeway.ui;

import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Run;

/**
 * What the pages and views of a study show of its results.
 *
 * @param run null to show the problem alone
 * @param comparison a second run, whose differences from the first are marked
 * @param scenario a position in the scenarios of the run, or {@link #AVERAGE}
 * @param subject the one commodity whose flows are shown, or null for all
 */
public record Shown(
    @Nullable Run run, @Nullable Run comparison, int scenario, @Nullable Element subject) {
  /** Stands for the mean over all scenarios, weighted by their probabilities. */
  public static final int AVERAGE = -1;

  /** No result. */
  public static final Shown NOTHING = new Shown(null, null, AVERAGE, null);

  /** Falls back on the average if the run has no such scenario. */
  public Shown {
    if (run == null || scenario >= run.getScenarios().size()) {
      scenario = AVERAGE;
    }
  }

  public Shown withRun(@Nullable Run other) {
    return new Shown(
        other, other == null || other == comparison ? null : comparison, scenario, subject);
  }

  public Shown withComparison(@Nullable Run other) {
    return new Shown(run, other, scenario, subject);
  }

  public Shown withScenario(int position) {
    return new Shown(run, comparison, position, subject);
  }

  public Shown withSubject(@Nullable Element element) {
    return new Shown(run, comparison, scenario, element);
  }
}
