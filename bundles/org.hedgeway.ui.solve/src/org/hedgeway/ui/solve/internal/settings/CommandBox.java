package org.hedgeway.ui.solve.internal.settings;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hedgeway.core.run.Request;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyFile;

/** Shows the command line that matches the form, and copies it. */
final class CommandBox {
  private final StudyFile file;
  private final Text text;
  private final Button copy;

  CommandBox(Composite parent, StudyContext context) {
    StudyFile saved = context.file();
    file = saved == null ? new StudyFile(Path.of("study.hedgeway"), null) : saved;
    Composite box = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(box);
    Label title = new Label(box, SWT.NONE);
    title.setText(
        saved == null || context.isDirty()
            ? "The same on the command line, once the study is saved:"
            : "The same on the command line:");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(title);
    text = new Text(box, SWT.BORDER | SWT.READ_ONLY);
    text.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(text);
    copy = new Button(box, SWT.PUSH);
    copy.setText("Cop&y");
    copy.addListener(
        SWT.Selection,
        _ -> {
          Clipboard clipboard = new Clipboard(box.getDisplay());
          clipboard.setContents(
              new Object[] {text.getText()}, new Transfer[] {TextTransfer.getInstance()});
          clipboard.dispose();
        });
  }

  /** Shows the command for a request, or none while the form is not valid. */
  void show(@Nullable Request request) {
    text.setText(request == null ? "" : CommandLine.local().of(file, request));
    copy.setEnabled(request != null);
  }
}
