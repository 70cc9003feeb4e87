package org.hedgeway.ui.diagram.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Run;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.diagram.internal.edit.Edits;
import org.hedgeway.ui.diagram.internal.edit.Positions;
import org.hedgeway.ui.diagram.internal.paint.Inks;
import org.hedgeway.ui.diagram.internal.paint.Notices;
import org.hedgeway.ui.diagram.internal.paint.Surface;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Frame;
import org.hedgeway.ui.diagram.internal.scene.RunReading;
import org.hedgeway.ui.diagram.internal.scene.Scene.Design;
import org.hedgeway.ui.diagram.internal.scene.SceneBuilder;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** Keeps a canvas in step with a study, and holds what the pointer, keys and menus share. */
final class Diagram {

  private static final int FEW_COMMODITIES = 12;

  final StudyContext context;
  final Network network;
  final DiagramCanvas canvas;
  final Positions positions;
  final Edits edits;
  final Connector connector;
  private final List<Runnable> observers = new ArrayList<>();
  private List<Commodity> commodities = List.of();
  private Optional<Boolean> allCommodities = Optional.empty();
  private Tool tool = Tool.SELECT;
  private String complaint = "";

  Diagram(Composite parent, StudyContext context, Network network) {
    this.context = context;
    this.network = network;
    canvas = new DiagramCanvas(parent);
    positions = new Positions(context, network, this::refresh);
    edits =
        new Edits(
            context,
            network,
            positions,
            () -> {
              canvas.hold();
              refresh();
            });
    connector = new Connector(canvas, edits);

    canvas.addOverlay(this::paintNotices);
    context.listen(canvas, this::refresh, Topic.PROBLEM, Topic.LAYOUT, Topic.RUNS, Topic.SHOWN);
    context.listen(canvas, this::showSelection, Topic.SELECTION);
  }

  /** Runs the observer whenever the scene, the selection or the tool has changed. */
  void observe(Runnable observer) {
    observers.add(observer);
  }

  void refresh() {
    if (canvas.isDisposed()) {
      return;
    }
    Frame before = positions.frame();
    Map<Node, Spot> spots = positions.read();
    Run run = context.shown().run();
    RunReading reading =
        run != null && RunReading.hasDesign(run)
            ? new RunReading(network, run, context.shown(), context.isStale(run))
            : null;
    commodities = wantedCommodities();
    canvas.setScene(SceneBuilder.build(network, spots, commodities, reading));
    if (positions.frame() != before) {
      canvas.fit();
    }
    connector.cancelIfGone();
    showSelection();
  }

  private List<Commodity> wantedCommodities() {
    Set<Element> chosen = new HashSet<>(edits.selected(Commodity.class));
    Element subject = context.shown().run() == null ? null : context.shown().subject();
    boolean all = showsAllCommodities() && subject == null;
    return network.getCommodities().stream()
        .filter(each -> all || each == subject || chosen.contains(each))
        .toList();
  }

  private void showSelection() {
    if (!wantedCommodities().equals(commodities)) {
      refresh();
      return;
    }
    canvas.setSelected(new HashSet<>(context.selection()));
    observers.forEach(Runnable::run);
  }

  void select(List<? extends Element> elements) {
    context.select(elements);
    showSelection();
  }

  /** Selects one element and brings it into view. */
  void visit(Element element) {
    select(List.of(element));
    canvas.reveal(element);
  }

  /** The element that was selected last, from which the keys go on. */
  @Nullable
  Element current() {
    List<Element> selected = edits.selected(Element.class);
    return selected.isEmpty() ? null : selected.getLast();
  }

  /** Until the user decides, all are drawn if they are few and would not cover a result. */
  boolean showsAllCommodities() {
    return allCommodities.orElse(
        network.getCommodities().size() <= FEW_COMMODITIES && context.shown().run() == null);
  }

  void showAllCommodities(boolean all) {
    allCommodities = Optional.of(all);
    showSelection();
  }

  Tool tool() {
    return tool;
  }

  void use(Tool next) {
    tool = next;
    connector.cancel();
    canvas.setCursor(canvas.getDisplay().getSystemCursor(next.cursor));
    observers.forEach(Runnable::run);
  }

  /** Shows why something was refused; or nothing, if the text is empty. */
  void complain(String text) {
    complaint = text;
    canvas.redraw();
  }

  private void paintNotices(Surface surface) {
    Inks inks = canvas.inks();
    Box view = canvas.view();
    if (network.getNodes().isEmpty()) {
      Notices.firstSteps(surface, view, inks);
    }
    String warning = complaint.isEmpty() ? warning() : complaint;
    if (!warning.isEmpty()) {
      Notices.banner(surface, view, true, warning, inks.warning(), inks.text());
    }
    if (!hint().isEmpty()) {
      Notices.banner(surface, view, false, hint(), inks.surface(), inks.quiet());
    }
  }

  private String warning() {
    if (canvas.scene().design() instanceof Design design) {
      return design.stale() ? Design.STALE : "";
    }
    return context.shown().run() instanceof Run run
        ? Words.brief(run.getName())
            + " found no design"
            + (context.isStale(run) ? ". " + Design.STALE : ".")
        : "";
  }

  private String hint() {
    if (positions.isArranging()) {
      return "Arranging the nodes…";
    }
    if (connector.isActive()) {
      return "Point at the other node, or use the arrow keys and Enter.";
    }
    if (tool != Tool.SELECT || network.getNodes().isEmpty()) {
      return tool.hint;
    }
    if (network.getNodes().size() == 1) {
      return "Double-click to add another node. F2 renames.";
    }
    if (network.getArcs().isEmpty()) {
      return "Next: choose Arc, and drag from one node to another.";
    }
    return network.getCommodities().isEmpty()
        ? "Next: choose Commodity, and drag from an origin to a destination."
        : "";
  }
}
