package org.hedgeway.ui.diagram.internal;

import java.util.List;
import org.hedgeway.model.network.Network;
import org.hedgeway.ui.PageFactory;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;

/** Contributes the diagram to the editor of a network. */
public final class DiagramPages implements PageFactory {
  @Override
  public List<StudyPage> pages(StudyContext context) {
    return context.problem() instanceof Network network
        ? List.of(new DiagramPage(context, network))
        : List.of();
  }
}
