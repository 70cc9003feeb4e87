package org.hedgeway.ui.tests.diagram;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.diagram.internal.DiagramCanvas;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Scene.Link;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;

/** The diagram page. It finds elements by their names. */
public final class DiagramBot {
  private final Bot page;
  private final DiagramCanvas canvas;
  private final StudyContext context;

  /** Turns to the page, and waits until every node has a place. */
  public DiagramBot(EditorBot editor) {
    page = editor.page("Diagram");
    canvas = page.widget(DiagramCanvas.class);
    context = Ui.get(editor::context);
    Ui.await(
        "the layout",
        () ->
            canvas.scene().places().size()
                == context.problem().eContents().stream().filter(Node.class::isInstance).count());
    Ui.run(canvas::forceFocus);
  }

  public DiagramCanvas canvas() {
    return canvas;
  }

  public Bot page() {
    return page;
  }

  public StudyContext context() {
    return context;
  }

  public Network network() {
    return (Network) context.problem();
  }

  public Scene scene() {
    Ui.settle();
    return Ui.get(canvas::scene);
  }

  public Element element(String name) {
    return Ui.await(
        name,
        () ->
            context.problem().eContents().stream()
                .filter(each -> each instanceof Element element && name.equals(element.getName()))
                .map(Element.class::cast)
                .findFirst()
                .orElse(null));
  }

  public Link link(String name) {
    Element element = element(name);
    return scene().links().stream()
        .filter(link -> link.element() == element)
        .findFirst()
        .orElseThrow();
  }

  /** Where a node is in the scene, whatever the view. */
  public Spot position(String node) {
    return scene().places().get(element(node)).at();
  }

  /** Where a node or the middle of a link is on the canvas. */
  public Point at(String name) {
    Element element = element(name);
    return Ui.get(() -> point(canvas.drawing().anchor(element).orElseThrow()));
  }

  /** The tip of a link's arrow. */
  public Point head(String name) {
    Element element = element(name);
    return Ui.get(
        () -> point(canvas.drawing().stroke(element).orElseThrow().curve().shortened(4).end()));
  }

  private Point point(Spot pixel) {
    Spot at = pixel.minus(canvas.view().corner());
    return new Point((int) Math.round(at.x()), (int) Math.round(at.y()));
  }

  public void click(Point at) {
    Pointer.click(canvas, at);
  }

  public void drag(Point from, Point to) {
    Pointer.drag(canvas, from, to);
    Ui.settle();
  }

  /** Picks a tool of the palette. */
  public void tool(String title) {
    ToolBar palette = page.widget(ToolBar.class);
    Ui.run(() -> {
      ToolItem item =
          Stream.of(palette.getItems())
              .filter(each -> each.getText().equals(title))
              .findFirst()
              .orElseThrow();
      item.setSelection(true);
      item.notifyListeners(SWT.Selection, new Event());
    });
  }

  /** Picks an entry in whichever list of the result bar has it. */
  public void choose(String entry) {
    Combo combo = page.widget(Combo.class, each -> each.indexOf(entry) >= 0);
    Ui.run(() -> {
      combo.select(combo.indexOf(entry));
      combo.notifyListeners(SWT.Selection, new Event());
    });
  }

  /** Waits until the network reads like "n1 n2 | a1:n1>n2 | k1:n1>n2". */
  public void awaitNetwork(String expected) {
    awaitText(
        expected,
        () ->
            names(network().getNodes().stream().map(Node::getName))
                + " | "
                + names(network().getArcs().stream().map(a -> ends(a, a.getFrom(), a.getTo())))
                + " | "
                + names(
                    network().getCommodities().stream()
                        .map(k -> ends(k, k.getOrigin(), k.getDestination()))));
  }

  /** Waits until the lines that are drawn read like "a1:n1>n2 k1:n1>n2". */
  public void awaitLines(String expected) {
    awaitText(
        expected,
        () ->
            names(
                canvas.scene().links().stream()
                    .map(l -> ends(l.element(), l.from(), l.to()))
                    .sorted()));
  }

  public void awaitSelection(String expected) {
    awaitText(
        expected,
        () -> names(context.selection().stream().map(each -> ((Element) each).getName()).sorted()));
  }

  private static void awaitText(String expected, Supplier<String> actual) {
    try {
      Ui.await(expected, () -> actual.get().equals(expected));
    } catch (AssertionError e) {
      throw new AssertionError("Expected " + expected + " but found " + Ui.get(actual::get), e);
    }
  }

  private static String ends(Element link, Node from, Node to) {
    return link.getName() + ":" + from.getName() + ">" + to.getName();
  }

  private static String names(Stream<String> names) {
    return names.collect(Collectors.joining(" "));
  }
}
