package org.hedgeway.ui.tables.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.hedgeway.model.study.Sampling;
import org.hedgeway.ui.Icons;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.tables.internal.Findings;
import org.hedgeway.ui.tables.internal.StudyTables;
import org.hedgeway.ui.tables.internal.grid.Grid;
import org.hedgeway.ui.tables.internal.sheet.Arrangement;
import org.hedgeway.ui.tables.internal.sheet.Column;
import org.hedgeway.ui.tables.internal.sheet.Numbers;
import org.hedgeway.ui.tables.internal.sheet.ScenarioSheet;
import org.hedgeway.ui.tables.internal.sheet.Sheet;
import org.hedgeway.ui.tables.internal.sheet.Words;

/** The controls of a table page: tools and a filter, the grid, and a line of totals. */
final class TablePanel {
  private final StudyTables tables;
  private final Composite root;
  private final Map<Sheet, Button> switches = new LinkedHashMap<>();
  private final SheetModel model;
  private final TableActions actions;
  private final Button add;
  private final Button delete;
  private final Text filter;
  private final Link totals;

  TablePanel(Composite parent, StudyTables tables, List<Sheet> sheets) {
    this.tables = tables;
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Composite bar = strip(2);
    model = new SheetModel(root, tables, sheets.getFirst(), this::update);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid());
    actions = new TableActions(tables, model);
    totals = new Link(strip(1), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).indent(4, 0).applyTo(totals);
    totals.addListener(SWT.Selection, _ -> actions.normalise());
    Composite tools = new Composite(bar, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(4).wrap(false).fill(true).applyTo(tools);
    GridDataFactory.fillDefaults().align(SWT.BEGINNING, SWT.CENTER).applyTo(tools);
    if (sheets.size() > 1) {
      sheets.forEach(sheet -> switches.put(sheet, sheetSwitch(tools, sheet)));
      gap(tools);
    }
    add = tool(tools, "add", "Add", "Add a row (Insert)", actions::addRow);
    delete =
        tool(
            tools,
            "delete",
            "Delete",
            "Delete the selected rows, with all that depends on them (Ctrl+Delete)",
            actions::deleteRows);
    if (sheets.getFirst() instanceof ScenarioSheet scenarios && scenarios.holdsQuantities()) {
      gap(tools);
      tool(tools, "vary", "Vary…", "Choose what else differs between the scenarios", actions::vary);
      tool(tools, "generate", "Generate…", "Draw scenarios from a distribution", actions::generate);
    }
    filter = filter(bar);
    grid().addListener(SWT.KeyDown, this::key);

    root.addListener(SWT.Dispose, event -> event.display.asyncExec(StudyTables::forgetClosed));
    tables.context().listen(root, model::refresh, Topic.PROBLEM);
    tables.context().listen(root, model::follow, Topic.SELECTION);
    tables.validation().watch(root, grid()::redraw);
    model.refresh();
    root.getDisplay()
        .asyncExec(() -> {
          if (!root.isDisposed()) {
            grid().showCursor();
          }
        });
  }

  Grid grid() {
    return model.grid();
  }

  /** Puts the cursor on a row, even if the filter hid it, and on the cell of a sought finding. */
  void reveal(Sheet sheet, EObject object) {
    root.getParent().layout(true, true);
    show(sheet);
    if (model.table().position(object) < 0) {
      filter.setText("");
    }
    int row = model.table().position(object);
    if (row < 0) {
      return;
    }
    List<Column> columns = model.table().columns();
    int column =
        tables
            .sought()
            .map(finding ->
                IntStream.range(0, columns.size())
                    .filter(c -> Findings.concerns(finding, columns.get(c)))
                    .findFirst()
                    .orElse(0))
            .orElse(0);
    grid().go(row, column, false);
  }

  private void show(Sheet sheet) {
    if (sheet.equals(model.table().sheet()) || !grid().finishEditing()) {
      model.refresh();
    } else {
      model.show(sheet);
      filter.setText(model.table().filter());
    }
  }

  private Composite strip(int columns) {
    Composite strip = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(4, 3).applyTo(strip);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    return strip;
  }

  private Button sheetSwitch(Composite tools, Sheet sheet) {
    Button item = new Button(tools, SWT.TOGGLE);
    item.setText(LegacyActionTools.escapeMnemonics(sheet.title()));
    item.addListener(
        SWT.Selection,
        _ -> {
          show(sheet);
          grid().setFocus();
        });
    return item;
  }

  private static Button tool(
      Composite tools, String icon, String text, String tip, Runnable action) {
    Button item = new Button(tools, SWT.PUSH);
    item.setImage(Icons.image(TablePanel.class, icon));
    item.setText(text);
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, _ -> action.run());
    return item;
  }

  private static void gap(Composite tools) {
    new Label(tools, SWT.NONE).setLayoutData(new RowData(8, SWT.DEFAULT));
  }

  private Text filter(Composite bar) {
    Text text = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    text.setMessage("Filter");
    text.setToolTipText("Words that a row must have, or a test such as capacity > 10 (Ctrl+F)");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.END, SWT.CENTER)
        .hint(150, SWT.DEFAULT)
        .applyTo(text);
    text.addListener(
        SWT.Modify,
        _ -> {
          if (!text.getText().strip().equals(model.table().filter())) {
            model.filter(text.getText());
          }
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            text.setText("");
          }
          if (event.keyCode == SWT.ESC
              || event.keyCode == SWT.CR
              || event.keyCode == SWT.ARROW_DOWN) {
            event.doit = false;
            grid().setFocus();
          }
        });
    return text;
  }

  private void key(Event event) {
    int key = event.stateMask & SWT.MODIFIER_MASK | event.keyCode;
    if (key == SWT.INSERT || key == (SWT.MOD1 | SWT.CR)) {
      actions.addRow();
    } else if (key == (SWT.MOD1 | SWT.DEL)) {
      actions.deleteRows();
    } else if (key == (SWT.MOD1 | 'f')) {
      filter.setFocus();
      filter.selectAll();
    }
  }

  private void update() {
    Arrangement table = model.table();
    int selected = grid().selection().rows().length;
    switches.forEach((sheet, item) -> item.setSelection(sheet.equals(table.sheet())));
    add.setEnabled(table.sheet().grows());
    delete.setEnabled(table.sheet().grows() && selected > 0);
    List<String> parts = new ArrayList<>();
    String count = Words.count(table.total(), "row");
    parts.add(
        model.rows() < table.total()
            ? String.format(Locale.ROOT, "%,d of %s", model.rows(), count)
            : count);
    if (selected > 1) {
      parts.add(String.format(Locale.ROOT, "%,d selected", selected));
    }
    if (table.sheet() instanceof ScenarioSheet scenarios && table.total() > 0) {
      double total = scenarios.total();
      boolean off = total > 0 && Math.abs(total - 1) > 1e-6;
      parts.add(
          Double.isNaN(total)
              ? "equally likely"
              : (scenarios.isTree() ? "siblings' " : "")
                  + "probabilities sum to "
                  + Numbers.rounded(total)
                  + (off ? " <a>Scale to 1</a>" : ""));
      Sampling sampling = tables.book().problem().getSampling();
      if (sampling != null) {
        parts.add(
            "drawn with seed "
                + sampling.getSeed()
                + " and correlation "
                + Numbers.rounded(sampling.getCorrelation()));
      }
    }
    totals.setText(String.join("  ·  ", parts));
  }
}
