package org.hedgeway.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.hedgeway.model.Studies;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.Node;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Edits with the real pointer and the real keyboard. */
class DiagramEditingTest {
  private static final String TRIANGLE = "A B C | a1:A>B a2:B>C a3:A>C | k1:A>C";

  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  @TempDir Path folder;

  private DiagramBot open(Network network) {
    return new DiagramBot(bot.open(Studies.of(network), folder));
  }

  @Test
  void aFreshlyDrawnNetworkSolves() {
    DiagramBot diagram = new DiagramBot(bot.newStudy());
    Pointer.doubleClick(diagram.canvas(), new Point(80, 180));
    diagram.tool("Node");
    diagram.click(new Point(240, 70));
    diagram.click(new Point(400, 180));
    diagram.tool("Arc");
    diagram.drag(diagram.at("n1"), diagram.at("n2"));
    diagram.click(diagram.at("n2"));
    diagram.click(diagram.at("n3"));
    diagram.drag(diagram.at("n1"), diagram.at("n3"));
    diagram.drag(diagram.at("n2"), new Point(20, 20));
    diagram.tool("Commodity");
    diagram.drag(diagram.at("n1"), diagram.at("n3"));
    diagram.awaitNetwork("n1 n2 n3 | a1:n1>n2 a2:n2>n3 a3:n1>n3 | k1:n1>n3");

    bot.command("org.hedgeway.ui.solve.solve");
    Ui.await("the design", () -> diagram.canvas().scene().design());
    assertEquals(10, diagram.link("a3").usage().flow(), 1e-6);
    assertFalse(diagram.link("a1").usage().open());
  }

  @Test
  void aMarqueeSelectsAndADragMovesOntoTheGrid() {
    DiagramBot diagram = open(Networks.triangle());
    Point a = diagram.at("A");
    Point b = diagram.at("B");
    diagram.drag(new Point(a.x - 30, b.y - 35), new Point(b.x + 30, a.y + 20));
    diagram.awaitSelection("A B a1");

    diagram.drag(b, new Point(b.x + 43, b.y + 27));
    Spot step = diagram.position("B").minus(new Spot(200, -120));
    assertTrue(step.x() > 0 && step.y() > 0, step.toString());
    assertEquals(step, diagram.position("A"));
    assertEquals(step, step.snapped(10));
    assertEquals(200 + step.x(), Ui.get(() -> ((Node) diagram.element("B")).getX()));
    assertEquals(0, diagram.position("C").distance(new Spot(400, 0)));

    Pointer.keys("ctrl+z");
    Ui.await("the undo", () -> ((Node) diagram.element("B")).getX() == 200);
    assertEquals(b, diagram.at("B"));
  }

  @Test
  void reconnectsDeletesAndUndoes() {
    DiagramBot diagram = open(Networks.triangle());
    diagram.click(diagram.at("a1"));
    diagram.drag(diagram.head("a1"), diagram.at("C"));
    diagram.awaitNetwork("A B C | a1:A>C a2:B>C a3:A>C | k1:A>C");
    diagram.click(diagram.at("A"));
    Pointer.keys("Delete");
    diagram.awaitNetwork("B C | a2:B>C | ");
    Pointer.keys("ctrl+z", "ctrl+z");
    diagram.awaitNetwork(TRIANGLE);
    Pointer.keys("ctrl+shift+z");
    diagram.awaitNetwork("A B C | a1:A>C a2:B>C a3:A>C | k1:A>C");
  }

  @Test
  void theKeysAloneDrawAndChangeANetwork() {
    DiagramBot diagram = new DiagramBot(bot.newStudy());
    Pointer.keys("n", "n", "n", "Left", "Left", "a", "Right", "Return");
    Pointer.keys("Left", "c", "Right", "Right", "Return");
    diagram.awaitNetwork("n1 n2 n3 | a1:n1>n2 | k1:n1>n3");
    Pointer.keys("Escape", "Next", "l", "t", "Right", "Return", "r", "w");
    diagram.awaitNetwork("n1 n2 n3 | a1:n3>n1 | k1:n1>n3");
    assertTrue(diagram.link("a1").twoWay());

    Pointer.keys("Escape", "Next", "shift+Right");
    diagram.awaitSelection("n1 n2");
    Spot before = diagram.position("n1");
    Pointer.keys("ctrl+Down");
    assertEquals(before.plus(new Spot(0, 20)), diagram.position("n1"));
    Point shown = diagram.at("n1");
    Pointer.keys("alt+Left");
    assertEquals(new Point(shown.x + 48, shown.y), diagram.at("n1"));
    Pointer.keys("plus");
    assertEquals(1.25, Ui.get(diagram.canvas()::scale));
  }

