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
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 3).spacing(14, 0).applyTo(bar);
    headline = new Label(bar, SWT.NONE);
    headline.setFont(JFaceResources.getBannerFont());

    explanation = new Label(bar, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .applyTo(explanation);
    button = new Button(bar, SWT.PUSH);
    button.addListener(SWT.Selection, _ -> action.run());
    GridDataFactory.swtDefaults().applyTo(button);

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
    ((GridData) button.getLayoutData()).exclude = actionName.isEmpty();
    paint();
    bar.getParent().layout(new Control[] {headline, explanation, button});
  }

  private void paint() {
    List.of(bar, headline, explanation).forEach(c -> c.setBackground(Palette.SURFACE.color()));
    headline.setForeground(verdict.tone().color());
    explanation.setForeground(Palette.TEXT.color());
  }
}
