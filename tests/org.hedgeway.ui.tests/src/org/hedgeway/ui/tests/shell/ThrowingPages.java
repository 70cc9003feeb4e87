package org.hedgeway.ui.tests.shell;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorSite;
import org.hedgeway.ui.PageFactory;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;

/** Adds a page that cannot be made, to the study of this name only. */
public final class ThrowingPages implements PageFactory, StudyPage {
  static final String STUDY = "with a throwing page";

  @Override
  public List<StudyPage> pages(StudyContext context) {
    return STUDY.equals(context.problem().getName()) ? List.of(this) : List.of();
  }

  @Override
  public String title() {
    return "Throwing";
  }

  @Override
  public void create(Composite parent, IEditorSite site) {
    throw new IllegalStateException("on purpose");
  }

  @Override
  public void setFocus() {
    throw new AssertionError("A page that has failed gets no more calls.");
  }
}
