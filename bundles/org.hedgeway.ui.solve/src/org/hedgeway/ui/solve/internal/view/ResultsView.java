package org.hedgeway.ui.solve.internal.view;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IWorkbenchWindow;
import org.hedgeway.core.run.Progress;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Runner;
import org.hedgeway.model.study.Run;
import org.hedgeway.ui.ActiveStudy;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.solve.internal.Runs;
import org.hedgeway.ui.solve.internal.chart.BoundsChart;
import org.hedgeway.ui.solve.internal.chart.ScenarioChart;
import org.hedgeway.ui.solve.internal.job.Failure;
import org.hedgeway.ui.solve.internal.job.Session;
import org.hedgeway.ui.solve.internal.job.SolveJob;
import org.hedgeway.ui.solve.internal.job.Trace;

/** The solve that is running, or else the run that is shown: its verdict, costs and charts. */
public final class ResultsView extends StudyView {
  public static final String ID = "org.hedgeway.ui.solve.results";

  @Override
  Control fill(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Content content = new Content(parent);
    IWorkbenchWindow window = getSite().getWorkbenchWindow();
    Session.listen(parent, content::showState);
    ActiveStudy.follow(window, parent, _ -> content.showRun(), Topic.RUNS, Topic.SHOWN);
    ActiveStudy.follow(window, parent, _ -> content.showState(), Topic.PROBLEM);
    return parent;
  }

  private final class Content {
    private final Banner banner;
    private final ProgressBar progress;
    private final SashForm details;
    private final Breakdown breakdown;
    private final ScenarioChart scenarios;
    private final BoundsChart bounds;

    Content(Composite parent) {
      banner = new Banner(parent);
      progress = new ProgressBar(parent, SWT.SMOOTH);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(progress);
      details = new SashForm(parent, SWT.HORIZONTAL);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(details);
      breakdown = new Breakdown(details, ResultsView.this::select);
      scenarios =
          new ScenarioChart(
              details, s -> context().ifPresent(c -> c.show(c.shown().withScenario(s))));
      bounds = new BoundsChart(details);
      details.setWeights(38, 35, 27);
    }

    void showRun() {
      Shown shown = context().map(StudyContext::shown).orElse(Shown.NOTHING);
      if (shown.run() instanceof Run run && Runs.hasDesign(run)) {
        breakdown.show(run, shown);
      }
      scenarios.show(shown);
      showState();
    }

    void showState() {
      Optional<Session> session = context().map(Session::of);
      Optional<SolveJob> job = session.flatMap(Session::job);
      Optional<Failure> failure = session.flatMap(Session::failure);
      boolean hasDetails = false;
      if (session.isEmpty()) {
        banner.show(Verdict.NO_STUDY);
      } else if (job.isPresent()) {
        showJob(session.get(), job.get());
        hasDetails = true;
      } else if (failure.isPresent()) {
        banner.show(Verdict.of(failure.get()), "Dismiss", session.get()::dismissFailure);
      } else if (context().get().shown().run() instanceof Run run) {
        boolean stale = context().get().isStale(run);
        banner.show(Verdict.of(run, stale), stale ? "Solve Again" : "", session.get()::start);
        bounds.show(Trace.of(run));
        hasDetails = Runs.hasDesign(run);
      } else {
        banner.show(Verdict.NO_RUN, "Solve", session.get()::start);
      }
      details.setVisible(hasDetails);
      details.setMaximizedControl(job.isPresent() ? bounds.control() : null);
      progress.setVisible(job.isPresent());
      ((GridData) progress.getLayoutData()).exclude = job.isEmpty();
      progress.getParent().layout();
    }

    private void showJob(Session session, SolveJob job) {
      List<Progress> course = job.trace().points();
      banner.show(Verdict.of(job, course), job.isStopping() ? "" : "Cancel", session::cancel);
      bounds.show(course);
      double done = course.isEmpty() ? 0 : shareDone(course.getLast(), job.request());
      progress.setSelection((int) (100 * done));
    }
  }

  /** How near the solve is to its time limit or, counted in digits, to its gap. */
  private static double shareDone(Progress now, Request request) {
    double byGap = Math.log(now.gap()) / Math.log(Math.max(request.gap(), Runner.LEAST_GAP));
    double byTime = now.seconds() / request.timeLimit();
    return Math.clamp(Math.max(Double.isNaN(byGap) ? 0 : byGap, byTime), 0, 1);
  }
}
