package org.hedgeway.ui.internal.editor;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.study.Study;

/** An edit that has been made, as a command that can take it back and make it again. */
final class RecordedEdit extends AbstractCommand {
  private final ChangeDescription changes;

  private RecordedEdit(String label, ChangeDescription changes) {
    super(label);
    this.changes = changes;
  }

  /** Makes the edit, or takes it back if it throws. Null if it changed nothing. */
  static @Nullable RecordedEdit make(String label, Study study, Runnable edit) {
    ChangeRecorder recorder = new ChangeRecorder(study);
    try {
      edit.run();
      ChangeDescription changes = recorder.endRecording();
      return changes.getObjectChanges().isEmpty() ? null : new RecordedEdit(label, changes);
    } catch (RuntimeException | Error e) {
      recorder.endRecording().apply();
      throw e;
    } finally {
      recorder.dispose();
    }
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    // The edit was made while it was recorded.
  }

  @Override
  public void undo() {
    changes.applyAndReverse();
  }

  @Override
  public void redo() {
    changes.applyAndReverse();
  }
}
