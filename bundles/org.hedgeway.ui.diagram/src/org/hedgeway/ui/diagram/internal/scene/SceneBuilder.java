package org.hedgeway.ui.diagram.internal.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.Balance;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.Node;
import org.hedgeway.ui.diagram.internal.scene.Scene.Kind;
import org.hedgeway.ui.diagram.internal.scene.Scene.Link;
import org.hedgeway.ui.diagram.internal.scene.Scene.Place;

/** Makes the scene of a network. What has no position or lacks an end is left out. */
public final class SceneBuilder {
  /** The spacing is judged from about this many nodes. */
  private static final int SAMPLE = 100;

  private SceneBuilder() {}

  /**
   * The scene of a network.
   *
   * @param commodities those to draw
   * @param run what to draw on the arcs, or null
   */
  public static Scene build(
      Network network,
      Map<Node, Spot> positions,
      List<Commodity> commodities,
      @Nullable RunReading run) {
    Map<Node, String> notes = notes(commodities);
    SequencedMap<Node, Place> places = new LinkedHashMap<>();
    for (Node node : network.getNodes()) {
      if (positions.get(node) instanceof Spot at) {
        double missing = run == null ? 0 : run.shortfall(node);
        String note =
            missing > 0 ? " (" + Words.number(missing) + " short)" : notes.getOrDefault(node, "");
        places.put(node, new Place(node, Words.brief(node.getName()) + note, at));
      }
    }
    List<Link> links = new ArrayList<>();
    for (Arc arc : network.getArcs()) {
      if (places.containsKey(arc.getFrom()) && places.containsKey(arc.getTo())) {
        links.add(link(arc, run == null ? null : run.usage(arc)));
      }
    }
    for (Commodity commodity : commodities) {
      if (places.containsKey(commodity.getOrigin())
          && places.containsKey(commodity.getDestination())) {
        links.add(
            new Link(
                commodity,
                commodity.getOrigin(),
                commodity.getDestination(),
                Kind.COMMODITY,
                false,
                0,
                Words.brief(commodity.getName()),
                null));
      }
    }
    double spacing = spacing(List.copyOf(positions.values()));
    return new Scene(
        places, Lanes.assign(links, places, spacing), spacing, run == null ? null : run.design());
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

  private static Link link(Arc arc, @Nullable Usage usage) {
    Kind kind =
        switch (arc.getStatus()) {
          case CANDIDATE -> Kind.CANDIDATE;
          case EXISTING -> Kind.EXISTING;
          case FORBIDDEN -> Kind.FORBIDDEN;
        };
    String label = Words.brief(arc.getName());
    if (usage != null && !Double.isNaN(usage.flow())) {
      String limit =
          Double.isFinite(usage.capacity()) ? " / " + Words.number(usage.capacity()) : "";
      label = usage.open() ? Words.number(usage.flow()) + limit : "";
    }
    return new Link(arc, arc.getFrom(), arc.getTo(), kind, arc.isTwoWay(), 0, label, usage);
  }

  /** The median distance from a point to the nearest other. */
  public static double spacing(List<Spot> spots) {
    List<Double> nearest = new ArrayList<>();
    for (int i = 0; i < spots.size(); i += 1 + spots.size() / SAMPLE) {
      Spot spot = spots.get(i);
      spots.stream()
          .mapToDouble(spot::distance)
          .filter(distance -> distance > 1e-9)
          .min()
          .ifPresent(nearest::add);
    }
    Collections.sort(nearest);
    return nearest.isEmpty() ? AutoLayout.EDGE : nearest.get(nearest.size() / 2);
  }
}
