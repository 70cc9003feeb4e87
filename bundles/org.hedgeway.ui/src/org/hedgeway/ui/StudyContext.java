package org.hedgeway.ui;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.Study;

/**
 * An open study, shared by the pages of its editor and by the views. Clients do not implement it.
 *
 * <p>The editor adapts to this interface.
 */
public interface StudyContext {
  /** Change it only through {@link #execute} or {@link #change}. */
  Study study();

  default Problem problem() {
    return study().getProblem();
  }

  /** The families and formats that are installed. */
  Studies studies();

  /** Has the registered item providers, and reflective ones for all other classes. */
  AdapterFactoryEditingDomain domain();

  /** Runs a command as one step of Undo. */
  void execute(Command command);

  /** Records what the edit does to the study as one step of Undo, or takes it back if it throws. */
  void change(String label, Runnable edit);

  /** An id for a new element, which no other element or run of this study has or refers to. */
  String newId();

  /** A copy of the problem in a study of its own, with the same ids, for use by another thread. */
  Study snapshot();

  /** That of the problem as it is now. */
  String fingerprint();

  /** Whether the problem differs from the one that the run solved. */
  default boolean isStale(Run run) {
    return !fingerprint().equals(run.getFingerprint());
  }

  /** The selected objects. One that leaves the study leaves the selection. */
  List<EObject> selection();

  void select(List<? extends EObject> objects);

  /** Selects an object and brings it into view, turning to another page if this one lacks it. */
  void reveal(EObject object);

  /** At first the latest run. A run or subject that leaves the study is no longer shown. */
  Shown shown();

  void show(Shown shown);

  /** The name on the editor's tab. */
  String title();

  /** Null if the study has never been in a file. */
  @Nullable
  StudyFile file();

  /** Whether the study has changed since it was read or saved. */
  boolean isDirty();

  /** Whether its editor has been closed. */
  boolean isClosed();

  /**
   * Calls the listener soon after any of these topics has changed, once for a whole burst of
   * changes, until the owner is disposed.
   */
  void listen(Widget owner, Runnable listener, Topic... topics);
}
