package org.hedgeway.ui.tables.internal.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TreeColumn;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Finding;
import org.hedgeway.model.edit.Elements;
import org.hedgeway.model.edit.Scenarios;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.Study;
import org.hedgeway.model.study.StudyPackage;
import org.hedgeway.ui.Icons;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.tables.internal.StudyTables;
import org.hedgeway.ui.tables.internal.grid.Marks;
import org.hedgeway.ui.tables.internal.sheet.Numbers;
import org.hedgeway.ui.tables.internal.sheet.Words;

/** The controls of the {@link TreePage}. Picking a leaf shows the run in that scenario. */
final class TreePanel {
  /** So many children are listed at a time. */
  private static final int BATCH = 500;

  /** A tree of no more nodes than this starts with all of them in view. */
  private static final int FEW = 40;

  private final StudyContext context;
  private final StudyTables tables;
  private final Optional<EReference> parentReference;
  private final Label summary;
  private final TreeViewer viewer;
  private final TreeColumn costColumn;
  private Branch root = Branch.root();
  private Map<Branch, Double> costs = Map.of();
  private Map<Branch, Integer> positions = Map.of();
  private boolean following;
  private int version;

  TreePanel(Composite parent, StudyContext context) {
    this.context = context;
    tables = StudyTables.of(context);
    parentReference = Scenarios.parentReference(Scenarios.type(context.problem()));
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    Composite bar = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 3).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    if (parentReference.isPresent()) {
      tool(bar, "add", "Add Branch", "Add a scenario that follows the selected one", this::add);
      tool(
          bar,
          "delete",
          "Delete",
          "Delete the selected scenarios and their branches",
          this::delete);
    }
    summary = new Label(bar, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .indent(4, 0)
        .hint(100, SWT.DEFAULT)
        .applyTo(summary);
    viewer = new TreeViewer(page, SWT.MULTI | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getTree());
    viewer.getTree().setHeaderVisible(true);
    viewer.setUseHashlookup(true);
    viewer.setDisplayIncrementally(BATCH);
    viewer.setContentProvider(new Children());
    column("Scenario", 220, branch -> branch.name);
    column("Stage", 60, branch -> String.valueOf(branch.stage));
    column("Given parent", 110, branch -> branch.stage == 1 ? "" : number(branch.conditional));
    column("Probability", 100, branch -> number(branch.probability));
    if (parentReference.isPresent()) {
      column("Demand", 100, branch -> number(branch.demand));
    }
    costColumn = column("", 130, branch -> number(costs.getOrDefault(branch, Double.NaN)));
    // The last column takes all the room that is left.
    column("", 10, _ -> "");
    viewer.setInput(this);
    viewer.addSelectionChangedListener(_ -> publish());
    context.listen(page, this::rebuild, Topic.PROBLEM);
    context.listen(page, this::refresh, Topic.RUNS, Topic.SHOWN);
    context.listen(page, this::follow, Topic.SELECTION);
    tables.validation().watch(page, this::refresh);
    rebuild();
  }

  void setFocus() {
    viewer.getTree().setFocus();
  }

