package org.hedgeway.ui.solve.internal.job;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.solve.internal.Catalogue;

/** Finds out in the background which solvers cannot solve a study. */
public final class Fit {
  private Fit() {}

  /**
   * Formulates a snapshot, and hands the UI thread each refusing solver's reason by its id. An
   * invalid model rules out no solver: solving it is how the user learns what is wrong.
   */
  public static void check(
      Catalogue catalogue, StudyContext context, Consumer<Map<String, String>> refusals) {
    Study snapshot = context.snapshot();
    Settings settings = Session.of(context).request().settings();
    CompletableFuture.supplyAsync(
            () -> catalogue.refusals(catalogue.studies().compile(snapshot, settings)),
            Thread.ofPlatform().daemon().name("hedgeway-fit")::start)
        .thenAcceptAsync(refusals, Display.getCurrent());
  }
}
