package org.hedgeway.ui;

import java.util.List;

/** Makes pages of the study editor; contributed to {@code org.hedgeway.ui.pages}. */
public interface PageFactory {
  /** New pages for this study, in the order of their tabs. */
  List<StudyPage> pages(StudyContext context);
}
