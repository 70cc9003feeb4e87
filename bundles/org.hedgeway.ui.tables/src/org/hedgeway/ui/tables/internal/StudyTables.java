package org.hedgeway.ui.tables.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hedgeway.model.Finding;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.edit.Edit;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.tables.internal.sheet.Workbook;

/** The tables and the validation of one open study. It is used on the UI thread only. */
public final class StudyTables {
  private static final Map<StudyContext, StudyTables> OPEN = new HashMap<>();

  private final StudyContext context;
  private final Workbook book;
  private final Validation validation;
  private Optional<Finding> sought = Optional.empty();

  private StudyTables(StudyContext context) {
    this.context = context;
    book = new Workbook(context.problem(), context.studies().families());
    validation = new Validation(context, book.family());
  }

  public static StudyTables of(StudyContext context) {
    forgetClosed();
    return OPEN.computeIfAbsent(context, StudyTables::new);
  }

  /** Lets go of the studies whose editors have been closed. */
  public static void forgetClosed() {
    OPEN.keySet().removeIf(StudyContext::isClosed);
  }

  public StudyContext context() {
    return context;
  }

  public Workbook book() {
    return book;
  }

  public Validation validation() {
    return validation;
  }

  /**
   * Makes changes as one step of Undo, unless there turn out to be none.
   *
   * @throws Refusal if the script does, with the study as it was
   */
  public void edit(String label, Consumer<Changes> script) {
    Edit edit = new Edit(label, script);
    if (edit.attempt()) {
      context.execute(edit);
    }
  }

  /** Leads to the element of a finding, or to its scenario if it is about one. */
  public void reveal(Finding finding) {
    List<Scenario> scenarios = book.problem().getScenarios();
    boolean inScenario = finding.scenario() >= 0 && finding.scenario() < scenarios.size();
    EObject object = inScenario ? scenarios.get(finding.scenario()) : finding.object();
    if (!context.isClosed() && EcoreUtil.isAncestor(book.problem(), object)) {
      sought = Optional.of(finding);
      try {
        context.reveal(object);
      } finally {
        sought = Optional.empty();
      }
    }
  }

  /** The finding that is being revealed, by which a table goes to the cell as well as the row. */
  public Optional<Finding> sought() {
    return sought;
  }
}
