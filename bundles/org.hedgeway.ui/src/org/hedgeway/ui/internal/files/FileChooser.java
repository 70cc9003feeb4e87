package org.hedgeway.ui.internal.files;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.hedgeway.model.Studies;
import org.hedgeway.ui.internal.Desk;

/** The system's file dialogs, which start in the folder last used. Null stands for Cancel. */
final class FileChooser {
  private FileChooser() {}

  static @Nullable Path toOpen(Desk desk, Shell parent, String title, boolean studies) {
    FileDialog dialog = new FileDialog(parent, SWT.OPEN);
    if (studies) {
      dialog.setFilterExtensions(new String[] {"*" + Studies.EXTENSION, "*"});
      dialog.setFilterNames(new String[] {"Hedgeway studies", "All files"});
    }
    return run(desk, dialog, title);
  }

  /** The system asks before it returns the name of a file that exists. */
  static @Nullable Path toSave(Desk desk, String title, String stem, List<String> extensions) {
    FileDialog dialog = new FileDialog(Desk.window().getShell(), SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFileName(stem + extensions.getFirst());
    dialog.setFilterExtensions(
        extensions.stream().map(ending -> "*" + ending).toArray(String[]::new));
    return run(desk, dialog, title);
  }

  private static @Nullable Path run(Desk desk, FileDialog dialog, String title) {
    dialog.setText(title);
    dialog.setFilterPath(desk.choices().get("folder", System.getProperty("user.dir")));
    String name = dialog.open();
    if (name == null) {
      return null;
    }
    desk.choices().set("folder", dialog.getFilterPath());
    return Path.of(name);
  }
}
