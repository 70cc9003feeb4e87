package org.hedgeway.ui.diagram.internal.notation;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.location.Customer;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.location.Link;
import org.hedgeway.model.location.LocationPackage.Literals;
import org.hedgeway.model.location.Site;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.scene.RunReading;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.SceneBuilder;
import org.hedgeway.ui.diagram.internal.scene.Shape;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Vocabulary;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** Facility location: sites as squares that are coloured by their load, and customers as discs. */
final class LocationNotation extends SupplyNotation {
  LocationNotation(FacilityLocation problem) {
    super(
        problem,
        sitesAnd("customers", Vocabulary.Scales.LOADS),
        Part.node("Site", 'S', "site", Literals.FACILITY_LOCATION__SITES),
        Part.node("Customer", 'C', "node", Literals.FACILITY_LOCATION__CUSTOMERS),
        Part.link(
            "Drag from a site to a customer that it may serve.",
            Literals.FACILITY_LOCATION__LINKS,
            Literals.LINK__SITE,
            Literals.LINK__CUSTOMER));
  }

  @Override
  protected double unitCost(Element link) {
    return ((Link) link).getUnitCost();
  }

  @Override
  protected void place(SceneBuilder scene, Node node, double shipped, @Nullable RunReading run) {
    if (node instanceof Site site) {
      Usage usage = null;
      if (run != null) {
        double capacity = run.shown(site.getCapacity(), site.getCapacitySeries());
        usage = run.usage(site, site.getStatus() == ArcStatus.EXISTING, shipped, capacity);
      }
      scene.place(
          site,
          usage == null ? "" : note(usage.label()),
          new Scene.Mark(Shape.SQUARE, kind(site.getStatus()), usage));
    } else {
      scene.place(node, shortfall(node, run), null);
    }
  }

  @Override
  protected List<String> details(Node node) {
    return List.of(
        node instanceof Site site
            ? "Fixed cost %s, capacity %s"
                .formatted(Words.number(site.getFixedCost()), Words.number(site.getCapacity()))
            : "Base demand " + Words.number(((Customer) node).getDemand()));
  }
}
