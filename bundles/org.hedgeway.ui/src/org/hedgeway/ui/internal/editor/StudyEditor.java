package org.hedgeway.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.internal.Desk;
import org.hedgeway.ui.internal.files.Drafts;
import org.hedgeway.ui.internal.files.Saver;

/**
 * Shows the contributed pages of one study as tabs. The workbench sets its fields up by {@link
 * #init}.
 */
@org.eclipse.jdt.annotation.NonNullByDefault({})
public final class StudyEditor extends EditorPart implements ISaveablePart2 {
  public static final String ID = "org.hedgeway.ui.editor";

  private final List<IHandlerActivation> activations = new ArrayList<>();
  private Desk desk;
  private OpenStudy study;
  private CTabFolder tabs;
  private PageSlot handled;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof DeskInput(Desk owner, OpenStudy open))
        || open == null
        || open.isClosed()) {
      throw new PartInitException("This is not an open study.");
    }
    desk = owner;
    study = open;
    setSite(site);
    setInput(input);
    setPartName(open.title());
  }

  @Override
  public void createPartControl(Composite parent) {
    tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    SharedSelection selection = new SharedSelection(study);
    getSite().setSelectionProvider(selection);
    getSite().getService(IContextService.class).activateContext("org.hedgeway.ui.editing");
    study.listen(tabs, selection::publish, Topic.SELECTION);
    study.listen(tabs, this::showFile, Topic.FILE);
    study.revealWith(this::reveal);
    Drafts.keep(desk, study, tabs);
    for (PageSlot slot : PageSlot.contributedTo(study)) {
      CTabItem item = new CTabItem(tabs, SWT.NONE);
      item.setText(LegacyActionTools.escapeMnemonics(slot.title()));
      item.setData(slot);
    }
    tabs.addListener(
        SWT.Selection,
        _ -> {
          turnTo(tabs.getSelection());
          setFocus();
        });
    Listener focus = _ -> updateHandlers();
    Display display = tabs.getDisplay();
    display.addFilter(SWT.FocusIn, focus);
    tabs.addDisposeListener(_ -> display.removeFilter(SWT.FocusIn, focus));
    activateTurning("org.eclipse.ui.navigate.nextSubTab", 1);
    activateTurning("org.eclipse.ui.navigate.previousSubTab", -1);
    if (tabs.getItemCount() > 0) {
      turnTo(tabs.getItem(0));
    }
  }

  private void activateTurning(String command, int step) {
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            command,
            new AbstractHandler() {
              @Override
              public Object execute(ExecutionEvent event) {
                turnTo(
                    tabs.getItem(
                        Math.floorMod(tabs.getSelectionIndex() + step, tabs.getItemCount())));
                setFocus();
                return null;
              }
            });
  }

  private void showFile() {
    setPartName(study.title());
    firePropertyChange(PROP_TITLE);
    firePropertyChange(IEditorPart.PROP_DIRTY);
  }

  private static PageSlot slot(CTabItem item) {
    return item == null ? null : (PageSlot) item.getData();
  }

  private void turnTo(CTabItem item) {
    if (item.getControl() == null) {
      item.setControl(slot(item).control(tabs, getEditorSite()));
    }
    tabs.setSelection(item);
    updateHandlers();
  }

  /** A text field keeps its own Copy, Paste, Delete and Select All. */
  private void updateHandlers() {
    Control focus = tabs.getDisplay().getFocusControl();
    boolean typing =
        focus instanceof Text
            || focus instanceof StyledText
            || focus instanceof Combo
            || focus instanceof CCombo
            || focus instanceof Spinner;
    PageSlot wanted = typing ? null : slot(tabs.getSelection());
    if (wanted != handled) {
      handled = wanted;
      IHandlerService service = getSite().getService(IHandlerService.class);
      service.deactivateHandlers(activations);
      activations.clear();
      if (wanted != null) {
        wanted
            .handlers()
            .forEach((id, handler) -> activations.add(service.activateHandler(id, handler)));
      }
    }
  }

  private void reveal(EObject object) {
    Stream.concat(Stream.ofNullable(tabs.getSelection()), Stream.of(tabs.getItems()))
        .filter(item -> slot(item).shows(object))
        .findFirst()
        .ifPresent(item -> {
          getSite().getPage().bringToTop(this);
          turnTo(item);
          slot(item).call(page -> page.reveal(object));
        });
  }

  @Override
  public void setFocus() {
    PageSlot slot = slot(tabs.getSelection());
    tabs.setFocus();
    if (slot != null) {
      slot.call(StudyPage::setFocus);
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == StudyContext.class ? type.cast(study) : super.getAdapter(type);
  }

  @Override
  public boolean isDirty() {
    return study.isDirty();
  }

  @Override
  public int promptToSaveOnClose() {
    return switch (Desk.ask(
        "Unsaved Changes",
        "Save the changes to " + study.title() + "?",
        "&Save",
        "Do&n't Save",
        "Cancel")) {
      case 0 -> new Saver(desk, study).save() ? NO : CANCEL;
      case 1 -> NO;
      default -> CANCEL;
    };
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    monitor.setCanceled(!new Saver(desk, study).save());
  }

  @Override
  public void doSaveAs() {
    new Saver(desk, study).saveAs(null);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void dispose() {
    if (study != null) {
      study.close();
    }
    super.dispose();
  }
}
