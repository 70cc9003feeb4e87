package org.hedgeway.ui.solve.internal.view;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.hedgeway.model.study.Decision;
import org.hedgeway.model.study.Run;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.solve.internal.Figures;
import org.hedgeway.ui.solve.internal.Runs;

/** Where the design that is shown differs from the one that it is compared with. */
final class Comparison {
  private final Label summary;
  private final Columns<Runs.Difference> table;
  private final TableColumn first;
  private final TableColumn second;

  /** A pane that tells the listener of a decision that the user picks. */
  Comparison(Composite parent, Consumer<Decision> picked) {
    Composite pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(6, 0, 6, 0).applyTo(pane);
    summary = new Label(pane, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(summary);
    table = new Columns<>(pane, Runs.Difference.class, SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
    table.add("Decision", SWT.LEFT, 175, row -> String.valueOf(row.decision().getName()));
    first = table.add("", SWT.LEFT, 60, row -> value(row, row.first()));
    second = table.add("", SWT.LEFT, 60, row -> value(row, row.second()));
    table.style(
        row -> Optional.of(row.first() > row.second() ? Palette.WARNING : Palette.MUTED_TEXT),
        _ -> false);
    table
        .viewer()
        .addSelectionChangedListener(
            _ -> table.selection().forEach(row -> picked.accept(row.decision())));
  }

  void show(Shown shown) {
    List<Runs.Difference> differences = List.of();
    String text = "Select two runs to see where their designs differ.";
    if (shown.run() instanceof Run run && shown.comparison() instanceof Run other) {
      if (Runs.hasDesign(run) && Runs.hasDesign(other)) {
        differences = Runs.differences(run, other);
        text = describe(run, other, differences.size());
      } else {
        text = Runs.name(Runs.hasDesign(run) ? other : run) + " has no design to compare.";
      }
      first.setText(LegacyActionTools.escapeMnemonics(Runs.name(run)));
      second.setText(LegacyActionTools.escapeMnemonics(Runs.name(other)));
    }
    summary.setText(LegacyActionTools.escapeMnemonics(text));
    table.viewer().setInput(differences);
    table.control().setVisible(!differences.isEmpty());
    summary.getParent().layout();
  }

  private static String describe(Run run, Run other, int count) {
    double more = run.getObjective() - other.getObjective();
    String designs =
        count == 0
            ? "The designs are the same."
            : "The designs differ in " + count + (count == 1 ? " decision." : " decisions.");
    if (!Objects.equals(run.getFingerprint(), other.getFingerprint())) {
      return designs + " The runs solved different models.";
    }
    return Math.abs(more) <= 1e-9 * Math.abs(run.getObjective())
        ? designs + (run.isMaximised() ? " They are worth the same." : " They cost the same.")
        : "%s %s %s %s %s."
            .formatted(
                designs,
                Runs.name(run),
                run.isMaximised() ? "is worth" : "costs",
                Figures.amount(Math.abs(more)),
                more > 0 ? "more" : "less");
  }

  private static String value(Runs.Difference row, double value) {
    if (value == 1 && row.decision().getElement() != null) {
      return row.decision().eContainer() instanceof Run run && Runs.builds(run)
          ? "built"
          : "chosen";
    }
    return value == 0 ? Figures.NONE : Figures.amount(value);
  }
}
