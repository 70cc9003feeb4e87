package org.hedgeway.ui.families.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorSite;
import org.hedgeway.model.study.Decision;
import org.hedgeway.model.study.Recourse;
import org.hedgeway.model.study.Run;
import org.hedgeway.packing.internal.packing.ItemSet;
import org.hedgeway.packing.internal.packing.Offer;
import org.hedgeway.packing.internal.packing.SetPacking;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.tables.internal.sheet.Numbers;
import org.hedgeway.ui.tables.internal.sheet.Words;

/** What a run of set packing takes: its patterns, and then the offers of each scenario. */
final class PackingPage implements StudyPage {
  private final StudyContext context;
  private final SetPacking problem;
  private @Nullable TableViewer table;

  PackingPage(StudyContext context, SetPacking problem) {
    this.context = context;
    this.problem = problem;
  }

  @Override
  public String title() {
    return "Taken";
  }

  @Override
  public void create(Composite parent, IEditorSite site) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 8, 0).spacing(0, 8).applyTo(page);
    Label caption = new Label(page, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .indent(8, 0)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(caption);
    TableViewer viewer = new TableViewer(page, SWT.FULL_SELECTION | SWT.VIRTUAL);
    table = viewer;
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getTable());
    viewer.getTable().setHeaderVisible(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    column(viewer, "When", SWT.LEFT, 170, PackingPage::when);
    column(viewer, "Pattern or offer", SWT.LEFT, 200, Words::name);
    column(viewer, "Reward", SWT.RIGHT, 100, set -> Numbers.rounded(set.getReward()));
    column(
        viewer,
        "Items",
        SWT.LEFT,
        400,
        set -> set.getItems().stream().map(Words::name).collect(Collectors.joining("; ")));
    viewer.addSelectionChangedListener(event -> {
      if (event.getStructuredSelection().getFirstElement() instanceof ItemSet set
          && viewer.getTable().isFocusControl()) {
        context.select(List.of(set));
      }
    });
    Runnable update =
        () -> {
          viewer.setInput(taken());
          caption.setText(LegacyActionTools.escapeMnemonics(caption()));
          caption.requestLayout();
        };
    context.listen(page, update, Topic.PROBLEM, Topic.RUNS, Topic.SHOWN);
    update.run();
  }

  private static void column(
      TableViewer viewer, String title, int side, int width, Function<ItemSet, String> text) {
    TableViewerColumn column = new TableViewerColumn(viewer, side);
    column.getColumn().setText(title);
    column.getColumn().setWidth(width);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(
            row -> row instanceof ItemSet set ? text.apply(set) : ""));
  }

  private static String when(ItemSet set) {
    if (set instanceof Offer offer) {
      return offer.getScenario() == null ? "" : "In " + Words.name(offer.getScenario());
    }
    return "Now";
  }

  private List<ItemSet> taken() {
    Map<String, ItemSet> sets = new HashMap<>();
    problem.getPatterns().forEach(set -> sets.put(set.getId(), set));
    problem.getOffers().forEach(set -> sets.put(set.getId(), set));
    List<String> ids = new ArrayList<>();
    if (context.shown().run() instanceof Run run) {
      run.getDesign().stream().map(Decision::getElement).forEach(ids::add);
      int s = context.shown().scenario();
      for (Recourse row : run.getRecourse()) {
        if (s == Shown.AVERAGE || s < row.getValues().length && row.getValues()[s] > 0.5) {
          ids.add(row.getElement());
        }
      }
    }
    List<ItemSet> taken = new ArrayList<>();
    for (String id : ids) {
      if (sets.get(id) instanceof ItemSet set) {
        taken.add(set);
      }
    }
    return taken;
  }

  private String caption() {
    if (!(context.shown().run() instanceof Run run)) {
      return "Press F9 to find which patterns to take now, and which offers in each scenario.";
    }
    if (!Double.isFinite(run.getObjective())) {
      return run.getName() + " found no packing.";
    }
    int s = context.shown().scenario();
    String later = s == Shown.AVERAGE ? "each scenario" : run.getScenarios().get(s).getName();
    return "What "
        + run.getName()
        + (problem.getOffers().isEmpty() ? " takes." : " takes now, and in " + later + ".")
        + (context.isStale(run) ? " Stale: the model has changed since this run." : "");
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(table).getTable().setFocus();
  }
}