  @Test
  void renamesInPlaceAndRefusesATakenName() {
    DiagramBot diagram = open(Networks.triangle());
    Pointer.doubleClick(diagram.canvas(), diagram.at("B"));
    Text field = diagram.page().widget(Text.class, Text::isFocusControl);
    Pointer.keys("C", "Return");
    assertEquals("C", Ui.get(field::getText));
    Pointer.keys("Escape");
    Ui.await("the field to close", field::isDisposed);
    diagram.awaitNetwork(TRIANGLE);

    Pointer.keys("F2");
    diagram.page().widget(Text.class, Text::isFocusControl);
    Pointer.type("R&D");
    Pointer.keys("Return");
    diagram.awaitNetwork("A R&D C | a1:A>R&D a2:R&D>C a3:A>C | k1:A>C");
    Ui.await(
        "the field to close",
        () -> diagram.page().all(Text.class).isEmpty() && diagram.canvas().isFocusControl());
  }

  @Test
  void pastesIntoTheSameStudyAndIntoAnother() {
    DiagramBot diagram = open(Networks.triangle());
    diagram.click(diagram.at("B"));
    Pointer.keys("shift+Right", "ctrl+c", "ctrl+v");
    diagram.awaitNetwork("A B C B 2 C 2 | a1:A>B a2:B>C a3:A>C a4:B 2>C 2 | k1:A>C");
    assertNotEquals(diagram.position("B"), diagram.position("B 2"));
    assertNotEquals(diagram.element("B").getId(), diagram.element("B 2").getId());
    Pointer.keys("ctrl+z");
    diagram.click(diagram.at("a3"));
    Pointer.keys("ctrl+c", "ctrl+v");
    diagram.awaitNetwork("A B C | a1:A>B a2:B>C a3:A>C a4:A>C | k1:A>C");
    Pointer.keys("ctrl+z", "ctrl+a", "ctrl+x");
    diagram.awaitNetwork(" |  | ");

    DiagramBot other = new DiagramBot(bot.newStudy());
    Pointer.keys("ctrl+v");
    other.awaitNetwork(TRIANGLE);
    assertEquals(new Spot(200, -120), other.position("B"));
  }

  @Test
  void theWheelZoomsAtThePointerAndTheMiddleButtonPans() {
    DiagramBot diagram = open(Networks.triangle());
    Point b = diagram.at("B");
    Point c = diagram.at("C");
    Pointer.move(diagram.canvas(), b);
    Pointer.xdotool("click", "4");
    Ui.await("the zoom", () -> diagram.at("C").x > c.x + 10);
    assertEquals(b.x, diagram.at("B").x, 1);
    Pointer.drag(diagram.canvas(), b, new Point(b.x - 60, b.y + 40), 2);
    assertEquals(b.x - 60, diagram.at("B").x, 1);
    Pointer.keys("0");
    assertEquals(c, diagram.at("C"));
    assertFalse(Ui.get(diagram.context()::isDirty));
  }

  @Test
  void theAutomaticLayoutIsSavedOnlyOnceTheDiagramIsEdited() {
    DiagramBot diagram = open(Networks.of("A B C D", "A>B", "B>C", "C>D", "D>A"));
    assertFalse(Ui.get(diagram.context()::isDirty));
    Spot a = diagram.position("A");
    Spot c = diagram.position("C");
    assertTrue(a.distance(c) > a.distance(diagram.position("B")));
    diagram.drag(diagram.at("A"), new Point(30, 30));
    Spot moved = diagram.position("A");
    assertNotEquals(a, moved);
    bot.saveAs(folder.resolve("moved.hedgeway"));
    bot.closeAll();

    DiagramBot reopened = new DiagramBot(bot.open(folder.resolve("moved.hedgeway")));
    assertEquals(List.of(moved, c), List.of(reopened.position("A"), reopened.position("C")));
    bot.menu("View", "Arrange Automatically").click();
    Ui.await("the layout", () -> reopened.position("A").equals(a));
    Pointer.keys("ctrl+z");
    assertEquals(moved, reopened.position("A"));
  }
}
