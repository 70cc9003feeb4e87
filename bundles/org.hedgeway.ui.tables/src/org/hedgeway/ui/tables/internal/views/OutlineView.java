package org.hedgeway.ui.tables.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.hedgeway.model.Finding;
import org.hedgeway.model.edit.Elements;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.StudyPackage;
import org.hedgeway.ui.ActiveStudy;
import org.hedgeway.ui.Icons;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.tables.internal.Commands;
import org.hedgeway.ui.tables.internal.grid.Marks;
import org.hedgeway.ui.tables.internal.sheet.Sheet;
import org.hedgeway.ui.tables.internal.sheet.Words;

/** The elements of the study in front, by kind, selected along with the editor. */
public final class OutlineView extends StudyView {
  /** So many items can be selected at once with no wait. Beyond them, the rest are not marked. */
  private static final int MOST_MARKED = 500;

  private record Group(Sheet sheet, List<EObject> objects) {}

  private @Nullable Tree control;
  private List<Group> groups = List.of();
  private boolean updating;

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Tree tree = new Tree(parent, SWT.VIRTUAL | SWT.MULTI);
    control = tree;
    tree.addListener(SWT.SetData, event -> fill((TreeItem) event.item, event.index));
    tree.addListener(SWT.Selection, _ -> publish());
    tree.addListener(SWT.DefaultSelection, event -> open((TreeItem) event.item));
    IHandlerService handlers = Objects.requireNonNull(getSite().getService(IHandlerService.class));
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_DELETE, Commands.handler(this::delete));
    follow(tree, Topic.PROBLEM);
    ActiveStudy.follow(getSite().getWorkbenchWindow(), tree, _ -> mark(), Topic.SELECTION);
  }

  private Tree tree() {
    return Objects.requireNonNull(control);
  }

  private void fill(TreeItem item, int index) {
    TreeItem parent = item.getParentItem();
    int group = parent == null ? -1 : tree().indexOf(parent);
    // GTK asks for items while they are being removed.
    if (group < 0
        || group >= groups.size()
        || index < 0
        || index >= groups.get(group).objects.size()) {
      return;
    }
    EObject object = groups.get(group).objects.get(index);
    List<String> ends =
        object instanceof Element
            ? object.eCrossReferences().stream()
                .filter(Node.class::isInstance)
                .limit(3)
                .map(Words::name)
                .toList()
            : List.of();
    item.setText(
        Words.name(object) + (ends.size() == 2 ? "  (" + String.join(" → ", ends) + ")" : ""));
    Optional<Finding> finding =
        tables().flatMap(study -> study.validation().findings().about(object));
    item.setImage(finding.map(Marks::image).orElseGet(() -> icon(object.eClass())));
  }

  private static Image icon(EClass type) {
    String name = Words.of(type);
    name =
        Map.of("customer", "node", "client", "node", "link", "arc", "lane", "arc")
            .getOrDefault(name, name);
    name = StudyPackage.Literals.SCENARIO.isSuperTypeOf(type) ? "scenario" : name;
    return Icons.image(
        OutlineView.class,
        Set.of("node", "arc", "commodity", "scenario").contains(name) ? name : "element");
  }

  private List<EObject> selected() {
    List<EObject> objects = new ArrayList<>();

    for (TreeItem item : tree().getSelection()) {
      TreeItem parent = item.getParentItem();
      if (parent != null) {
        objects.add(groups.get(tree().indexOf(parent)).objects.get(parent.indexOf(item)));
      }
    }
    return objects;
  }

  /**
   * GTK also reports a selection when items go, and selects a group when the tree takes the focus.
   */
  private void publish() {
    if (!updating && !selected().isEmpty()) {
      tables().ifPresent(study -> study.context().select(selected()));
    }
  }

  private void open(@Nullable TreeItem item) {
    List<EObject> objects = selected();
    if (item != null && item.getParentItem() == null) {
      item.setExpanded(!item.getExpanded());
    } else if (!objects.isEmpty()) {
      tables().ifPresent(study -> study.context().reveal(objects.getFirst()));
    }
  }

  private void delete() {
    List<EObject> objects =
        selected().stream().filter(object -> object.eContainmentFeature().isMany()).toList();
    if (!objects.isEmpty()) {
      tables().ifPresent(study -> study.context().execute(Elements.delete(objects)));
    }
  }

  @Override
  void update() {
    List<Group> now =
        tables().stream()
            .flatMap(study -> study.book().pages().stream())
            .map(List::getFirst)
            .filter(sheet -> !StudyPackage.Literals.PROBLEM.isSuperTypeOf(sheet.type()))
            .map(sheet -> new Group(sheet, sheet.objects()))
            .toList();
    boolean other =
        !now.stream().map(Group::sheet).toList().equals(groups.stream().map(Group::sheet).toList());
    Tree tree = tree();
    updating = true;
    if (other) {
      tree.removeAll();
    }
    for (int g = 0; g < tree.getItemCount(); g++) {
      tree.getItem(g)
          .setItemCount(Math.min(now.get(g).objects.size(), groups.get(g).objects.size()));
    }
    List<Group> before = groups;
    groups = now;
    for (int g = 0; g < now.size(); g++) {
      Group group = now.get(g);
      TreeItem item = other ? new TreeItem(tree, SWT.NONE) : tree.getItem(g);
      item.setText(
          String.format(Locale.ROOT, "%s (%,d)", group.sheet.title(), group.objects.size()));
      item.setImage(icon(group.sheet.type()));
      item.clearAll(false);
      item.setItemCount(group.objects.size());
      if ((other || before.get(g).objects.isEmpty()) && group.objects.size() <= 12) {
        item.setExpanded(true);
      }
    }
    updating = false;
    mark();
  }

  /** Shows the study's selection. */
  private void mark() {
    Set<EObject> selection =
        Set.copyOf(tables().map(study -> study.context().selection()).orElse(List.of()));
    if (tree().getSelectionCount() == selection.size() && selection.containsAll(selected())) {
      return;
    }
    List<TreeItem> items = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      List<EObject> objects = groups.get(g).objects;
      for (int i = 0; i < objects.size() && items.size() < MOST_MARKED; i++) {
        if (selection.contains(objects.get(i))) {
          items.add(tree().getItem(g).getItem(i));
        }
      }
    }
    tree().setSelection(items.toArray(TreeItem[]::new));
  }

  @Override
  void validated() {
    for (TreeItem group : tree().getItems()) {
      group.clearAll(false);
    }
  }

  @Override
  public void setFocus() {
    tree().setFocus();
  }
}
