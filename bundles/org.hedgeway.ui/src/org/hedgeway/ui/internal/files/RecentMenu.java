package org.hedgeway.ui.internal.files;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.internal.Desk;

/** The entries of Open Recent. */
public final class RecentMenu extends CompoundContributionItem {
  private static @Nullable Desk source;

  /** The registry makes the menu, so it cannot be given the desk on construction. */
  public static void fillFrom(Desk desk) {
    source = desk;
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    Desk desk = source;
    if (desk != null) {
      for (StudyFile file : desk.choices().recent()) {
        String name = file.path().getFileName() + "  (" + file.path().getParent() + ")";
        // The closing at sign keeps one in the name from being read as the start of a key.
        String text =
            "&"
                + (items.size() + 1)
                + " "
                + LegacyActionTools.escapeMnemonics(name)
                + (name.contains("@") ? "@" : "");
        items.add(
            new ActionContributionItem(
                new Action(text) {
                  @Override
                  public void run() {
                    new Opener(desk).open(file, null);
                  }
                }));
      }
    }
    if (items.isEmpty()) {
      Action none = new Action("No Recent Files") {};
      none.setEnabled(false);
      items.add(new ActionContributionItem(none));
    }
    return items.toArray(IContributionItem[]::new);
  }
}
