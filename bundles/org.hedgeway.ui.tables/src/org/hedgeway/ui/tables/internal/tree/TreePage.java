package org.hedgeway.ui.tables.internal.tree;

import java.util.Map;
import java.util.Objects;
import org.eclipse.core.commands.IHandler;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;
import org.hedgeway.ui.tables.internal.Commands;

/**
 * The scenario tree of a study. If its scenarios have parents, they are shown and can be edited.
 * Otherwise the tree is that of its program, which is formulated in the background.
 */
public final class TreePage implements StudyPage {
  private final StudyContext context;
  private @Nullable TreePanel panel;

  public TreePage(StudyContext context) {
    this.context = context;
  }

  @Override
  public String title() {
    return "Tree";
  }

  @Override
  public void create(Composite parent, IEditorSite site) {
    panel = new TreePanel(parent, context);
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(panel).setFocus();
  }

  @Override
  public Map<String, IHandler> handlers() {
    return Map.of(
        IWorkbenchCommandConstants.EDIT_DELETE,
        Commands.handler(Objects.requireNonNull(panel)::delete));
  }
}
