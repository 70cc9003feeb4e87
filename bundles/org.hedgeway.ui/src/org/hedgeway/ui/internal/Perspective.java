package org.hedgeway.ui.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The default layout. Other bundles stack their views in its three folders. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(@Nullable IPageLayout layout) {
    if (layout == null) {
      return;
    }
    String editors = layout.getEditorArea();
    layout.createFolder("org.hedgeway.ui.left", IPageLayout.LEFT, 0.22f, editors);
    layout.createFolder(
        "org.hedgeway.ui.details", IPageLayout.BOTTOM, 0.45f, "org.hedgeway.ui.left");
    layout.createFolder("org.hedgeway.ui.bottom", IPageLayout.BOTTOM, 0.66f, editors);
  }
}
