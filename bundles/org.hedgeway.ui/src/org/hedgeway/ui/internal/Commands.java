package org.hedgeway.ui.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.UIElement;
import org.hedgeway.ui.ActiveStudy;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.internal.editor.OpenStudy;
import org.hedgeway.ui.internal.files.GenerateDialog;
import org.hedgeway.ui.internal.files.ImportDialog;
import org.hedgeway.ui.internal.files.Opener;
import org.hedgeway.ui.internal.files.RecentMenu;
import org.hedgeway.ui.internal.files.Saver;
import org.osgi.framework.FrameworkUtil;

/** Connects the commands of the File, Edit, View and Help menus with what they do. */
final class Commands {
  private static final String OURS = "org.hedgeway.ui.";

  private final Desk desk;
  private final IWorkbenchWindow window;
  private final Map<String, Handler> handlers = new HashMap<>();

  private Commands(Desk desk, IWorkbenchWindow window) {
    this.desk = desk;
    this.window = window;
  }

  static void install(Desk desk, IWorkbenchWindow window) {
    Commands commands = new Commands(desk, window);
    commands.addFileCommands();
    commands.addOtherCommands();
    commands.handlers.forEach(window.getService(IHandlerService.class)::activateHandler);
    ActiveStudy.follow(window, window.getShell(), _ -> commands.refresh(), Topic.FILE);
    RecentMenu.fillFrom(desk);
  }

  private void addFileCommands() {
    Opener opener = new Opener(desk);
    add(OURS + "new", _ -> opener.create());
    add(OURS + "generate", _ -> new GenerateDialog(desk).open());
    add(
        OURS + "open",
        event -> {
          Path file = file(event);
          if (file == null) {
            opener.browse();
          } else {
            opener.open(new StudyFile(file, null), null);
          }
        });
    add(OURS + "import", _ -> new ImportDialog(desk).open());
    addForStudy(
        IWorkbenchCommandConstants.FILE_SAVE,
        study -> study.isDirty() || study.origin().stamp() == null,
        (study, _) -> new Saver(desk, study).save());
    addForStudy(
        OURS + "saveAs", _ -> true, (study, event) -> new Saver(desk, study).saveAs(file(event)));
    addForStudy(
        OURS + "export", _ -> true, (study, event) -> new Saver(desk, study).export(file(event)));
    add(IWorkbenchCommandConstants.FILE_EXIT, _ -> window.getShell().close());
  }

  private void addOtherCommands() {
    addStep(
        IWorkbenchCommandConstants.EDIT_UNDO,
        "Undo",
        CommandStack::getUndoCommand,
        CommandStack::canUndo,
        CommandStack::undo);
    addStep(
        IWorkbenchCommandConstants.EDIT_REDO,
        "Redo",
        CommandStack::getRedoCommand,
        CommandStack::canRedo,
        CommandStack::redo);
    // The platform has keys for these. One lists the IDE's commands; the other opens a study twice.
    for (String unwanted : List.of("quickAccess", "splitEditor")) {
      add("org.eclipse.ui.window." + unwanted, _ -> {}).enabled = () -> false;
    }
    add(OURS + "start", _ -> StartPage.open(desk));
    add(OURS + "resetLayout", _ -> window.getActivePage().resetPerspective());
    add(
        OURS + "about",
        _ ->
            MessageDialog.openInformation(
                window.getShell(),
                "About Hedgeway",
                "Hedgeway "
                    + FrameworkUtil.getBundle(Commands.class).getVersion()
                    + "\n\nDecides which links of a network to build before demand is known, and proves how good the answer is."));
    Handler theme =
        add(
            OURS + "theme",
            event -> {
              String choice = event.getParameter("choice");
              desk.choices().set("theme", choice);
              Themes.choose(choice);
              refresh();
            });
    theme.updater =
        (element, parameters) ->
            element.setChecked(
                desk.choices().get("theme", Themes.SYSTEM).equals(parameters.get("choice")));
  }

  private void addStep(
      String id,
      String verb,
      Function<CommandStack, org.eclipse.emf.common.command.@Nullable Command> next,
      Predicate<CommandStack> possible,
      Consumer<CommandStack> step) {
    Handler handler =
        addForStudy(
            id,
            study -> possible.test(study.domain().getCommandStack()),
            (study, _) -> step.accept(study.domain().getCommandStack()));
    handler.updater =
        (element, _) -> {
          StudyContext study = ActiveStudy.of(window);
          var command = study == null ? null : next.apply(study.domain().getCommandStack());
          element.setText(command == null ? verb : verb + " " + command.getLabel());
        };
  }

  private static @Nullable Path file(ExecutionEvent event) {
    String name = event.getParameter("file");
    return name == null ? null : Path.of(name).toAbsolutePath();
  }

  private Handler add(String id, Consumer<ExecutionEvent> action) {
    Handler handler = new Handler(action);
    handlers.put(id, handler);
    return handler;
  }

  private Handler addForStudy(
      String id, Predicate<OpenStudy> enabled, BiConsumer<OpenStudy, ExecutionEvent> action) {
    Handler handler =
        add(
            id,
            event -> {
              if (ActiveStudy.of(window) instanceof OpenStudy study) {
                action.accept(study, event);
              }
            });
    handler.enabled =
        () -> ActiveStudy.of(window) instanceof OpenStudy study && enabled.test(study);
    return handler;
  }

  private void refresh() {
    ICommandService service = window.getService(ICommandService.class);
    if (service != null && !window.getWorkbench().isClosing()) {
      handlers.forEach((id, handler) -> {
        handler.setEnabled(null);
        service.refreshElements(id, null);
      });
      window
          .getService(org.eclipse.ui.services.IEvaluationService.class)
          .requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
    }
  }

  private static final class Handler extends AbstractHandler implements IElementUpdater {
    private final Consumer<ExecutionEvent> action;
    private BooleanSupplier enabled = () -> true;
    private BiConsumer<UIElement, Map<?, ?>> updater = (_, _) -> {};

    Handler(Consumer<ExecutionEvent> action) {
      this.action = action;
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
      action.accept(Objects.requireNonNull(event));
      return null;
    }

    @Override
    public void setEnabled(@Nullable Object context) {
      setBaseEnabled(enabled.getAsBoolean());
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void updateElement(@Nullable UIElement element, @Nullable Map parameters) {
      if (element != null) {
        updater.accept(element, parameters == null ? Map.of() : parameters);
      }
    }
  }
}
