package org.hedgeway.ui.diagram.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.IHandler;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.Icons;
import org.hedgeway.ui.diagram.internal.edit.Clip;
import org.hedgeway.ui.diagram.internal.edit.Edits;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** What the palette, the menus and the keys can ask of the diagram. */
final class Actions {
  private static final String COMMANDS = "org.hedgeway.ui.diagram.";
  private static final double ZOOM = 1.25;

  // The names of attributes, in whichever classes have them.
  private static final String STATUS = "status";
  private static final String TWO_WAY = "twoWay";

  /** What any diagram copied last. It is pasted only while the clipboard still has its text. */
  private static @Nullable Clip clip;

  final IAction delete = push("&Delete", null, this::deleteSelection);
  final IAction rename = push("Re&name", null, this::renameCurrent);
  final IAction reverse = push("&Reverse\tR", null, this::reverseArcs);
  final IAction twoWay = check("T&wo-Way\tW", null, this::setTwoWay);
  final IAction zoomIn = push("Zoom In (+)", "zoom-in", () -> zoom(ZOOM));
  final IAction zoomOut = push("Zoom Out (-)", "zoom-out", () -> zoom(1 / ZOOM));
  final IAction fit;
  final IAction snap;
  final IAction extras;
  final IAction linkToAll;
  final IAction layers;
  private final IAction cut = push("Cu&t", null, this::cutSelection);
  private final IAction copy = push("&Copy", null, this::copySelection);
  private final IAction paste = push("&Paste", null, this::pasteClip);
  private final IAction selectAll;
  private final IAction arrange;
  private final IAction png;
  private final IAction svg;
  private final Map<Tool, IAction> tools = new LinkedHashMap<>();
  private final Diagram diagram;
  private final Renamer renamer;

  Actions(Diagram diagram, Renamer renamer) {
    this.diagram = diagram;
    this.renamer = renamer;
    DiagramCanvas canvas = diagram.canvas;
    fit = push("Fit to Window (0)", "fit", canvas::fit);
    snap = check("Snap to Grid (G)", "snap", canvas::setSnapping);
    snap.setChecked(true);
    extras =
        check(
            "Show All " + diagram.notation.vocabulary().extras() + " (K)",
            "commodities",
            diagram::showAllExtras);
    layers = check(diagram.notation.layersName(), "columns", diagram::showLayers);
    layers.setToolTipText("Show " + layers.getText() + " as Columns (E)");
    layers.setEnabled(!diagram.notation.layersName().isEmpty());
    linkToAll = push("&Link to All\tJ", null, diagram.edits::linkToAll);
    selectAll = push("Select &All", null, () -> diagram.select(everything()));
    arrange =
        push("Arran&ge Automatically", "arrange", () -> diagram.positions.arrange(canvas::fit));
    png = push("Export as PNG…", null, () -> Export.ask(diagram, "png"));
    svg = push("Export as S&VG…", null, () -> Export.ask(diagram, "svg"));
    for (Tool tool : diagram.tools) {
      IAction action =
          action(
              tool.title(),
              IAction.AS_RADIO_BUTTON,
              tool.icon(),
              on -> {
                if (on) {
                  diagram.use(tool);
                  canvas.setFocus();
                }
              });
      action.setToolTipText(tool.title() + " (" + tool.key() + ")");
      tools.put(tool, action);
    }
    diagram.observe(this::update);
  }

  private static IAction push(String text, @Nullable String icon, Runnable work) {
    return action(text, IAction.AS_PUSH_BUTTON, icon, _ -> work.run());
  }

  private static IAction check(String text, @Nullable String icon, Consumer<Boolean> work) {
    return action(text, IAction.AS_CHECK_BOX, icon, work);
  }

  private static IAction action(
      String text, int style, @Nullable String icon, Consumer<Boolean> work) {
    Action action =
        new Action(text, style) {
          @Override
          public void run() {
            work.accept(isChecked());
          }
        };
    if (icon != null) {
      action.setImageDescriptor(Icons.descriptor(Actions.class, icon));
      action.setToolTipText(Action.removeMnemonics(text));
    }
    return action;
  }

  private void update() {
    Edits edits = diagram.edits;
    Stream.of(delete, rename, cut, copy)
        .forEach(action -> action.setEnabled(diagram.current() != null));
    reverse.setEnabled(!edits.reversible().isEmpty());
    twoWay.setEnabled(!edits.selectedWith(TWO_WAY).isEmpty());
    linkToAll.setEnabled(diagram.notation.linksPairs() && !edits.selected(Node.class).isEmpty());
    Stream.of(png, svg)
        .forEach(action -> action.setEnabled(!diagram.canvas.scene().places().isEmpty()));
    twoWay.setChecked(edits.allHave(TWO_WAY, true));
    extras.setChecked(diagram.showsAllExtras());
    extras.setEnabled(diagram.canShowAllExtras());
    arrange.setEnabled(diagram.positions.canArrange());
    tools.forEach((tool, action) -> action.setChecked(tool == diagram.tool()));
  }

