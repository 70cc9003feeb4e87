package org.hedgeway.ui.diagram.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Balance;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.CommodityTerms;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkPackage.Literals;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.scene.RunReading;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Scene.Link;
import org.hedgeway.ui.diagram.internal.scene.SceneBuilder;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Vocabulary;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** A network: arcs to open, and commodities as dotted lines. */
final class NetworkNotation extends Notation {
  private final Network network;

  NetworkNotation(Network network) {
    super(
        network,
        Vocabulary.NETWORK,
        Part.node("Node", 'N', "node", Literals.NETWORK__NODES),
        Part.arc(Literals.NETWORK__ARCS, Literals.ARC__FROM, Literals.ARC__TO),
        Part.journey(
            "Commodity",
            'C',
            Literals.NETWORK__COMMODITIES,
            Literals.COMMODITY__ORIGIN,
            Literals.COMMODITY__DESTINATION));
    this.network = network;
  }

  @Override
  public Optional<List<? extends Element>> subjects() {
    return Optional.of(List.copyOf(network.getCommodities()));
  }

  @Override
  public List<String> firstSteps() {
    return List.of(
        "Draw your network",
        "1.  Double-click here to add a node, or press N.",
        "2.  Choose Arc, and drag from node to node for each link you could build.",
        "3.  Choose Commodity, and drag from an origin to a destination.",
        "4.  Add scenarios on their page, then pick a solver from the Solve menu.");
  }

  @Override
  protected void draw(
      SceneBuilder scene, List<? extends Element> extras, @Nullable RunReading run) {
    List<Commodity> commodities = extras.stream().map(Commodity.class::cast).toList();
    Map<Node, String> notes = notes(commodities);
    for (Node node : network.getNodes()) {
      String missing = shortfall(node, run);
      scene.place(node, missing.isEmpty() ? notes.getOrDefault(node, "") : missing, null);
    }
    for (Arc arc : network.getArcs()) {
      if (scene.has(arc.getFrom(), arc.getTo())) {
        scene.add(link(arc, run));
      }
    }
    commodities.forEach(each -> scene.journey(each, each.getOrigin(), each.getDestination()));
    if (run != null) {
      Element subject = run.subject();
      scene.show(
          run.design(
              run.largestFlow(),
              subject == null ? "all commodities" : Words.brief(subject.getName())));
    }
  }

  /** A commodity with balances has no line. If it is drawn alone, its nodes show their amounts. */
  private static Map<Node, String> notes(List<Commodity> commodities) {
    Map<Node, String> notes = new HashMap<>();
    if (commodities.size() == 1) {
      for (Balance balance : commodities.getFirst().getBalances()) {
        double amount = balance.getAmount();
        if (amount != 0) {
          notes.put(balance.getNode(), " (" + (amount > 0 ? "+" : "") + Words.number(amount) + ")");
        }
      }
    }
    return notes;
  }

  private static Link link(Arc arc, @Nullable RunReading run) {
    String label = Words.brief(arc.getName());
    Usage usage = null;
    if (run != null) {
      double capacity = run.shown(arc.getCapacity(), arc.getCapacitySeries());
      for (CommodityTerms terms : arc.getTerms()) {
        if (terms.getCommodity() == run.subject()) {
          capacity = Math.min(capacity, terms.getCapacity());
        }
      }
      usage = run.usage(arc, arc.getStatus() == ArcStatus.EXISTING, run.flow(arc), capacity);
      label = Double.isNaN(usage.flow()) ? label : usage.label();
    }
    return new Link(
        arc,
        arc.getFrom(),
        arc.getTo(),
        kind(arc.getStatus()),
        arc.isTwoWay(),
        0,
        label,
        usage,
        null);
  }

  @Override
  protected List<String> details(Element element, Scene scene) {
    List<String> lines = new ArrayList<>();
    if (element instanceof Arc arc) {
      lines.add(
          "Fixed cost %s, unit cost %s, capacity %s"
              .formatted(
                  Words.number(arc.getFixedCost()),
                  Words.number(arc.getUnitCost()),
                  Words.number(arc.getCapacity())));
      if (scene.usage(arc) instanceof Usage usage) {
        lines.add(usage.sentence());
      }
    } else if (element instanceof Commodity commodity && commodity.getBalances().isEmpty()) {
      lines.add("Base demand " + Words.number(commodity.getDemand()));
    }
    return lines;
  }
}
