package org.hedgeway.ui.families.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.multiplant.internal.multiplant.CapacityModel;
import org.hedgeway.multiplant.internal.multiplant.Client;
import org.hedgeway.multiplant.internal.multiplant.Link;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.hedgeway.multiplant.internal.multiplant.MultiplantPackage.Literals;
import org.hedgeway.multiplant.internal.multiplant.Site;
import org.hedgeway.ui.diagram.internal.notation.Part;
import org.hedgeway.ui.diagram.internal.notation.SupplyNotation;
import org.hedgeway.ui.diagram.internal.scene.RunReading;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.SceneBuilder;
import org.hedgeway.ui.diagram.internal.scene.Shape;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Vocabulary;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** Multi-plant location: each site with the plants that it gets now and later. */
final class MultiPlantNotation extends SupplyNotation {
  private final MultiPlantLocation problem;

  MultiPlantNotation(MultiPlantLocation problem) {
    super(
        problem,
        sitesAnd("clients", Vocabulary.Scales.LOADS),
        Part.node("Site", 'S', "site", Literals.MULTI_PLANT_LOCATION__SITES),
        Part.node("Client", 'C', "node", Literals.MULTI_PLANT_LOCATION__CLIENTS),
        Part.link(
            "Drag from a site to a client that it may serve.",
            Literals.MULTI_PLANT_LOCATION__LINKS,
            Literals.LINK__SITE,
            Literals.LINK__CLIENT));
    this.problem = problem;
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
      site.setCapacity(20);
      site.setMostPlants(3);
    } else if (element instanceof Client client) {
      client.setDemand(10);
    } else if (element instanceof Link link) {
      link.setUnitCost(1);
    }
    return element;
  }

  private boolean isRelaxed() {
    return problem.getModel() == CapacityModel.RELAXED;
  }

  @Override
  public String nextStep() {
    return isRelaxed() && super.nextStep().isEmpty()
        ? "Relaxed model: each client may use a site's whole capacity, so sites can be overloaded."
        : super.nextStep();
  }

  @Override
  protected String view(RunReading run) {
    return isRelaxed() ? "relaxed model" : "";
  }

  @Override
  protected double unitCost(Element link) {
    return ((Link) link).getUnitCost();
  }

  @Override
  protected void place(SceneBuilder scene, Node node, double shipped, @Nullable RunReading run) {
    if (!(node instanceof Site site)) {
      scene.place(node, "", null);
    } else if (run == null) {
      scene.place(site, "", new Scene.Mark(Shape.SQUARE, Scene.Kind.CANDIDATE, null));
    } else {
      double now = run.amount(site);
      double later = run.later(site);
      double capacity =
          (now > 0 ? now * site.getCapacity() : 0)
              + run.later(site, site.getLaterCapacity(), site.getLaterCapacitySeries());
      Usage usage = run.usage(site, false, shipped, capacity);
      String plants = Words.number(now) + (later > 0 ? " + " + Words.number(later) : "");
      String load = usage.label().isEmpty() ? "" : ", " + usage.label();
      scene.place(
          site,
          now + later > 0
              ? note(plants + (now == 1 && later == 0 ? " plant" : " plants") + load)
              : "",
          new Scene.Mark(
              Shape.SQUARE,
              now == 0 && later > 0 ? Scene.Kind.LATER : Scene.Kind.CANDIDATE,
              usage));
    }
  }

  @Override
  protected List<String> details(Node node) {
    if (!(node instanceof Site site)) {
      return List.of("Base demand " + Words.number(((Client) node).getDemand()));
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "Room for %d plants. One built now costs %s and delivers %s"
            .formatted(
                site.getMostPlants(),
                Words.number(site.getFixedCost()),
                Words.number(site.getCapacity())));
    if (drawn() instanceof RunReading run) {
      lines.add(
          "Plants: %s now, and %s later%s"
              .formatted(
                  Words.number(run.amount(site)),
                  Words.number(run.later(site)),
                  run.isAverage() ? " on average" : ""));
    }
    return lines;
  }
}
