package org.hedgeway.ui.solve.internal.job;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.solve.internal.Catalogue;

/**
 * How the solvers suit a study.
 *
 * @param refusals each refusing solver's reason, by its id
 * @param choice the solver that {@code auto} takes
 */
public record Fit(Map<String, String> refusals, Optional<String> choice) {
  /** Of a model that is invalid, or not yet formulated. */
  public static final Fit UNKNOWN = new Fit(Map.of(), Optional.empty());

  /**
   * Formulates a snapshot in the background, and answers in the UI thread. An invalid model rules
   * out no solver: solving it is how the user learns what is wrong.
   */
  public static void check(Catalogue catalogue, StudyContext context, Consumer<Fit> answer) {
    Study snapshot = context.snapshot();
    Settings settings = Session.of(context).request().settings();
    CompletableFuture.supplyAsync(
            () -> of(catalogue, catalogue.studies().compile(snapshot, settings)),
            Thread.ofPlatform().daemon().name("hedgeway-fit")::start)
        .exceptionally(_ -> UNKNOWN)
        .thenAcceptAsync(answer, Display.getCurrent());
  }

  private static Fit of(Catalogue catalogue, StochasticProgram program) {
    return new Fit(
        catalogue.refusals(program),
        catalogue.runner(program, Catalogue.AUTO, _ -> {}).choice(program));
  }
}
