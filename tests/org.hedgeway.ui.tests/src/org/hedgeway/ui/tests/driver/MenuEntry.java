package org.hedgeway.ui.tests.driver;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** An item of a menu, found anew by its path each time, as the menus fill when they open. */
public record MenuEntry(Supplier<Menu> root, List<String> path) {
  /** Waits until it is enabled, and returns when its action has ended or has opened a dialog. */
  public void click() {
    Ui.await("the menu item " + path + " to be enabled", this::isEnabled);
    Ui.post(() ->
        visit(item -> {
          if ((item.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
            item.setSelection((item.getStyle() & SWT.RADIO) != 0 || !item.getSelection());
          }
          item.notifyListeners(SWT.Selection, new Event());
          return true;
        }));
  }

  /** False too if there is no such item. */
  public boolean isEnabled() {
    return Boolean.TRUE.equals(Ui.get(() -> visit(MenuItem::isEnabled)));
  }

  public String text() {
    return Ui.get(() -> visit(item -> Bot.plain(item.getText())));
  }

  /** The texts of the items of its submenu. */
  public List<String> items() {
    return Ui.get(() ->
        visit(item ->
            opened(
                item.getMenu(),
                items -> items.stream().map(child -> Bot.plain(child.getText())).toList())));
  }

  private <T> T visit(Function<MenuItem, T> action) {
    return visit(root.get(), 0, action);
  }

  /** A step of the path is the whole text of an item, or else its start. */
  private <T> T visit(Menu menu, int depth, Function<MenuItem, T> action) {
    String step = path.get(depth);
    return opened(
        menu,
        items ->
            items.stream()
                .filter(item -> Bot.plain(item.getText()).startsWith(step))
                .min(Comparator.comparing(item -> !Bot.plain(item.getText()).equals(step)))
                .map(item ->
                    depth + 1 == path.size()
                        ? action.apply(item)
                        : visit(item.getMenu(), depth + 1, action))
                .orElse(null));
  }

  private static <T> T opened(Menu menu, Function<List<MenuItem>, T> action) {
    menu.notifyListeners(SWT.Show, new Event());
    try {
      return action.apply(
          Stream.of(menu.getItems())
              .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
              .toList());
    } finally {
      if (!menu.isDisposed()) {
        menu.notifyListeners(SWT.Hide, new Event());
      }
    }
  }
}
