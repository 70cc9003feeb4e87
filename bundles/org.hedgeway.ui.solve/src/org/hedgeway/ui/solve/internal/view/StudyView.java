package org.hedgeway.ui.solve.internal.view;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.hedgeway.model.study.Decision;
import org.hedgeway.ui.ActiveStudy;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.solve.internal.Runs;

/** A view of the active study. Its content is made once it has a place in a window. */
abstract class StudyView extends ViewPart {
  private Optional<Control> focus = Optional.empty();

  /** Fills the parent, and returns the control that takes the focus. */
  abstract Control fill(Composite parent);

  @Override
  public final void createPartControl(@Nullable Composite parent) {
    focus = Optional.of(fill(new Composite(parent, SWT.NONE)));
  }

  @Override
  public final void setFocus() {
    focus.ifPresent(Control::setFocus);
  }

  /** The study in front, if there is one. */
  final Optional<StudyContext> context() {
    return ActiveStudy.of(getSite().getWorkbenchWindow()) instanceof StudyContext context
        ? Optional.of(context)
        : Optional.empty();
  }

  /** Selects the element of a decision wherever the study is shown. */
  final void select(Decision decision) {
    context()
        .ifPresent(context ->
            Runs.element(context.problem(), decision).ifPresent(e -> context.select(List.of(e))));
  }
}
