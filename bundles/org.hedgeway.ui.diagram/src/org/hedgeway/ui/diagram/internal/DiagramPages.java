package org.hedgeway.ui.diagram.internal;

import java.util.List;
import org.hedgeway.ui.PageFactory;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;
import org.hedgeway.ui.diagram.internal.notation.Notation;

/** Contributes the diagram to the editor of each family that has a notation. */
public final class DiagramPages implements PageFactory {
  @Override
  public List<StudyPage> pages(StudyContext context) {
    return Notation.of(context.problem())
        .<StudyPage>map(notation -> new DiagramPage(context, notation))
        .stream()
        .toList();
  }
}
