package org.hedgeway.ui.solve.internal.menu;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.hedgeway.ui.ActiveStudy;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.solve.internal.Catalogue;
import org.hedgeway.ui.solve.internal.job.Fit;
import org.hedgeway.ui.solve.internal.job.Session;

/**
 * One menu item for each installed solver. The menu opens at once; those that do not fit the study
 * are greyed out, with the reason, as soon as it has been formulated in the background.
 */
public final class SolverItems extends CompoundContributionItem {
  private static final int MOST_CHARACTERS = 120;

  private final CompletableFuture<Catalogue> loading = Catalogue.installed();
  private final Map<String, Action> actions = new HashMap<>();
  private String checkedFingerprint = "";
  private Map<String, String> refusals = Map.of();

  @Override
  protected IContributionItem[] getContributionItems() {
    List<Action> items = new ArrayList<>();
    actions.clear();
    if (loading.isDone()) {
      Catalogue catalogue = loading.join();
      IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
      catalogue.entries().forEach(entry -> items.add(action(window, entry.id())));
      catalogue.warnings().forEach(warning -> items.add(remark(warning)));
      StudyContext context = ActiveStudy.of(window);
      if (context != null) {
        check(catalogue, context);
      }
      update(catalogue, context);
    } else {
      items.add(remark("The solvers are still loading…"));
    }
    return items.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
  }

  private void check(Catalogue catalogue, StudyContext context) {
    String fingerprint = context.fingerprint();
    if (!fingerprint.equals(checkedFingerprint)) {
      checkedFingerprint = fingerprint;
      refusals = Map.of();
      Fit.check(
          catalogue,
          context,
          found -> {
            if (fingerprint.equals(checkedFingerprint)) {
              refusals = found.refusals();
              update(catalogue, context.isClosed() ? null : context);
            }
          });
    }
  }

  private void update(Catalogue catalogue, @Nullable StudyContext context) {
    Session session = context == null ? null : Session.of(context);
    for (Catalogue.Entry entry : catalogue.entries()) {
      Action action = actions.get(entry.id());
      String refusal = session == null ? null : refusals.get(entry.id());
      String remark =
          refusal == null ? entry.description() : "Does not fit, because " + refusal + ".";
      label(action, entry.id() + (entry.exact() ? "" : " (not exact)") + " – " + remark);
      action.setEnabled(session != null && session.job().isEmpty() && refusal == null);
      action.setChecked(session != null && session.request().solver().equals(entry.id()));
    }
  }

  private Action action(IWorkbenchWindow window, String solver) {
    Action action =
        new Action("", IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked() && ActiveStudy.of(window) instanceof StudyContext context) {
              Session session = Session.of(context);
              session.setRequest(session.request().withSolver(solver));
              SolveHandler.solve(window, context);
            }
          }
        };
    actions.put(solver, action);
    return action;
  }

  private static Action remark(String text) {
    Action action = new Action() {};
    label(action, text);
    action.setEnabled(false);
    return action;
  }

  private static void label(Action action, String text) {
    String line = text.replaceAll("\\s+", " ");
    if (line.length() > MOST_CHARACTERS) {
      line = line.substring(0, MOST_CHARACTERS) + "…";
    }
    // Without a closing tab, whatever follows an @ would be taken for a shortcut.
    action.setText(LegacyActionTools.escapeMnemonics(line) + (line.contains("@") ? "\t" : ""));
    action.setToolTipText(LegacyActionTools.escapeMnemonics(text));
  }
}
