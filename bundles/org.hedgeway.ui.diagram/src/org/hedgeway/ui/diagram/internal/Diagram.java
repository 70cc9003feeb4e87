package org.hedgeway.ui.diagram.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Run;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.diagram.internal.edit.Edits;
import org.hedgeway.ui.diagram.internal.edit.Positions;
import org.hedgeway.ui.diagram.internal.notation.Notation;
import org.hedgeway.ui.diagram.internal.notation.Part;
import org.hedgeway.ui.diagram.internal.paint.Inks;
import org.hedgeway.ui.diagram.internal.paint.Notices;
import org.hedgeway.ui.diagram.internal.paint.Surface;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Frame;
import org.hedgeway.ui.diagram.internal.scene.RunReading;
import org.hedgeway.ui.diagram.internal.scene.Scene.Design;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** Keeps a canvas in step with a study, and holds what the pointer, keys and menus share. */
final class Diagram {

  /** More extras than this are never all drawn: they would take seconds, and show nothing. */
  private static final int MOST_EXTRAS = 20_000;

  final StudyContext context;
  final Notation notation;
  final List<Tool> tools;
  final DiagramCanvas canvas;
  final Positions positions;
  final Edits edits;
  final Connector connector;
  final Markers markers;
  private final List<Runnable> observers = new ArrayList<>();
  private List<Element> extras = List.of();
  private Optional<Boolean> allExtras = Optional.empty();
  private Tool tool = Tool.SELECT;
  private Part nodePart;
  private String complaint = "";

  Diagram(Composite parent, StudyContext context, Notation notation) {
    this.context = context;
    this.notation = notation;
    tools = Tool.all(notation);
    nodePart = notation.parts().getFirst();
    canvas = new DiagramCanvas(parent);
    positions = new Positions(context, notation, this::refresh);
    edits =
        new Edits(
            context,
            notation,
            positions,
            () -> {
              canvas.hold();
              complain("");
              refresh();
            },
            this::complain);
    connector = new Connector(canvas, edits);
    markers = new Markers(canvas, context, notation);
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
            ? new RunReading(notation.problem(), run, context.shown(), context.isStale(run))
            : null;
    extras = wantedExtras();
    canvas.setScene(notation.scene(spots, extras, reading));
    if (positions.frame() != before) {
      canvas.fit();
    }
    connector.cancelIfGone();
    showSelection();
  }

  private List<Element> wantedExtras() {
    Set<Object> chosen = new HashSet<>(edits.selected(Element.class));
    Element subject = context.shown().run() == null ? null : context.shown().subject();
    boolean all = showsAllExtras() && subject == null;
    boolean swamped = chosen.size() > MOST_EXTRAS;
    return notation.extras().stream()
        .filter(each -> all || each == subject || !swamped && notation.accompanies(each, chosen))
        .toList();
  }

  private void showSelection() {
    if (!wantedExtras().equals(extras)) {
      refresh();
      return;
    }
    canvas.setSelected(new HashSet<>(context.selection()));
    observers.forEach(Runnable::run);
  }

  void select(List<? extends Element> elements) {
    context.select(elements);
    complain("");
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
  boolean showsAllExtras() {
    return canShowAllExtras()
        && allExtras.orElse(
            notation.areFew(notation.extras().size()) && context.shown().run() == null);
  }

  boolean canShowAllExtras() {
    return notation.parts().getLast().in(notation.problem()).size() <= MOST_EXTRAS;
  }

  void showAllExtras(boolean all) {
    allExtras = Optional.of(all);
    showSelection();
  }

  void showLayers(boolean on) {
    positions.setLayered(on);
    complain("");
    refresh();
    canvas.fit();
  }

  Tool tool() {
    return tool;
  }

  void use(Tool next) {
    tool = next;
    if (next.part() instanceof Part part && part.isNode()) {
      nodePart = part;
    }
    complain("");
    connector.cancel();
    canvas.setCursor(canvas.getDisplay().getSystemCursor(next.cursor()));
    observers.forEach(Runnable::run);
  }

  /** The kind of node that a double click adds: that of the last tool for nodes. */
  Part nodePart() {
    return nodePart;
  }

  /** An element in a few lines, with what is wrong with it. */
  List<String> describe(Element element) {
    List<String> lines = new ArrayList<>(notation.describe(element, canvas.scene()));
    lines.add(markers.about(element));
    lines.removeIf(String::isEmpty);
    return lines;
  }

  /** Shows why something was refused; or nothing, if the text is empty. */
  void complain(String text) {
    complaint = text;
    canvas.redraw();
  }

  private void paintNotices(Surface surface) {
    Inks inks = canvas.inks();
    Box view = canvas.view();
    if (notation.nodes().isEmpty()) {
      Notices.firstSteps(surface, view, inks, notation.firstSteps());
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
    if (tool != Tool.SELECT || notation.nodes().isEmpty()) {
      return tool.hint();
    }
    return notation.nextStep().isEmpty() ? markers.summary() : notation.nextStep();
  }
}
