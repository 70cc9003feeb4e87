package org.hedgeway.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.Node;
import org.hedgeway.ui.diagram.internal.notation.Notation;
import org.hedgeway.ui.diagram.internal.scene.AutoLayout;
import org.hedgeway.ui.diagram.internal.scene.Drawing;
import org.hedgeway.ui.diagram.internal.scene.Drawing.Tag;
import org.hedgeway.ui.diagram.internal.scene.Frame;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.junit.jupiter.api.Test;

/** The geometry of the diagram. */
class SceneTest {
  private static Drawing draw(Network network, List<Spot> spots) {
    Map<Node, Spot> positions = new HashMap<>();
    network.getNodes().forEach(node -> positions.put(node, spots.get(positions.size())));
    Scene scene =
        Notation.of(network).orElseThrow().scene(positions, network.getCommodities(), null);
    return new Drawing(scene, 1, text -> new Spot(7.0 * text.length(), 16));
  }

  @Test
  void parallelAndOppositeLinksAndLoopsStayApart() {
    Network network = Networks.of("A B", "A>B", "B>A", "A>B", "B>A", "A>A", "A>A");
    Networks.commodity(network, "k1", "A", "B");
    Networks.commodity(network, "k2", "B", "A");
    Networks.commodity(network, "k3", "A", "B");
    Drawing drawing = draw(network, List.of(Spot.ZERO, new Spot(300, 0)));
    assertEquals(9, drawing.strokes().size());
    for (var one : drawing.strokes()) {
      for (var other : drawing.strokes()) {
        assertTrue(one == other || other.curve().distance(one.curve().at(0.5)) > 10);
      }
    }
  }

  @Test
  void anArcBendsRoundANodeInItsWay() {
    Drawing drawing =
        draw(Networks.of("A B C", "A>C"), List.of(Spot.ZERO, new Spot(150, 0), new Spot(300, 0)));
    assertTrue(
        drawing.strokes().getFirst().curve().distance(new Spot(150, 0)) > 2 * drawing.radius());
  }

  @Test
  void inACrowdNoLabelCoversAnotherOrANode() {
    Random random = new Random(1);
    Network network =
        Networks.of(
            IntStream.range(0, 300).mapToObj(i -> "depot" + i).collect(Collectors.joining(" ")));
    List<Spot> spots =
        Stream.generate(() -> new Spot(random.nextDouble(900), random.nextDouble(600)))
            .limit(300)
            .toList();
    List<Tag> tags = draw(network, spots).tags();
    assertTrue(tags.size() > 50);
    for (Tag tag : tags) {
      assertTrue(spots.stream().noneMatch(tag.box()::contains));
      assertEquals(1, tags.stream().filter(other -> other.box().meets(tag.box())).count());
    }
  }

  @Test
  void aMapHasNorthAtTheTopAndSpansTheDateLine() {
    List<Node> nodes = Networks.of("Auckland Apia").getNodes();
    nodes.get(0).setLatitude(-36.85);
    nodes.get(0).setLongitude(174.76);
    nodes.get(1).setLatitude(-13.83);
    nodes.get(1).setLongitude(-171.77);
    Frame frame = Frame.of(nodes);
    Spot apia = frame.position(nodes.get(1));
    Spot step = apia.minus(frame.position(nodes.get(0)));
    assertTrue(step.y() < 0 && step.x() > 0 && step.x() < -step.y(), step.toString());
    assertEquals(new Spot(-171.77, -13.83), frame.coordinates(apia));
    nodes.get(1).setLatitude(Double.NaN);
    assertNull(frame.position(nodes.get(1)));
  }

  @Test
  void theLayoutSeparatesTheNodesOfAGraphInPieces() {
    var edges =
        List.of(new AutoLayout.Edge(0, 1), new AutoLayout.Edge(1, 2), new AutoLayout.Edge(3, 4));
    List<Spot> spots = AutoLayout.arrange(7, edges);
    assertEquals(spots, AutoLayout.arrange(7, edges));
    for (Spot spot : spots) {
      assertEquals(1, spots.stream().filter(other -> other.distance(spot) < 60).count());
    }
  }
}
