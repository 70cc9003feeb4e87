package org.hedgeway.ui.smps.internal;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.hedgeway.core.InputException;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.study.Sampling;
import org.hedgeway.smps.internal.family.ProgramRules;
import org.hedgeway.smps.internal.family.Samples;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.Topic;

/** Draws a sample of a program's distribution, or drops it, as one step of Undo. */
final class SampleBar {
  private final StudyContext context;
  private final Spinner count;
  private final Spinner seed;
  private final Button drop;

  SampleBar(Composite parent, StudyContext context) {
    this.context = context;
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(6).extendedMargins(8, 8, 0, 6).applyTo(bar);
    count = spinner(bar, "Draws:", 1, (int) Limit.SCENARIOS.most());
    count.setToolTipText("The outcomes drawn for each random stage");
    count.setSelection(Samples.suggestion(program()));
    seed = spinner(bar, "Seed:", 0, Integer.MAX_VALUE);
    seed.setSelection(Samples.SEED.defaultValue());
    button(bar, "Draw Sample", this::draw);
    drop = button(bar, "Drop Sample", this::drop);
    context.listen(bar, this::update, Topic.PROBLEM);
    update();
  }

  private Program program() {
    return (Program) context.problem();
  }

  private void update() {
    drop.setEnabled(program().getSampling() != null);
    if (program().getSampling() instanceof Sampling sampling) {
      count.setSelection(sampling.getCount());
      seed.setSelection((int) sampling.getSeed());
    }
  }

  private void draw() {
    try {
      ProgramRules.check(program());
      context.change(
          "Draw Sample", () -> Samples.draw(program(), count.getSelection(), seed.getSelection()));
    } catch (InputException e) {
      Faults.report("Cannot Draw the Sample", e);
    }
  }

  private void drop() {
    context.change(
        "Drop Sample",
        () -> {
          program().setSampling(null);
          program().getFactors().forEach(factor -> factor.setDraws(new double[0]));
        });
  }

  private static Spinner spinner(Composite bar, String label, int least, int most) {
    new Label(bar, SWT.NONE).setText(label);
    Spinner spinner = new Spinner(bar, SWT.BORDER);
    spinner.setValues(least, least, most, 0, 1, 100);
    return spinner;
  }

  private static Button button(Composite bar, String text, Runnable action) {
    Button button = new Button(bar, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, _ -> BusyIndicator.showWhile(bar.getDisplay(), action));
    return button;
  }
}
