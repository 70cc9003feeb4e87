package org.hedgeway.ui.solve.internal.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.Request;
import org.hedgeway.model.study.Run;
import org.hedgeway.ui.StudyContext;

/** The solving of one open study: its settings, and at most one job. For the UI thread. */
public final class Session {
  private static final Map<StudyContext, Session> OPEN = new HashMap<>();
  private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

  private final StudyContext context;
  private final Display display = Display.getCurrent();
  private final AtomicBoolean tickPending = new AtomicBoolean();
  private Request request;
  private volatile Optional<SolveJob> job = Optional.empty();
  private Optional<Failure> failure = Optional.empty();

  private Session(StudyContext context) {
    this.context = context;
    List<Run> runs = context.study().getRuns();
    request = runs.isEmpty() ? Request.defaults() : requestOf(runs.getLast());
  }

  public static Session of(StudyContext context) {
    OPEN.keySet().removeIf(StudyContext::isClosed);
    return OPEN.computeIfAbsent(context, Session::new);
  }

  /** Calls the listener when any session's job starts, advances or ends, while the owner lives. */
  public static void listen(Widget owner, Runnable listener) {
    LISTENERS.add(listener);
    owner.addDisposeListener(_ -> LISTENERS.remove(listener));
  }

  /** What the next solve is asked for. It may hold settings that only other solvers read. */
  public Request request() {
    return request;
  }

  public void setRequest(Request next) {
    request = next;
  }

  public Optional<SolveJob> job() {
    return job;
  }

  /** Why the last solve left no run, until it is dismissed. */
  public Optional<Failure> failure() {
    return failure;
  }

  public void dismissFailure() {
    failure = Optional.empty();
    announce();
  }

  /** Solves the study as it is now, unless it is being solved already. */
  public void start() {
    if (job.isPresent()) {
      return;
    }
    SolveJob started = new SolveJob(context.title(), context.snapshot(), request, this::tick);
    started.addJobChangeListener(IJobChangeListener.onDone(_ -> later(() -> finish(started))));
    job = Optional.of(started);
    failure = Optional.empty();
    started.schedule();
    announce();
  }

  /** Ends the search. The best design so far is still checked and kept. */
  public void cancel() {
    job.ifPresent(Job::cancel);
    announce();
  }

  private void tick() {
    if (tickPending.compareAndSet(false, true)) {
      later(() -> {
        tickPending.set(false);
        if (context.isClosed()) {
          job.ifPresent(Job::cancel);
        }
        announce();
      });
    }
  }

  private void finish(SolveJob ended) {
    job = Optional.empty();
    failure = ended.failure();
    if (!context.isClosed()) {
      ended.finishedRun().ifPresent(this::keep);
    }
    announce();
  }

  private void keep(Run run) {
    List<Run> runs = context.study().getRuns();
    Set<String> taken = runs.stream().map(Run::getName).collect(Collectors.toSet());
    int number = runs.size() + 1;
    while (taken.contains("Run " + number)) {
      number++;
    }
    run.setId(context.newId());
    run.setName("Run " + number);
    context.change("Add " + run.getName(), () -> runs.add(run));
    context.show(context.shown().withRun(run));
  }

  private void later(Runnable task) {
    try {
      display.asyncExec(task);
    } catch (SWTException workbenchHasEnded) {
      job.ifPresent(Job::cancel);
    }
  }

  private static void announce() {
    LISTENERS.forEach(Runnable::run);
  }

  /** The request that made a saved run, as far as it is valid here. */
  private static Request requestOf(Run run) {
    Request defaults = Request.defaults();
    Map<String, String> values = new HashMap<>();
    run.getSettings().stream()
        .filter(setting -> setting.getKey() != null && setting.getValue() != null)
        .forEach(setting -> values.put(setting.getKey(), setting.getValue()));
    try {
      return new Request(
          run.getRequestedSolver() instanceof String id ? id : defaults.solver(),
          null,
          run.getRequestedGap(),
          run.getTimeLimit(),
          Math.min(run.getThreads(), defaults.threads()),
          run.getSeed(),
          new Settings(values));
    } catch (InputException outOfRange) {
      return defaults;
    }
  }
}
