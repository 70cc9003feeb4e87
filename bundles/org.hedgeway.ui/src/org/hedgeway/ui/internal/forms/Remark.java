package org.hedgeway.ui.internal.forms;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hedgeway.ui.Palette;

/** A line across a dialog, which says why the dialog cannot be confirmed or else gives a hint. */
public final class Remark {
  private final Label label;
  private Palette tone = Palette.TEXT;

  /** Adds the line to a composite that has a grid layout. */
  public Remark(Composite grid) {
    label = new Label(grid, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) grid.getLayout()).numColumns, 1)
        .grab(true, false)
        .hint(300, SWT.DEFAULT)
        .applyTo(label);
    Palette.apply(label, () -> label.setForeground(tone.color()));
  }

  public void show(Optional<String> fault, String hint) {
    tone = fault.isPresent() ? Palette.ERROR : Palette.TEXT;
    label.setForeground(tone.color());
    label.setText(LegacyActionTools.escapeMnemonics(fault.orElse(hint)));
    label.requestLayout();
  }
}
