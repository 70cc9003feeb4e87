package org.hedgeway.ui;

import java.util.Map;
import org.eclipse.core.commands.IHandler;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorSite;

/** One tab of the study editor. Its controls are made when it is first shown. */
public interface StudyPage {
  /** The text of the tab. */
  String title();

  /** Fills the parent, which has a fill layout. Free resources when the parent is disposed. */
  void create(Composite parent, IEditorSite site);

  void setFocus();

  /** Whether {@link #reveal} can show the object. May be asked before {@link #create}. */
  default boolean shows(EObject object) {
    return false;
  }

  /** Scrolls to an object that this page {@link #shows}. */
  default void reveal(EObject object) {}

  /**
   * Handlers by command id, such as those of Copy and Delete; asked once, after {@link #create}.
   * They are active while this page is in front in the active editor and no text field has the
   * focus.
   */
  default Map<String, IHandler> handlers() {
    return Map.of();
  }
}
