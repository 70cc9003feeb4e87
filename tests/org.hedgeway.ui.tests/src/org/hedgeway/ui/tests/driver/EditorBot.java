package org.hedgeway.ui.tests.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.hedgeway.ui.StudyContext;

/** The editor of one study. */
public final class EditorBot {
  private final IEditorPart part;

  EditorBot(IEditorPart part) {
    this.part = part;
  }

  public IEditorPart part() {
    return part;
  }

  /** For use in the UI thread. */
  public StudyContext context() {
    return part.getAdapter(StudyContext.class);
  }

  public List<String> pages() {
    return Ui.get(
        () -> Stream.of(tabs().getItems()).map(item -> Bot.plain(item.getText())).toList());
  }

  public String activePage() {
    return Ui.get(() -> Bot.plain(tabs().getSelection().getText()));
  }

  /** Activates the editor and turns to a page. */
  public Bot page(String title) {
    int index = pages().indexOf(title);
    assertTrue(index >= 0, "No page " + title + " among " + pages());
    Ui.run(() -> {
      part.getSite().getPage().activate(part);
      tabs().setSelection(index);
      tabs().notifyListeners(SWT.Selection, new Event());
    });
    return new Bot(Ui.get(() -> tabs().getSelection().getControl()));
  }

  private CTabFolder tabs() {
    return (CTabFolder) ((Composite) WorkbenchBot.controlOf(part)).getChildren()[0];
  }
}
