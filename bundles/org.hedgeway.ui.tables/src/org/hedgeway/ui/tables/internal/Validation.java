package org.hedgeway.ui.tables.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.hedgeway.model.CommonRules;
import org.hedgeway.model.Finding;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.study.Problem;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.Topic;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Validates a copy of the problem in the background, once the edits pause. */
public final class Validation {
  private static final int PAUSE_MILLIS = 150;

  private final StudyContext context;
  private final Optional<ProblemFamily> family;
  private final Map<Widget, Runnable> listeners = new LinkedHashMap<>();
  private final Runnable starter = this::start;
  private final Display display = Display.getCurrent();
  private Findings findings = Findings.NONE;
  private boolean outdated = true;
  private boolean running;

  Validation(StudyContext context, Optional<ProblemFamily> family) {
    this.context = context;
    this.family = family;
  }

  /** The latest, which may be a moment behind the model. */
  public Findings findings() {
    return findings;
  }

  /** Whether the findings are those of the problem as it is now. */
  public boolean isCurrent() {
    return !outdated && !running;
  }

  /**
   * Keeps the findings current, and tells the listener of new ones, until the owner is disposed.
   */
  public void watch(Widget owner, Runnable listener) {
    listeners.keySet().removeIf(Widget::isDisposed);
    boolean unwatched = listeners.isEmpty();
    if (listeners.put(owner, listener) == null) {
      context.listen(owner, this::request, Topic.PROBLEM);
    }
    if (unwatched) {
      request();
    }
  }

  private void request() {
    outdated = true;
    display.timerExec(PAUSE_MILLIS, starter);
  }

  private void start() {
    if (running || context.isClosed()) {
      return;
    }
    running = true;
    outdated = false;
    EcoreUtil.Copier copies = new EcoreUtil.Copier();
    Problem problem = context.problem();
    Problem copy = (Problem) copies.copy(problem);
    copies.copyReferences();
    Job job =
        Job.createSystem(
            "Validating " + context.title(),
            (ICoreRunnable)
                _ -> {
                  Map<EObject, EObject> originals = new IdentityHashMap<>();
                  copies.forEach((original, copied) -> originals.put(copied, original));
                  Findings found =
                      new Findings(
                          check(copy).stream()
                              .map(f -> moved(f, originals.getOrDefault(f.object(), problem)))
                              .toList());
                  if (!display.isDisposed()) {
                    display.asyncExec(() -> finish(found));
                  }
                });
    job.setPriority(Job.DECORATE);
    job.schedule();
  }

  private List<Finding> check(Problem copy) {
    List<Finding> found = new ArrayList<>();
    if (family.isEmpty()) {
      CommonRules.all(copy, found::add);
      return found;
    }
    try {
      family.get().validate(copy, found::add);
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      // A dialog would come back after every edit, so the failure is listed with the findings.
      Bundle bundle = FrameworkUtil.getBundle(family.get().getClass());
      String plugin = bundle == null ? family.get().id() : bundle.getSymbolicName();
      found.add(
          Finding.warning(
              copy,
              null,
              "the plugin " + plugin + " failed to check the problem: " + e,
              "Tell its author."));
    }
    return found;
  }

  private static Finding moved(Finding finding, EObject object) {
    return new Finding(
        finding.severity(),
        object,
        finding.feature(),
        finding.scenario(),
        finding.fault(),
        finding.remedy());
  }

  private void finish(Findings found) {
    running = false;
    if (outdated) {
      request();
    } else if (!context.isClosed()) {
      findings = found;
      listeners.keySet().removeIf(Widget::isDisposed);
      List.copyOf(listeners.values()).forEach(Runnable::run);
    }
  }
}
