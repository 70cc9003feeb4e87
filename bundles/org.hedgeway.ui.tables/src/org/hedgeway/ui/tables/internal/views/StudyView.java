package org.hedgeway.ui.tables.internal.views;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.hedgeway.ui.ActiveStudy;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.tables.internal.StudyTables;

/** A view of the study in front. */
abstract class StudyView extends ViewPart {
  private Optional<StudyTables> tables = Optional.empty();

  /** Those of the study in front. */
  final Optional<StudyTables> tables() {
    return tables;
  }

  /**
   * Calls {@link #update} now, for each study that comes to the front, and when a topic changes.
   */
  final void follow(Control owner, Topic... topics) {
    ActiveStudy.follow(
        getSite().getWorkbenchWindow(),
        owner,
        context -> {
          StudyTables.forgetClosed();
          tables = context == null ? Optional.empty() : Optional.of(StudyTables.of(context));
          tables.ifPresent(study -> study.validation().watch(owner, this::validated));
          update();
        },
        topics);
  }

  abstract void update();

  /** Called when some study has new findings. */
  abstract void validated();
}
