package org.hedgeway.ui.internal;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.views.IViewDescriptor;
import org.hedgeway.ui.Faults;

/** Lists in the View menu the views that plugins have added, and none of the platform's own. */
public final class ViewItems extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
        .filter(view -> !view.getId().startsWith("org.eclipse."))
        .sorted(Comparator.comparing(IViewDescriptor::getLabel))
        .map(ViewItems::item)
        .toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(IViewDescriptor view) {
    return new ActionContributionItem(
        new Action(LegacyActionTools.escapeMnemonics(view.getLabel()), view.getImageDescriptor()) {
          @Override
          public void run() {
            try {
              Desk.window().getActivePage().showView(view.getId());
            } catch (PartInitException e) {
              Faults.report("Cannot Show the View", e);
            }
          }
        });
  }
}
