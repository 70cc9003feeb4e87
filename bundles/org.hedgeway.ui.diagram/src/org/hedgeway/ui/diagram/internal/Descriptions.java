package org.hedgeway.ui.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Scene.Link;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** Describes an element in words, for tooltips and screen readers. */
final class Descriptions {
  private Descriptions() {}

  static String of(Element element, Scene scene, String separator) {
    List<String> lines = new ArrayList<>();
    String title = element.eClass().getName() + " " + Objects.toString(element.getName(), "");
    if (element instanceof Arc arc) {
      lines.add(
          title
              + ": "
              + name(arc.getFrom())
              + (arc.isTwoWay() ? " ↔ " : " → ")
              + name(arc.getTo())
              + ", "
              + arc.getStatus());
      lines.add(
          "Fixed cost "
              + Words.number(arc.getFixedCost())
              + ", unit cost "
              + Words.number(arc.getUnitCost())
              + ", capacity "
              + Words.number(arc.getCapacity()));
      for (Link link : scene.links()) {
        if (link.element() == arc && link.usage() instanceof Usage usage) {
          lines.add(of(usage));
        }
      }
    } else if (element instanceof Commodity commodity && commodity.getBalances().isEmpty()) {
      lines.add(
          title + ": " + name(commodity.getOrigin()) + " → " + name(commodity.getDestination()));
      lines.add("Base demand " + Words.number(commodity.getDemand()));
    } else {
      lines.add(title);
    }
    return String.join(separator, lines);
  }

  private static String of(Usage usage) {
    if (!usage.open() || Double.isNaN(usage.flow())) {
      return usage.open() ? "Open" : "Not opened";
    }
    String load =
        Double.isFinite(usage.capacity()) ? ", load " + Math.round(100 * usage.load()) + "%" : "";
    return "Open, flow " + Words.number(usage.flow()) + load;
  }

  private static String name(@Nullable Node node) {
    return node == null ? "nowhere" : Words.brief(node.getName());
  }
}
