package org.hedgeway.ui.tests.solve;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Run;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;

/** The Solve menu and the views of its results. */
record SolveBot(WorkbenchBot bot) {
  EditorBot openFreight() {
    return bot.open(WorkbenchBot.file("examples/north-sea-freight.hedgeway"));
  }

  /** Picks a solver from the menu, and waits for the Results view to say this. */
  void solve(String solver, String verdict) {
    bot.menu("Solve", solver + " ").click();
    results().awaitText(verdict);
  }

  Bot results() {
    return bot.view("org.hedgeway.ui.solve.results");
  }

  Bot runs() {
    return bot.view("org.hedgeway.ui.solve.runs");
  }

  Bot settings() {
    bot.menu("Solve", "Settings").click();
    return bot.dialog("Solver Settings");
  }

  static String commandLine(Bot settings) {
    Text text = settings.widget(Text.class, field -> !field.getEditable());
    return Ui.get(text::getText);
  }

  /** The rows of one of a view's tables, with their first cells joined by bars. */
  static List<String> rows(Bot view, int table, int cells) {
    return Ui.get(() ->
        Stream.of(view.all(Table.class).get(table).getItems())
            .map(item ->
                IntStream.range(0, cells).mapToObj(item::getText).collect(Collectors.joining("|")))
            .toList());
  }

  void selectRuns(int... rows) {
    Table table = runs().widget(Table.class);
    Ui.run(() -> {
      table.setSelection(rows);
      table.notifyListeners(SWT.Selection, new Event());
    });
  }

  static Run lastRun(EditorBot editor) {
    return Ui.get(() -> editor.context().study().getRuns().getLast());
  }

  static void change(EditorBot editor, Consumer<Network> edit) {
    Ui.run(() ->
        editor.context().change("Edit", () -> edit.accept((Network) editor.context().problem())));
  }
}
