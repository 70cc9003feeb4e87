package org.hedgeway.ui.tests.smps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.tables.internal.grid.Grid;
import org.hedgeway.ui.tables.internal.grid.GridModel;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A general program in the workbench. */
class ProgramPagesTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  @TempDir Path folder;

  /** The rows of a page's table, with their first cells joined by bars. */
  private static List<String> rows(Bot page, int cells) {
    GridModel model = page.widget(Grid.class).model();
    return Ui.get(() ->
        IntStream.range(0, model.rows())
            .mapToObj(row ->
                IntStream.range(0, cells)
                    .mapToObj(column -> model.text(row, column))
                    .collect(Collectors.joining("|")))
            .toList());
  }

  private static boolean shows(Canvas canvas, Palette color) {
    Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y / 2);
    GC gc = new GC(canvas);
    gc.copyArea(image, 0, 0);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return IntStream.range(0, data.width * data.height)
        .mapToObj(i -> data.palette.getRGB(data.getPixel(i % data.width, i / data.width)))
        .anyMatch(color.rgb(Palette.isDark())::equals);
  }

  private void solve(String verdict) {
    bot.menu("Solve", "extensive ").click();
    bot.view("org.hedgeway.ui.solve.results").awaitText(verdict);
  }

  @Test
  void showsAProgramAndItsResultInItsOwnSense() {
    EditorBot editor = bot.open(WorkbenchBot.file("examples/cidery.cor"));
    assertEquals(
        List.of("Structure", "Columns", "Rows", "Stages", "Distribution", "Scenarios"),
        editor.pages());
    Bot structure = editor.page("Structure");
    structure.awaitText("Maximise over 2 stages and 6 scenarios");
    Canvas canvas = structure.widget(Canvas.class);
    Ui.await("the random entries", () -> shows(canvas, Palette.CONTRAST));
    assertEquals("CELLAR|AUTUMN|-∞|0||− 200 TANKS + CIDER", rows(editor.page("Rows"), 6).get(2));
    assertEquals(
        List.of("SPRING|2|1|1|2|0|1", "AUTUMN|3|0|3|7|4|6"), rows(editor.page("Stages"), 7));
    assertEquals("s2|0.3|-8|-8|-140|400", rows(editor.page("Scenarios"), 6).get(1));
    solve("optimal, expected value 6,052.00");
    Bot columns = editor.page("Columns");
    columns.awaitText("Values are those of Run 1");
    assertEquals("TANKS|2|SPRING|integer|-2500", rows(columns, 5).getFirst());
    Text filter = columns.widget(Text.class);
    Ui.run(() -> filter.setText("cid"));
    assertEquals(List.of("CIDER|340"), rows(columns, 2));
    bot.saveAs(folder.resolve("cidery.hedgeway"));
    bot.closeAll();
    bot.open(folder.resolve("cidery.hedgeway"));
    bot.view("org.hedgeway.ui.solve.results").awaitText("This design is proven");
    assertTrue(bot.view("org.hedgeway.ui.solve.results").text().contains("expected value"));
  }

  /** Buying b at 1 before a need is known beats c at 3 afterwards, so 1 + 4 is best. */
  @Test
  void samplesAContinuousDistributionOfThreeStages() throws IOException {
    write("p.tim", "TIME|PERIODS| a r1 T1| b r2 T2| c need T3|ENDATA");
    write("p.sto", "STOCH|INDEP UNIFORM| B r2 10 20| c obj 2 4|ENDATA");
    EditorBot editor =
        bot.open(
            write(
                "p.cor",
                "NAME|ROWS| N obj| G r1| L r2| G need|COLUMNS| a obj 1 r1 1| b obj 1 r2 1| b need 1"
                    + "| c obj 3 need 1|RHS| B r1 1 r2 50| B need 4|ENDATA"));
    Bot distribution = editor.page("Distribution");
    distribution.awaitText("infinitely many scenarios");
    assertEquals("cost of c||T3|uniform, from 2 to 4", rows(distribution, 4).getLast());
    Spinner draws = distribution.withLabel(Spinner.class, "Draws:");
    Ui.run(() -> draws.setSelection(3));
    distribution.click("Draw Sample");
    distribution.awaitText("sampled with the seed 1: 9 scenarios");
    solve("optimal, expected cost 5.00");
    Bot scenarios = editor.page("Scenarios");
    assertEquals(9, rows(scenarios, 1).size());
    assertTrue(rows(scenarios, 4).getLast().endsWith("|T2.3|5"));
    Bot page = editor.page("Tree");
    page.awaitText("9 scenarios over 3 stages");
    Tree tree = page.widget(Tree.class);
    TreeItem leaf = Ui.get(() -> tree.getItem(0).getItem(2).getItem(2));
    assertEquals(
        "0.3333 0.1111 5",
        Ui.get(() -> leaf.getText(2) + " " + leaf.getText(3) + " " + leaf.getText(4)));
    editor.page("Distribution").click("Drop Sample");
    distribution.awaitText("infinitely many scenarios");
    bot.menu("Edit", "Undo").click();
    distribution.awaitText("9 scenarios");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
  }
}
