package org.hedgeway.ui.solve.internal.view;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hedgeway.ui.Palette;

/** The top of the Results view: a verdict, and one thing to do about it. */
final class Banner {
  private final Composite bar;
  private final Label headline;
  private final Label explanation;
  private final Button button;
  private Verdict verdict = Verdict.NO_STUDY;
  private Runnable action = () -> {};

  Banner(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 5).spacing(12, 1).applyTo(bar);
    headline = new Label(bar, SWT.NONE);
    headline.setFont(JFaceResources.getBannerFont());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(headline);
    button = new Button(bar, SWT.PUSH);
    button.addListener(SWT.Selection, _ -> action.run());
    GridDataFactory.swtDefaults().span(1, 2).applyTo(button);
    explanation = new Label(bar, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(explanation);
    for (Control control : List.of(bar, headline, explanation)) {
      Palette.apply(control, this::paint);
    }
  }

  /** Shows a verdict with nothing to do. */
  void show(Verdict next) {
    show(next, "", () -> {});
  }

  void show(Verdict next, String actionName, Runnable nextAction) {
    action = nextAction;
    verdict = next;
    headline.setText(LegacyActionTools.escapeMnemonics(next.headline()));
    explanation.setText(LegacyActionTools.escapeMnemonics(next.explanation()));
    if (!actionName.equals(button.getText())) {
      button.setText(actionName);
    }
    button.setVisible(!actionName.isEmpty());
    ((GridData) button.getLayoutData()).widthHint = actionName.isEmpty() ? 0 : SWT.DEFAULT;
    paint();
    bar.getParent().layout(new Control[] {headline, explanation, button});
  }

  private void paint() {
    List.of(bar, headline, explanation).forEach(c -> c.setBackground(Palette.SURFACE.color()));
    headline.setForeground(verdict.tone().color());
    explanation.setForeground(Palette.TEXT.color());
  }
}
