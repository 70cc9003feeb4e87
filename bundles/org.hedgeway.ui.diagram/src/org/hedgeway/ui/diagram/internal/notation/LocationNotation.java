package org.hedgeway.ui.diagram.internal.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.hedgeway.ui.diagram.internal.scene.Scene.Kind;
import org.hedgeway.ui.diagram.internal.scene.SceneBuilder;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Vocabulary;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** Facility location: sites as squares, customers as discs, and the links in use or of interest. */
final class LocationNotation extends Notation {
  private static final int FEW_LINKS = 80;

  /** Nodes are arranged by this many of the cheapest links of each. */
  private static final int NEIGHBOURS = 3;

  private final FacilityLocation problem;

  LocationNotation(FacilityLocation problem) {
    super(
        problem,
        Vocabulary.LOCATION,
        Part.node("Site", 'S', "site", Literals.FACILITY_LOCATION__SITES),
        Part.node("Customer", 'C', "node", Literals.FACILITY_LOCATION__CUSTOMERS),
        new Part(
            "Link",
            'A',
            "arc",
            "Drag from a site to a customer that it may serve. Esc ends.",
            Literals.LINK,
            Literals.FACILITY_LOCATION__LINKS,
            List.of(Literals.LINK__SITE, Literals.LINK__CUSTOMER)));
    this.problem = problem;
  }

  /** Where all sites are linked to all customers, only the cheap links tell what is near what. */
  @Override
  public List<? extends Element> skeleton() {
    Map<Node, Integer> kept = new HashMap<>();
    List<Link> skeleton = new ArrayList<>();
    for (Link link :
        problem.getLinks().stream()
            .sorted(Comparator.comparingDouble(Link::getUnitCost))
            .toList()) {
      int atSite = kept.merge(link.getSite(), 1, Integer::sum);
      if (Math.min(atSite, kept.merge(link.getCustomer(), 1, Integer::sum)) <= NEIGHBOURS) {
        skeleton.add(link);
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
    Link link = (Link) extra;
    return selection.contains(link)
        || selection.size() == 1
            && selection.stream()
                .anyMatch(node -> node == link.getSite() || node == link.getCustomer());
  }

  @Override
  public boolean linksPairs() {
    return true;
  }

  @Override
  public List<String> firstSteps() {
    return List.of(
        "Draw your sites and customers",
        "1.  Choose Site, and click at each place where you could open one.",
        "2.  Choose Customer, and click where the demand is.",
        "3.  Choose Link, and drag from site to customer. Or select all, and press J.",
        "4.  Enter costs and scenarios on their pages, then press F9 to solve.");
  }

  @Override
  public String nextStep() {
    if (problem.getSites().isEmpty() || problem.getCustomers().isEmpty()) {
      return "Next: choose "
          + (problem.getSites().isEmpty() ? "Site" : "Customer")
          + ", and click to add one.";
    }
    return problem.getLinks().isEmpty()
        ? "Next: choose Link, and drag from a site to a customer. Or select nodes, and press J."
        : "";
  }

  @Override
  void draw(SceneBuilder scene, List<? extends Element> extras, @Nullable RunReading run) {
    Map<Site, Double> loads = new HashMap<>();
    if (run != null) {
      problem.getLinks().forEach(link -> loads.merge(link.getSite(), run.flow(link), Double::sum));
      scene.show(run.design(run.largestFlow(), ""));
    }
    for (Site site : problem.getSites()) {
      Usage usage = null;
      if (run != null) {
        double capacity = run.shown(site.getCapacity(), site.getCapacitySeries());
        usage =
            run.usage(
                site,
                site.getStatus() == ArcStatus.EXISTING,
                loads.getOrDefault(site, 0.0),
                capacity);
      }
      String note = usage == null || usage.label().isEmpty() ? "" : " (" + usage.label() + ")";
      scene.place(site, note, new Scene.Mark(kind(site.getStatus()), usage));
    }
    problem
        .getCustomers()
        .forEach(customer -> scene.place(customer, shortfall(customer, run), null));
    Set<Element> wanted = new HashSet<>(extras);
    for (Link link : problem.getLinks()) {
      double flow = run == null ? 0 : run.flow(link);
      if ((flow > 0 || wanted.contains(link)) && scene.has(link.getSite(), link.getCustomer())) {
        Usage usage =
            run == null
                ? null
                : new Usage(flow > 0, flow, Double.POSITIVE_INFINITY, Usage.Difference.NONE);
        String label = usage == null ? Words.number(link.getUnitCost()) : usage.label();
        scene.add(
            new Scene.Link(
                link,
                link.getSite(),
                link.getCustomer(),
                Kind.PLAIN,
                false,
                0,
                label,
                usage,
                null));
      }
    }
  }

  @Override
  List<String> details(Element element, Scene scene) {
    List<String> lines = new ArrayList<>();
    if (element instanceof Site site) {
      lines.add(
          "Fixed cost "
              + Words.number(site.getFixedCost())
              + ", capacity "
              + Words.number(site.getCapacity()));
      if (scene.decision(site) instanceof Usage usage) {
        lines.add(usage.sentence());
      }
    } else if (element instanceof Customer customer) {
      lines.add("Base demand " + Words.number(customer.getDemand()));
    } else if (element instanceof Link link) {
      lines.add("Unit cost " + Words.number(link.getUnitCost()));
      if (scene.usage(link) instanceof Usage usage && usage.open()) {
        lines.add("Flow " + usage.label());
      }
    }
    return lines;
  }
}
