package org.hedgeway.ui.solve.internal.view;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.hedgeway.core.run.Status;
import org.hedgeway.model.study.Run;
import org.hedgeway.ui.ActiveStudy;
import org.hedgeway.ui.Icons;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.solve.internal.Figures;
import org.hedgeway.ui.solve.internal.Runs;

/** The saved runs of the active study. Selecting one shows it; selecting two compares them. */
public final class RunsView extends StudyView {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH).withZone(ZoneId.systemDefault());

  @Override
  Control fill(Composite parent) {
    parent.setLayout(new FillLayout());
    Content content = new Content(new SashForm(parent, SWT.HORIZONTAL));
    ActiveStudy.follow(
        getSite().getWorkbenchWindow(),
        parent,
        _ -> content.update(),
        Topic.RUNS,
        Topic.SHOWN,
        Topic.PROBLEM);
    return content.runs.viewer().getControl();
  }

  private final class Content {
    private final Columns<Run> runs;
    private final TableColumn objective;
    private final Comparison comparison;
    private final Action compare =
        action("&Compare with the Previous Run", "compare", this::compare);
    private final Action rename = action("&Rename…", "rename", this::rename);
    private final Action delete = action("&Delete", "delete", this::delete);
    private boolean updating;

    Content(SashForm sash) {
      runs = new Columns<>(sash, Run.class, SWT.MULTI);
      runs.add("Run", SWT.LEFT, 60, Runs::name);
      runs.add("Status", SWT.LEFT, 125, this::status);
      objective =
          runs.add("Expected cost", SWT.RIGHT, 120, run -> Figures.amount(run.getObjective()));
      runs.add("Gap", SWT.RIGHT, 65, run -> Figures.percent(Runs.gap(run)));
      runs.add("Time", SWT.RIGHT, 60, run -> Figures.seconds(run.getSeconds()));
      runs.add("Solver", SWT.LEFT, 130, RunsView::method);
      runs.add("Finished", SWT.LEFT, 105, RunsView::finished);
      runs.style(
          run -> isStale(run) ? Optional.of(Palette.WARNING) : Optional.empty(),
          run -> context().filter(context -> context.shown().run() == run).isPresent());
      runs.viewer().addSelectionChangedListener(_ -> selected());
      comparison = new Comparison(sash, RunsView.this::select);
      sash.setWeights(69, 31);
      MenuManager menu = new MenuManager();
      for (Action action : List.of(compare, rename, delete)) {
        menu.add(action);
        getViewSite().getActionBars().getToolBarManager().add(action);
      }
      runs.viewer().getControl().setMenu(menu.createContextMenu(runs.viewer().getControl()));
      IHandlerService handlers = getSite().getService(IHandlerService.class);
      handlers.activateHandler(IWorkbenchCommandConstants.EDIT_DELETE, new ActionHandler(delete));
      handlers.activateHandler(IWorkbenchCommandConstants.FILE_RENAME, new ActionHandler(rename));
    }

    void update() {
      Shown shown = context().map(StudyContext::shown).orElse(Shown.NOTHING);
      List<Run> wanted = new ArrayList<>();
      if (shown.run() instanceof Run run) {
        wanted.add(run);
      }
      if (shown.comparison() instanceof Run other) {
        wanted.add(other);
      }
      updating = true;
      List<Run> selection = runs.selection();
      objective.setText("Expected " + (all().isEmpty() ? "cost" : Runs.measure(all().getLast())));
      runs.viewer().setInput(all().reversed().toArray());
      // More than two may be selected, to delete them together.
      boolean keep =
          selection.size() > 2 && selection.containsAll(wanted) && all().containsAll(selection);
      runs.viewer().setSelection(new StructuredSelection(keep ? selection : wanted), true);
      updating = false;
      comparison.show(shown);
    }

    private List<Run> all() {
      return context().<List<Run>>map(context -> context.study().getRuns()).orElse(List.of());
    }

    private void selected() {
      List<Run> selection = runs.selection();
      delete.setEnabled(!selection.isEmpty());
      rename.setEnabled(selection.size() == 1);
      compare.setEnabled(selection.size() == 1 && all().indexOf(selection.getFirst()) > 0);
      if (!updating && !selection.isEmpty()) {
        context()
            .ifPresent(context -> {
              Run first =
                  context.shown().run() instanceof Run run && selection.contains(run)
                      ? run
                      : selection.getFirst();
              List<Run> rest = selection.stream().filter(run -> run != first).toList();
              context.show(
                  context
                      .shown()
                      .withRun(first)
                      .withComparison(rest.isEmpty() ? null : rest.getFirst()));
            });
      }
    }

    private void compare(StudyContext context) {
      Run run = runs.selection().getFirst();
      context.show(context.shown().withRun(run).withComparison(all().get(all().indexOf(run) - 1)));
    }

    private void rename(StudyContext context) {
      Run run = runs.selection().getFirst();
      InputDialog dialog =
          new InputDialog(getSite().getShell(), "Rename Run", "Name:", Runs.name(run), null);
      if (dialog.open() == Window.OK && !dialog.getValue().isBlank()) {
        context.change("Rename Run", () -> run.setName(dialog.getValue().strip()));
      }
    }

    private void delete(StudyContext context) {
      List<Run> doomed = runs.selection();
      context.change(
          doomed.size() == 1 ? "Delete Run" : "Delete Runs", () -> all().removeAll(doomed));
      if (!all().isEmpty()) {
        context.show(context.shown().withRun(all().getLast()));
      }
    }

    private boolean isStale(Run run) {
      return context().filter(context -> context.isStale(run)).isPresent();
    }

    private String status(Run run) {
      boolean cut = run.isCancelled() && Runs.status(run) != Status.OPTIMAL;
      return (cut ? "cancelled" : Runs.status(run).id()) + (isStale(run) ? " (stale)" : "");
    }
  }

  private Action action(String text, String icon, Consumer<StudyContext> effect) {
    Action action =
        new Action(text, Icons.descriptor(RunsView.class, icon)) {
          @Override
          public void run() {
            context().ifPresent(effect);
          }
        };
    action.setToolTipText(LegacyActionTools.removeMnemonics(text));
    action.setEnabled(false);
    return action;
  }

  private static String method(Run run) {
    return run.getSolver()
        + " on "
        + run.getEngine()
        + run.getSettings().stream()
            .map(setting -> ", " + setting.getKey() + "=" + setting.getValue())
            .collect(Collectors.joining());
  }

  private static String finished(Run run) {
    try {
      return TIME.format(Instant.parse(String.valueOf(run.getFinished())));
    } catch (DateTimeParseException e) {
      return Figures.NONE;
    }
  }
}
