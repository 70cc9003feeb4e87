package org.hedgeway.ui.solve.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Progress;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.solve.internal.Catalogue;
import org.hedgeway.ui.solve.internal.Figures;

/** Formulates and solves a snapshot. It touches neither the open study nor any widget. */
public final class SolveJob extends Job {
  private final Study snapshot;
  private final Request request;
  private final Runnable advanced;
  private final Trace trace = new Trace();
  private volatile boolean stopping;
  private volatile Optional<Run> run = Optional.empty();
  private volatile Optional<Failure> failure = Optional.empty();

  /** A job that calls {@code advanced}, on its own thread, about ten times a second. */
  SolveJob(String title, Study snapshot, Request request, Runnable advanced) {
    super("Solving " + title);
    this.snapshot = snapshot;
    this.request = request;
    this.advanced = advanced;
  }

  public Request request() {
    return request;
  }

  public Trace trace() {
    return trace;
  }

  /** Whether it was cancelled, and is now checking the best design that it has. */
  public boolean isStopping() {
    return stopping;
  }

  Optional<Run> finishedRun() {
    return run;
  }

  Optional<Failure> failure() {
    return failure;
  }

  @Override
  protected void canceling() {
    stopping = true;
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor given) {
    IProgressMonitor monitor = IProgressMonitor.nullSafe(given);
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Catalogue catalogue = Catalogue.installed().join();
    try {
      formulate(catalogue).ifPresent(program -> solve(catalogue, program, monitor));
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError fault) {
      failure = Optional.of(Failure.of(fault, () -> catalogue.culprit(fault, request.solver())));
    }
    return Status.OK_STATUS;
  }

  private Optional<StochasticProgram> formulate(Catalogue catalogue) {
    try {
      return Optional.of(catalogue.studies().compile(snapshot, request.settings()));
    } catch (InputException fault) {
      failure = Optional.of(Failure.ofModel(fault));
      return Optional.empty();
    }
  }

  private void solve(Catalogue catalogue, StochasticProgram program, IProgressMonitor monitor) {
    RunListener listener =
        new RunListener() {
          @Override
          public void progress(Progress progress) {
            trace.add(progress);
            if (Double.isFinite(progress.gap())) {
              monitor.subTask("Gap " + Figures.percent(progress.gap()));
            }
            advanced.run();
          }
        };
    List<String> notes = new ArrayList<>();
    Runner runner = catalogue.runner(program, request.solver(), notes::add);
    Request applicable =
        catalogue.applicable(request, snapshot.getProblem(), runner.choice(program));
    Result result = runner.solve(program, applicable, Stop.when(() -> stopping), listener);
    trace.add(new Progress(result.seconds(), result.objective(), result.bound(), 0));
    Run written =
        new RunWriter(catalogue.studies(), snapshot, applicable.settings(), program)
            .write(applicable, result);
    written.setCancelled(stopping);
    written.getNotes().addAll(notes);
    trace.saveIn(written);
    run = Optional.of(written);
  }
}