  void fillPalette(IToolBarManager bar) {
    tools.forEach((tool, action) -> {
      ActionContributionItem item = new ActionContributionItem(action);
      if (!tool.hint().isEmpty()) {
        bar.add(new Separator());
        item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
      }
      bar.add(item);
    });
    bar.add(new Separator());
    Stream.of(zoomOut, zoomIn, fit).forEach(bar::add);
    bar.add(new Separator());
    bar.add(snap);
    if (diagram.notation.arcs().isPresent()) {
      bar.add(extras);
    }
    bar.add(arrange);
    if (layers.isEnabled()) {
      ActionContributionItem item = new ActionContributionItem(layers);
      item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
      bar.add(new Separator());
      bar.add(item);
    }
  }

  void fillMenu(IMenuManager menu) {
    Stream.of(cut, copy, paste, delete, rename, selectAll).forEach(menu::add);
    if (!diagram.edits.selectedWith(STATUS).isEmpty()) {
      menu.add(new Separator());
      for (ArcStatus status : ArcStatus.VALUES) {
        String name =
            status.getLiteral().substring(0, 1).toUpperCase(Locale.ROOT)
                + status.getLiteral().substring(1);
        IAction action = check(name, null, _ -> diagram.edits.set("Set Status", STATUS, status));
        action.setChecked(diagram.edits.allHave(STATUS, status));
        menu.add(action);
      }
      menu.add(new Separator());
    }
    Stream.of(twoWay, reverse, linkToAll).filter(IAction::isEnabled).forEach(menu::add);
    menu.add(new Separator());
    Stream.of(arrange, png, svg).forEach(menu::add);
  }

  Map<String, IHandler> handlers() {
    Map<String, IHandler> handlers = new HashMap<>();
    BiConsumer<String, IAction> put = (id, action) -> handlers.put(id, new ActionHandler(action));
    put.accept(IWorkbenchCommandConstants.EDIT_CUT, cut);
    put.accept(IWorkbenchCommandConstants.EDIT_COPY, copy);
    put.accept(IWorkbenchCommandConstants.EDIT_PASTE, paste);
    put.accept(IWorkbenchCommandConstants.EDIT_DELETE, delete);
    put.accept(IWorkbenchCommandConstants.EDIT_SELECT_ALL, selectAll);
    put.accept(IWorkbenchCommandConstants.FILE_RENAME, rename);
    put.accept(COMMANDS + "zoomIn", zoomIn);
    put.accept(COMMANDS + "zoomOut", zoomOut);
    put.accept(COMMANDS + "fit", fit);
    put.accept(COMMANDS + "arrange", arrange);
    put.accept(COMMANDS + "exportPng", png);
    put.accept(COMMANDS + "exportSvg", svg);
    return handlers;
  }

  /** The nodes, and then the links of each kind. */
  List<Element> everything() {
    return diagram.notation.parts().stream()
        .flatMap(part -> diagram.notation.elements(part).stream())
        .toList();
  }

  private void zoom(double factor) {
    diagram.canvas.zoom(factor, diagram.canvas.view().centre());
  }

  private void deleteSelection() {
    diagram.edits.delete();
  }

  private void reverseArcs() {
    diagram.edits.reverse();
  }

  private void setTwoWay(boolean on) {
    diagram.edits.set(on ? "Make Two-Way" : "Make One-Way", TWO_WAY, on);
  }

  private void renameCurrent() {
    if (diagram.current() instanceof Element element) {
      renamer.open(element);
    }
  }

  private void cutSelection() {
    copySelection();
    deleteSelection();
  }

  private void copySelection() {
    Clip copied = diagram.edits.copy(diagram.canvas.scene());
    clip = copied;
    Clipboard clipboard = new Clipboard(diagram.canvas.getDisplay());
    try {
      clipboard.setContents(
          new Object[] {copied.text() + "\n"}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  private void pasteClip() {
    DiagramCanvas canvas = diagram.canvas;
    Clipboard clipboard = new Clipboard(canvas.getDisplay());
    try {
      if (clip instanceof Clip copied
          && clipboard.getContents(TextTransfer.getInstance()) instanceof String text
          && text.replace("\r", "").equals(copied.text() + "\n")) {
        boolean first = diagram.notation.nodes().isEmpty();
        Box view = canvas.view();
        Spot corner = view.corner().times(1 / canvas.scale());
        Spot far = new Spot(view.right(), view.bottom()).times(1 / canvas.scale());
        diagram.edits.paste(copied, canvas.scene(), Box.between(corner, far), canvas.gridStep());
        if (first) {
          canvas.fit();
        }
      }
    } finally {
      clipboard.dispose();
    }
  }
}
