package org.hedgeway.ui.diagram.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.hedgeway.ui.diagram.internal.notation.Notation;
import org.hedgeway.ui.diagram.internal.notation.Part;

/**
 * What a click or a drag does: an entry of the palette.
 *
 * @param part what it adds, or null
 */
record Tool(String title, char key, String icon, int cursor, String hint, @Nullable Part part) {
  static final Tool SELECT = new Tool("Select", 'V', "select", SWT.CURSOR_ARROW, "", null);
  static final Tool PAN = new Tool("Pan", 'H', "pan", SWT.CURSOR_SIZEALL, "", null);

  /** The palette of a notation. */
  static List<Tool> all(Notation notation) {
    Stream<Tool> adding =
        notation.parts().stream()
            .map(part ->
                new Tool(
                    part.title(), part.key(), part.icon(), SWT.CURSOR_CROSS, part.hint(), part));
    return Stream.concat(Stream.of(SELECT, PAN), adding).toList();
  }
}
