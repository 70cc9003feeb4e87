package org.hedgeway.ui.families.internal;

import java.util.List;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.hedgeway.packing.internal.packing.SetPacking;
import org.hedgeway.routing.internal.routing.Routing;
import org.hedgeway.ui.PageFactory;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;
import org.hedgeway.ui.diagram.internal.DiagramPage;
import org.hedgeway.ui.diagram.internal.notation.Notation;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedLocation;

/** Gives set packing a page for its results, and the others the diagram in their own notation. */
public final class FamilyPages implements PageFactory {
  @Override
  public List<StudyPage> pages(StudyContext context) {
    if (context.problem() instanceof SetPacking packing) {
      return List.of(new PackingPage(context, packing));
    }
    Notation notation =
        switch (context.problem()) {
          case SupplyChain chain -> new LogisticsNotation(chain);
          case MultiPlantLocation plants -> new MultiPlantNotation(plants);
          case Routing routing -> new RoutingNotation(routing);
          case UncapacitatedLocation location -> new UncapacitatedNotation(location);
          default -> null;
        };
    return notation == null ? List.of() : List.of(new DiagramPage(context, notation));
  }
}