  private static void tool(Composite bar, String icon, String text, String tip, Runnable action) {
    Button button = new Button(bar, SWT.PUSH);
    button.setImage(Icons.image(TreePanel.class, icon));
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, _ -> action.run());
  }

  private TreeColumn column(String title, int width, Function<Branch, String> text) {
    boolean first = viewer.getTree().getColumnCount() == 0;
    TreeViewerColumn column = new TreeViewerColumn(viewer, first ? SWT.LEFT : SWT.RIGHT);
    column.getColumn().setText(title);
    column.getColumn().setWidth(width);
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(@Nullable Object row) {
            return row instanceof Branch branch ? text.apply(branch) : "";
          }

          @Override
          public @Nullable Image getImage(@Nullable Object row) {
            return first && row instanceof Branch branch ? icon(branch) : null;
          }
        });
    return column.getColumn();
  }

  private Image icon(Branch branch) {
    Optional<Finding> finding =
        branch.key instanceof Scenario scenario
            ? tables.validation().findings().about(scenario)
            : Optional.empty();
    return finding
        .map(Marks::image)
        .orElseGet(() -> Icons.image(TreePanel.class, branch.stage == 1 ? "node" : "scenario"));
  }

  private static String number(double value) {
    if (value != 0 && Math.abs(value) < 1e-3) {
      return String.format(java.util.Locale.ROOT, "%.2e", value);
    }
    return Double.isFinite(value) ? Numbers.rounded(value) : "";
  }

  private void rebuild() {
    if (parentReference.isPresent()) {
      show(Branch.of(context.problem()));
      return;
    }
    int asked = ++version;
    Study snapshot = context.snapshot();
    say("Making the tree…");
    CompletableFuture.supplyAsync(
            () -> Branch.of(context.studies().compile(snapshot, Settings.DEFAULTS).tree()),
            Thread.ofPlatform().daemon().name("hedgeway-tree")::start)
        .whenCompleteAsync(
            (made, fault) -> {
              if (asked == version && !summary.isDisposed()) {
                show(fault == null ? made : Branch.root());
                if (fault != null) {
                  say(
                      fault.getCause() instanceof InputException e
                          ? Words.capital(e.fault()) + "."
                          : "The tree cannot be made: " + fault.getCause());
                }
              }
            },
            summary.getDisplay());
  }

  private void show(Branch next) {
    boolean fresh = root.children.isEmpty();
    root = next;
    List<Branch> all = root.all();
    long leaves = all.stream().filter(each -> each.stage > 1 && each.children.isEmpty()).count();
    say(
        Words.count((int) leaves, "scenario")
            + " over "
            + Words.count(all.getLast().stage, "stage"));
    refresh();
    if (fresh) {
      viewer.expandToLevel(all.size() <= FEW ? all.getLast().stage : 2);
    }
    follow();
  }

  private void say(String text) {
    summary.setText(LegacyActionTools.escapeMnemonics(text));
    summary.requestLayout();
  }

  /** A stale run may have solved another tree, so its costs are not shown. */
  private void refresh() {
    costs = Map.of();
    positions = Map.of();
    costColumn.setText("");
    if (context.shown().run() instanceof Run run
        && Double.isFinite(run.getObjective())
        && !context.isStale(run)) {
      costs = root.costsIn(run);
      positions = root.positionsIn(run);
      costColumn.setText(run.isMaximised() ? "Expected value" : "Expected cost");
    }
    quietly(viewer::refresh);
  }

  private void quietly(Runnable change) {
    following = true;
    try {
      change.run();
    } finally {
      following = false;
    }
  }

  private List<Branch> selected() {
    List<?> rows = viewer.getStructuredSelection().toList();
    return rows.stream().filter(Branch.class::isInstance).map(Branch.class::cast).toList();
  }

  private List<Scenario> selectedScenarios() {
    return selected().stream()
        .map(branch -> branch.key)
        .filter(Scenario.class::isInstance)
        .map(Scenario.class::cast)
        .toList();
  }

  private void publish() {
    if (!following && !selected().isEmpty()) {
      context.select(selectedScenarios());
      int position = positions.getOrDefault(selected().getLast(), Shown.AVERAGE);
      if (!positions.isEmpty()) {
        context.show(context.shown().withScenario(position));
      }
    }
  }

  private void follow() {
    Set<Object> wanted = Set.copyOf(context.selection());
    if (!wanted.equals(Set.copyOf(selectedScenarios()))) {
      List<Branch> rows = root.all().stream().filter(each -> wanted.contains(each.key)).toList();
      quietly(() -> viewer.setSelection(new StructuredSelection(rows), true));
    }
  }

  /**
   * The first branch of a scenario is certain. A further one has probability 0, if others have any.
   */
  private void add() {
    Problem problem = context.problem();
    List<Scenario> chosen = selectedScenarios();
    tables.edit(
        "Add Branch",
        changes -> {
          Scenario added = Scenarios.add(changes, problem, 1).getFirst();
          if (!chosen.isEmpty()) {
            changes.set(added, parentReference.orElseThrow(), chosen.getLast());
          }
          if (added.isSetProbability() && Scenarios.siblings(problem, added).size() == 1) {
            changes.set(added, StudyPackage.Literals.SCENARIO__PROBABILITY, 1.0);
          }
        });
    rebuild();
    viewer.expandToLevel(selected().isEmpty() ? root : selected().getLast(), 1);
  }

  void delete() {
    if (!selectedScenarios().isEmpty()) {
      context.execute(Elements.delete(selectedScenarios()));
    }
  }

  private final class Children implements ITreeContentProvider {
    @Override
    public Object[] getElements(@Nullable Object input) {
      return new Object[] {root};
    }

    @Override
    public Object[] getChildren(@Nullable Object row) {
      return row instanceof Branch branch ? branch.children.toArray() : new Object[0];
    }

    @Override
    public @Nullable Object getParent(@Nullable Object row) {
      return row instanceof Branch branch ? branch.parent : null;
    }

    @Override
    public boolean hasChildren(@Nullable Object row) {
      return row instanceof Branch branch && !branch.children.isEmpty();
    }
  }
}
