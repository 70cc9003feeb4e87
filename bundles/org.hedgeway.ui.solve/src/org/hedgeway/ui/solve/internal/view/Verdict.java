package org.hedgeway.ui.solve.internal.view;

import java.util.List;
import org.hedgeway.core.run.Progress;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.solve.internal.Figures;
import org.hedgeway.ui.solve.internal.Runs;
import org.hedgeway.ui.solve.internal.job.Failure;
import org.hedgeway.ui.solve.internal.job.SolveJob;

/** What the Results view says above all else: a headline in a tone, and what it means. */
record Verdict(String headline, Palette tone, String explanation) {
  static final Verdict NO_STUDY =
      new Verdict("No study is open", Palette.MUTED_TEXT, "Open a study to see its results here.");
  static final Verdict NO_RUN =
      new Verdict(
          "No result to show",
          Palette.MUTED_TEXT,
          "Solve the study to find the design that is best on average.");

  static Verdict of(Failure failure) {
    return new Verdict(failure.headline(), Palette.ERROR, failure.explanation());
  }

  static Verdict of(SolveJob job, List<Progress> course) {
    String headline =
        job.isStopping()
            ? "Stopping, and checking the best design…"
            : "Solving with " + job.request().solver() + "…";
    if (course.isEmpty()) {
      return new Verdict(headline, Palette.ACCENT, "Preparing the problem.");
    }
    Progress now = course.getLast();
    return new Verdict(
        headline,
        Palette.ACCENT,
        "Best design %s, bound %s, gap %s, after %.0f s. You can go on editing."
            .formatted(
                Figures.amount(now.objective()),
                Figures.amount(now.bound()),
                Figures.percent(now.gap()),
                now.seconds()));
  }

  static Verdict of(Run run, boolean stale) {
    Verdict verdict = of(run);
    String headline = Runs.name(run) + ": " + verdict.headline;
    if (stale) {
      return new Verdict(
          headline + " (stale)",
          Palette.WARNING,
          "The model has changed since this run, so its answer may no longer hold.");
    }
    return new Verdict(
        headline,
        verdict.tone,
        (verdict.explanation + " " + String.join(" ", run.getNotes())).strip());
  }

  private static Verdict of(Run run) {
    String cost = "expected " + Runs.measure(run) + " " + Figures.amount(run.getObjective());
    String gap = Figures.percent(Runs.gap(run));
    String better = run.isMaximised() ? " It could gain at most " : " It could save at most ";
    boolean network =
        run.eContainer() instanceof Study study && study.getProblem() instanceof Network;
    return switch (Runs.status(run)) {
      case OPTIMAL ->
          new Verdict(
              "optimal, " + cost,
              Palette.GOOD,
              Runs.gap(run) > 0
                  ? "This design is proven to be within " + gap + " of the best."
                  : "This design is proven to be the best.");
      case FEASIBLE ->
          new Verdict(
              (run.isCancelled() ? "cancelled, " : "feasible, ") + cost,
              Palette.ACCENT,
              "This design serves every scenario, but a better one may exist."
                  + (Double.isFinite(Runs.gap(run)) ? better + gap + "." : ""));
      case INFEASIBLE ->
          new Verdict(
              network ? "no design can meet all demand" : "no design is feasible in every scenario",
              Palette.ERROR,
              network
                  ? "Add connections or capacity, or give demand a shortfall cost so that some may go unmet."
                  : "Loosen a limit, or let it be broken at a price.");
      case UNBOUNDED ->
          new Verdict(
              run.isMaximised() ? "the value has no upper limit" : "the cost has no lower limit",
              Palette.ERROR,
              "Something can be repeated at a gain without end: look for "
                  + (network ? "a negative cost with no capacity." : "a missing bound."));
      case UNKNOWN ->
          new Verdict(
              run.isCancelled() ? "cancelled before a design was found" : "no design was found",
              Palette.WARNING,
              "Allow more time, or try another solver.");
    };
  }
}
