package org.hedgeway.ui.diagram.internal.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.ui.diagram.internal.scene.RunReading;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Scene.Kind;
import org.hedgeway.ui.diagram.internal.scene.SceneBuilder;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Vocabulary;
import org.hedgeway.ui.diagram.internal.scene.Words;

/**
 * Sites to open, which supply other nodes over links. Most pairs have a link, so only those in use
 * or of interest are drawn.
 */
public abstract class SupplyNotation extends Notation {
  private static final int FEW_LINKS = 80;

  /** Nodes are arranged by this many of the cheapest links of each. */
  private static final int NEIGHBOURS = 3;

  private final Part links;

  /** A notation with these kinds of nodes, and last the links. */
  protected SupplyNotation(Problem problem, Vocabulary vocabulary, Part... parts) {
    super(problem, vocabulary, parts);
    links = parts[parts.length - 1];
  }

  /** The words of a problem with sites and one kind of node that they serve. */
  protected static Vocabulary sitesAnd(String served, Vocabulary.Scales scales) {
    return new Vocabulary(
        "Map of sites and " + served, "Links", "link", "", "site", "open", scales, Map.of());
  }

  protected abstract double unitCost(Element link);

  /** Adds a node to the scene, with what leaves it in the run. */
  protected abstract void place(
      SceneBuilder scene, Node node, double shipped, @Nullable RunReading run);

  /** The lines that describe a node. */
  protected abstract List<String> details(Node node);

  /** What is shown of the run's scenario, in words; or an empty text. */
  protected String view(RunReading run) {
    return "";
  }

  /** Where all sites are linked to all customers, only the cheap links tell what is near what. */
  @Override
  public List<Ends> skeleton() {
    Map<@Nullable Node, Integer> leaving = new HashMap<>();
    Map<@Nullable Node, Integer> entering = new HashMap<>();
    List<Ends> skeleton = new ArrayList<>();
    for (Element link :
        elements(links).stream().sorted(Comparator.comparingDouble(this::unitCost)).toList()) {
      Ends ends = ends(link);
      int atSite = leaving.merge(ends.from(), 1, Integer::sum);
      if (Math.min(atSite, entering.merge(ends.to(), 1, Integer::sum)) <= NEIGHBOURS) {
        skeleton.add(ends);
      }
    }
    return skeleton;
  }

  @Override
  public boolean areFew(int extras) {
    return extras <= FEW_LINKS;
  }

  /** A node that is selected alone shows its links. */
  @Override
  public boolean accompanies(Element extra, Set<Object> selection) {
    return selection.contains(extra)
        || selection.size() == 1
            && selection.stream()
                .anyMatch(
                    node -> node == links.end(extra, false) || node == links.end(extra, true));
  }

  @Override
  public boolean linksPairs() {
    return true;
  }

  @Override
  public boolean allowsParallels() {
    return false;
  }

  @Override
  public List<String> firstSteps() {
    Part served = parts().get(1);
    return List.of(
        "Draw your sites and " + served.list().getName(),
        "1.  Choose Site, and click at each place where you could open one.",
        "2.  Choose " + served.title() + ", and click where the demand is.",
        "3.  Choose Link, and drag from site to "
            + links.end(true).getName()
            + ". Or select all, and press J.",
        "4.  Enter costs and scenarios on their pages, then press F9 to solve.");
  }

  @Override
  public String nextStep() {
    for (Part part : parts()) {
      if (part.in(problem()).isEmpty()) {
        return "Next: choose "
            + part.title()
            + (part.isNode()
                ? ", and click to add one."
                : ", and drag from node to node. Or select nodes, and press J.");
      }
    }
    return "";
  }

  @Override
  protected void draw(
      SceneBuilder scene, List<? extends Element> extras, @Nullable RunReading run) {
    Map<@Nullable Node, Double> shipped = new HashMap<>();
    List<Element> all = elements(links);
    if (run != null) {
      all.forEach(link -> shipped.merge(links.end(link, false), run.flow(link), Double::sum));
      scene.show(run.design(run.largestFlow(), view(run)));
    }
    nodes().forEach(node -> place(scene, node, shipped.getOrDefault(node, 0.0), run));
    Set<Element> wanted = new HashSet<>(extras);
    for (Element link : all) {
      double flow = run == null ? 0 : run.flow(link);
      if ((flow > 0 || wanted.contains(link))
          && links.end(link, false) instanceof Node from
          && links.end(link, true) instanceof Node to
          && scene.has(from, to)) {
        Usage usage =
            run == null
                ? null
                : new Usage(flow > 0, flow, Double.POSITIVE_INFINITY, Usage.Difference.NONE);
        String label = usage == null ? Words.number(unitCost(link)) : usage.label();
        scene.add(new Scene.Link(link, from, to, Kind.PLAIN, false, 0, label, usage, null));
      }
    }
  }

  @Override
  protected List<String> details(Element element, Scene scene) {
    List<String> lines = new ArrayList<>();
    if (element instanceof Node node) {
      lines.addAll(details(node));
      if (scene.decision(node) instanceof Usage usage) {
        lines.add(usage.sentence());
      }
    } else {
      lines.add("Unit cost " + Words.number(unitCost(element)));
      if (scene.usage(element) instanceof Usage usage && usage.open()) {
        lines.add("Flow " + usage.label());
      }
    }
    return lines;
  }
}
