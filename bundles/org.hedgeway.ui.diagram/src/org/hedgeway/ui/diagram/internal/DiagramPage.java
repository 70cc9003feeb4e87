package org.hedgeway.ui.diagram.internal;

import java.util.Map;
import org.eclipse.core.commands.IHandler;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorSite;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.diagram.internal.notation.Notation;

/** The page: the palette, the choosers of the result, the canvas and the legend. */
public final class DiagramPage implements StudyPage {
  private final StudyContext context;
  private final Notation notation;
  private @Nullable Diagram diagram;
  private Map<String, IHandler> handlers = Map.of();

  public DiagramPage(StudyContext context, Notation notation) {
    this.context = context;
    this.notation = notation;
  }

  @Override
  public String title() {
    return "Diagram";
  }

  @Override
  public void create(Composite parent, IEditorSite site) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    ToolBar palette = new ToolBar(page, SWT.FLAT | SWT.RIGHT);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(palette);
    new ResultBar(page, context, notation);
    Diagram made = new Diagram(page, context, notation);
    diagram = made;
    GridDataFactory.fillDefaults().grab(true, true).applyTo(made.canvas);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(new LegendBar(page, made));
    page.addListener(SWT.Resize, _ -> page.layout(true));

    Renamer renamer = new Renamer(made);
    Actions actions = new Actions(made, renamer);
    new Keys(made, actions, new Pointer(made, renamer));
    handlers = actions.handlers();
    ToolBarManager tools = new ToolBarManager(palette);
    actions.fillPalette(tools);
    tools.update(true);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(actions::fillMenu);
    made.canvas.setMenu(menu.createContextMenu(made.canvas));
    page.addDisposeListener(_ -> {
      menu.dispose();
      tools.dispose();
    });
    announceSelection(made);
    made.refresh();
  }

  /** To a screen reader, the canvas is named after the element that the keys are on. */
  private void announceSelection(Diagram made) {
    var accessible = made.canvas.getAccessible();
    accessible.addAccessibleListener(
        AccessibleListener.getNameAdapter(event ->
            event.result =
                made.current() instanceof Element element
                    ? String.join(". ", made.describe(element))
                    : notation.vocabulary().diagram()));
    context.listen(
        made.canvas, () -> accessible.sendEvent(ACC.EVENT_NAME_CHANGED, null), Topic.SELECTION);
  }

  @Override
  public void setFocus() {
    if (diagram instanceof Diagram made) {
      made.canvas.forceFocus();
    }
  }

  @Override
  public boolean shows(EObject object) {
    return notation.partOf(object).isPresent();
  }

  @Override
  public void reveal(EObject object) {
    if (diagram instanceof Diagram made) {
      made.refresh();
      made.canvas.reveal(object);
    }
  }

  @Override
  public Map<String, IHandler> handlers() {
    return handlers;
  }
}
