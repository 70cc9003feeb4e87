package org.hedgeway.ui.solve.internal.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.hedgeway.core.run.Request;
import org.hedgeway.engine.Engine;
import org.hedgeway.ui.Icons;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.internal.forms.OptionField;
import org.hedgeway.ui.internal.forms.OptionsForm;
import org.hedgeway.ui.solve.internal.Catalogue;
import org.hedgeway.ui.solve.internal.Figures;
import org.hedgeway.ui.solve.internal.job.Fit;
import org.hedgeway.ui.solve.internal.job.Session;

/** The settings of a study's next solve. Its fields are made from the declared options. */
public final class SettingsDialog extends TitleAreaDialog {
  /** What {@link #open} returns if the user wants to solve at once. */
  public static final int SOLVE = IDialogConstants.PROCEED_ID;

  private static final int DEFAULTS = IDialogConstants.CLIENT_ID;

  private final Catalogue catalogue;
  private final StudyContext context;
  private Optional<Fit> fit = Optional.empty();
  private Optional<Form> form = Optional.empty();

  private record Form(Combo solver, LimitsForm limits, OptionsForm options, CommandBox command) {}

  public SettingsDialog(Shell parent, Catalogue catalogue, StudyContext context) {
    super(parent);
    this.catalogue = catalogue;
    this.context = context;
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(980, 760);
  }

  @Override
  public void create() {
    super.create();
    getShell().setText("Solver Settings");
    setTitle(LegacyActionTools.escapeMnemonics("How to solve " + context.title()));
    setTitleImage(Icons.image(Figures.class, "settings-banner"));
    show(Session.of(context).request());
    Fit.check(
        catalogue,
        context,
        found -> {
          fit = Optional.of(found);
          if (getShell() != null && !getShell().isDisposed()) {
            if (form.orElseThrow().solver().getText().equals(Catalogue.AUTO)) {
              offerOptions();
            }
            validate();
          }
        });
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Composite body = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    GridLayoutFactory.fillDefaults().margins(14, 10).spacing(0, 8).applyTo(body);
    Composite grid = new Composite(body, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    OptionField.layOut(grid);
    new Label(grid, SWT.NONE).setText("Solver");
    Combo solver = new Combo(grid, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().span(2, 1).hint(260, SWT.DEFAULT).indent(8, 0).applyTo(solver);
    catalogue.entries().forEach(entry -> solver.add(entry.id()));
    List<String> engines = catalogue.plugins().engines().stream().map(Engine::id).toList();
    LimitsForm limits = new LimitsForm(grid, engines, this::validate);
    OptionsForm options = new OptionsForm(body, this::validate);
    solver.addListener(
        SWT.Selection,
        _ -> {
          offerOptions();
          validate();
        });
    form = Optional.of(new Form(solver, limits, options, new CommandBox(body, context)));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, DEFAULTS, "Restore &Defaults", false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, IDialogConstants.OK_ID, "&Keep", false);
    createButton(parent, SOLVE, "&Solve", true);
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == DEFAULTS) {
      show(Request.defaults().withSolver(form.orElseThrow().solver().getText()));
      return;
    }
    if (id != IDialogConstants.CANCEL_ID) {
      Session.of(context).setRequest(read(form.orElseThrow()));
    }
    setReturnCode(id);
    close();
  }

  private void show(Request request) {
    Form shown = form.orElseThrow();
    shown.solver().select(Math.max(0, shown.solver().indexOf(request.solver())));
    shown.limits().show(request);
    shown.options().reset(request.settings());
    offerOptions();
    validate();
  }

  /** Those of {@code auto} are those of its choice, so they wait until that is known. */
  private void offerOptions() {
    Form shown = form.orElseThrow();
    String solver = shown.solver().getText();
    shown
        .options()
        .offer(
            solver.equals(Catalogue.AUTO) && fit.isEmpty()
                ? Map.of()
                : catalogue.options(Catalogue.reader(solver, choice()), context.problem()));
  }

  private Optional<String> choice() {
    return fit.orElse(Fit.UNKNOWN).choice();
  }

  private static Request read(Form from) {
    return from.limits()
        .read()
        .withSolver(from.solver().getText())
        .withSettings(from.options().read());
  }

  private void validate() {
    Form shown = form.orElseThrow();
    List<String> marked =
        Stream.concat(shown.limits().fields().stream(), shown.options().fields().stream())
            .map(OptionField::validate)
            .flatMap(Optional::stream)
            .toList();
    Optional<String> fault = marked.stream().findFirst();
    Catalogue.Entry entry = catalogue.entries().get(shown.solver().getSelectionIndex());
    String reader = Catalogue.reader(entry.id(), choice());
    Request request =
        fault.isEmpty() ? catalogue.applicable(read(shown), context.problem(), choice()) : null;
    if (request != null) {
      fault = catalogue.conflict(request.withSolver(reader));
    }
    String refusal = fit.orElse(Fit.UNKNOWN).refusals().get(entry.id());
    getButton(IDialogConstants.OK_ID).setEnabled(fault.isEmpty());
    getButton(SOLVE)
        .setEnabled(fault.isEmpty() && refusal == null && Session.of(context).job().isEmpty());
    shown.command().show(fault.isEmpty() ? request : null);
    // Last, since a new message may run the event loop, in which the dialog can be closed.
    if (fault.isPresent()) {
      setMessage(fault.get(), IMessageProvider.ERROR);
    } else if (refusal != null) {
      String remedy = choice().map(id -> " Use the solver " + id + ".").orElse("");
      setMessage(
          "This solver does not fit, because " + refusal + "." + remedy, IMessageProvider.WARNING);
    } else {
      String taken = reader.equals(entry.id()) ? "" : " For this study that is " + reader + ".";
      setMessage(entry.description() + taken);
    }
  }
}
