package org.hedgeway.ui.families.internal;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.edit.Scenarios;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.notation.Part;
import org.hedgeway.ui.diagram.internal.notation.SupplyNotation;
import org.hedgeway.ui.diagram.internal.scene.RunReading;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.SceneBuilder;
import org.hedgeway.ui.diagram.internal.scene.Shape;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Vocabulary;
import org.hedgeway.ui.diagram.internal.scene.Words;
import org.hedgeway.uncapacitated.internal.uncapacitated.Client;
import org.hedgeway.uncapacitated.internal.uncapacitated.Link;
import org.hedgeway.uncapacitated.internal.uncapacitated.Site;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedLocation;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedPackage.Literals;

/** Uncapacitated location: sites that are opened now, later or never. */
final class UncapacitatedNotation extends SupplyNotation {
  UncapacitatedNotation(UncapacitatedLocation problem) {
    super(
        problem,
        sitesAnd("clients", new Vocabulary.Scales("Flow", "", false)),
        Part.node("Site", 'S', "site", Literals.UNCAPACITATED_LOCATION__SITES),
        Part.node("Client", 'C', "node", Literals.UNCAPACITATED_LOCATION__CLIENTS),
        Part.link(
            "Drag from a site to a client that it may serve.",
            Literals.UNCAPACITATED_LOCATION__LINKS,
            Literals.LINK__SITE,
            Literals.LINK__CLIENT));
  }

  /** Generated costs are no distances, so two columns read better than a map would. */
  @Override
  public List<Integer> layers(List<Node> nodes) {
    return nodes.stream().map(node -> node instanceof Site ? 0 : 1).toList();
  }

  @Override
  public Element create(Part part) {
    Element element = super.create(part);
    if (element instanceof Site site) {
      site.setFixedCost(100);
      site.setLateCost(150);
    } else if (element instanceof Client client) {
      client.setDemand(10);
    } else if (element instanceof Link link) {
      link.setUnitCost(1);
    }
    return element;
  }

  @Override
  protected double unitCost(Element link) {
    return ((Link) link).getUnitCost();
  }

  @Override
  protected String view(RunReading run) {
    return Scenarios.branchings(problem()).size() > 1 ? "both later stages together" : "";
  }

  @Override
  protected void place(SceneBuilder scene, Node node, double shipped, @Nullable RunReading run) {
    if (!(node instanceof Site site)) {
      scene.place(node, "", null);
    } else if (run == null) {
      scene.place(site, "", new Scene.Mark(Shape.SQUARE, kind(site.getStatus()), null));
    } else {
      boolean existing = site.getStatus() == ArcStatus.EXISTING;
      Usage usage = run.usage(site, existing, shipped, Double.POSITIVE_INFINITY);
      boolean later = !existing && !run.opens(site) && run.later(site) > 0;
      String when = run.isAverage() ? "later in " + Words.percent(run.later(site)) : "later";
      scene.place(
          site,
          note(later ? when : usage.label()),
          new Scene.Mark(Shape.SQUARE, later ? Scene.Kind.LATER : kind(site.getStatus()), usage));
    }
  }

  @Override
  protected List<String> details(Node node) {
    if (node instanceof Site site) {
      return List.of(
          "Costs "
              + Words.number(site.getFixedCost())
              + " now"
              + (Double.isFinite(site.getLateCost())
                  ? ", or a base of " + Words.number(site.getLateCost()) + " later"
                  : ""));
    }
    return List.of("Base demand " + Words.number(((Client) node).getDemand()));
  }
}
