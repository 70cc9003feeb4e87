package org.hedgeway.ui.internal.editor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.hedgeway.ui.StudyContext;

/** Publishes the selection of a study to the workbench, for views such as Properties. */
@org.eclipse.jdt.annotation.NonNullByDefault({})
final class SharedSelection implements ISelectionProvider {
  private final StudyContext study;
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();

  SharedSelection(StudyContext study) {
    this.study = study;
  }

  void publish() {
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> listener.selectionChanged(event));
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(study.selection());
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection objects) {
      study.select(
          Stream.of(objects.toArray())
              .filter(EObject.class::isInstance)
              .map(EObject.class::cast)
              .toList());
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
