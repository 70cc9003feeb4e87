package org.hedgeway.ui.diagram.internal;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** A text field over an element's label. Enter or leaving it renames; Esc does not. */
final class Renamer {
  private final Diagram diagram;
  private @Nullable Text field;

  Renamer(Diagram diagram) {
    this.diagram = diagram;
  }

  void open(Element element) {
    DiagramCanvas canvas = diagram.canvas;
    close();
    diagram.visit(element);
    Spot centre =
        canvas.drawing().tags().stream()
            .filter(tag -> tag.element() == element)
            .map(tag -> tag.box().centre())
            .findFirst()
            .or(() -> canvas.drawing().anchor(element))
            .orElse(canvas.view().centre())
            .minus(canvas.view().corner());
    Text text = new Text(canvas, SWT.BORDER | SWT.CENTER);
    field = text;
    text.setText(Objects.toString(element.getName(), ""));
    Point size = text.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    int width = Math.clamp(size.x + 30, 130, 360);
    text.setBounds(
        Math.clamp((long) centre.x() - width / 2, 0, Math.max(0, canvas.getSize().x - width)),
        Math.clamp((long) centre.y() - size.y / 2, 0, Math.max(0, canvas.getSize().y - size.y)),
        width,
        size.y);
    text.addListener(SWT.Modify, _ -> diagram.complain(objection(element, text).orElse("")));
    text.addListener(
        SWT.DefaultSelection,
        _ -> {
          if (objection(element, text).isEmpty()) {
            accept(element, text);
            canvas.setFocus();
          }
        });
    text.addListener(SWT.FocusOut, _ -> accept(element, text));
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            // Consumed here, or the canvas would take the same key to clear the selection.
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            close();
            canvas.setFocus();
          }
        });
    text.selectAll();
    text.setFocus();
  }

  private Optional<String> objection(Element element, Text text) {
    return diagram.edits.objection(element, text.getText().strip());
  }

  private void accept(Element element, Text text) {
    if (field == text && !diagram.context.isClosed()) {
      String name = text.getText().strip();
      boolean fine = element.eContainer() != null && objection(element, text).isEmpty();
      close();
      if (fine) {
        diagram.edits.rename(element, name);
      }
    }
  }

  private void close() {
    if (field instanceof Text text) {
      field = null;
      diagram.complain("");
      // The toolkit may still be in the middle of an event of this field.
      text.setVisible(false);
      text.getDisplay().asyncExec(text::dispose);
    }
  }
}
