package org.hedgeway.ui.internal.editor;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.Icons;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.internal.Desk;

/**
 * What an editor of ours shows.
 *
 * @param study null for the start page
 */
public record DeskInput(Desk desk, @Nullable OpenStudy study) implements IEditorInput {
  @Override
  public String getName() {
    OpenStudy open = study;
    return open == null ? "Start" : open.title();
  }

  @Override
  public String getToolTipText() {
    OpenStudy open = study;
    StudyFile file = open == null ? null : open.file();
    return file == null ? getName() : file.path().toString();
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor(DeskInput.class, "study");
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  @org.eclipse.jdt.annotation.NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return Platform.getAdapterManager().getAdapter(this, type);
  }

  /** Opens the editor with this id on this input, or brings it to the front. */
  public void open(String editor) {
    try {
      Desk.window().getActivePage().openEditor(this, editor);
    } catch (PartInitException e) {
      Faults.report("Cannot Open", e);
    }
  }
}
