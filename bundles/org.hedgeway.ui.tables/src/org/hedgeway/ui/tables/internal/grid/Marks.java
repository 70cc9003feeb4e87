package org.hedgeway.ui.tables.internal.grid;

import org.eclipse.swt.graphics.Image;
import org.hedgeway.model.Finding;
import org.hedgeway.ui.Icons;
import org.hedgeway.ui.tables.internal.sheet.Words;

/** How a finding looks wherever it is shown. */
public final class Marks {
  private Marks() {}

  public static Image image(Finding finding) {
    return Icons.image(
        Marks.class, finding.severity() == Finding.Severity.ERROR ? "error" : "warning");
  }

  /** The fault as a sentence. */
  public static String fault(Finding finding) {
    return Words.capital(finding.fault()) + ".";
  }
}
