package org.hedgeway.ui.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The default layout. Other bundles stack their views on its placeholders. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(@Nullable IPageLayout layout) {
    if (layout == null) {
      return;
    }
    String editors = layout.getEditorArea();
    IFolderLayout left = layout.createFolder("left", IPageLayout.LEFT, 0.21f, editors);
    left.addPlaceholder("org.hedgeway.ui.left");
    IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.52f, "left");
    details.addPlaceholder("org.hedgeway.ui.details");
    layout
        .createFolder("bottom", IPageLayout.BOTTOM, 0.68f, editors)
        .addPlaceholder("org.hedgeway.ui.bottom");
    layout
        .createPlaceholderFolder("right", IPageLayout.RIGHT, 0.7f, editors)
        .addPlaceholder("org.hedgeway.ui.right");
  }
}
