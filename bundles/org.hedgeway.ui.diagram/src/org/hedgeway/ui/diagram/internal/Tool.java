package org.hedgeway.ui.diagram.internal;

import org.eclipse.swt.SWT;

/** What a click or a drag does: the entries of the palette. */
enum Tool {
  SELECT("Select", 'V', SWT.CURSOR_ARROW, ""),
  PAN("Pan", 'H', SWT.CURSOR_SIZEALL, ""),
  NODE("Node", 'N', SWT.CURSOR_CROSS, "Click to add a node. Esc ends."),
  ARC("Arc", 'A', SWT.CURSOR_CROSS, "Drag from one node to another to add an arc. Esc ends."),
  COMMODITY(
      "Commodity", 'C', SWT.CURSOR_CROSS, "Drag from the origin to the destination. Esc ends.");

  final String title;
  final char key;
  final int cursor;
  final String hint;

  Tool(String title, char key, int cursor, String hint) {
    this.title = title;
    this.key = key;
    this.cursor = cursor;
    this.hint = hint;
  }
}
