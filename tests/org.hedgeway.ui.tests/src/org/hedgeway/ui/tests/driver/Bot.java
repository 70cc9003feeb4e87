package org.hedgeway.ui.tests.driver;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** Finds the visible widgets inside one control, waiting for them, and works them by events. */
public class Bot {
  private final Control root;

  public Bot(Control root) {
    this.root = root;
  }

  public Control root() {
    return root;
  }

  /** Those that are there now. */
  public <T extends Control> List<T> all(Class<T> type) {
    return Ui.get(() -> tree(root).filter(type::isInstance).map(type::cast).toList());
  }

  public <T extends Control> T widget(Class<T> type) {
    return widget(type, _ -> true);
  }

  public <T extends Control> T widget(Class<T> type, Predicate<T> wanted) {
    return Ui.await(
        "a " + type.getSimpleName(),
        () -> all(type).stream().filter(wanted).findFirst().orElse(null));
  }

  /** The first control of this type after the label. */
  public <T extends Control> T withLabel(Class<T> type, String label) {
    return Ui.await(
        "a field labelled " + label,
        () ->
            tree(root)
                .dropWhile(control -> !label.equals(textOf(control)))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElse(null));
  }

  public void setText(String label, String value) {
    Text text = withLabel(Text.class, label);
    Ui.run(() -> text.setText(value));
  }

  /** Picks an entry of the labelled combo box. */
  public void choose(String label, String entry) {
    Combo combo = withLabel(Combo.class, label);
    Ui.await("the entry " + entry, () -> combo.indexOf(entry) >= 0);
    Ui.post(() -> {
      combo.select(combo.indexOf(entry));
      combo.notifyListeners(SWT.Selection, new Event());
    });
  }

  /** Presses the enabled button, or follows the link, that has this text. */
  public void click(String text) {
    Control control =
        Ui.await(
            "the button " + text,
            () ->
                tree(root)
                    .filter(c ->
                        (c instanceof Button || c instanceof Link)
                            && c.isEnabled()
                            && text.equals(textOf(c)))
                    .findFirst()
                    .orElse(null));
    Ui.post(() -> {
      if (control instanceof Button button
          && (button.getStyle() & (SWT.CHECK | SWT.TOGGLE | SWT.RADIO)) != 0) {
        button.setSelection((button.getStyle() & SWT.RADIO) != 0 || !button.getSelection());
      }
      control.notifyListeners(SWT.Selection, new Event());
    });
  }

  /** The texts of all labels, links, buttons and fields, one on each line. */
  public String text() {
    return Ui.get(() ->
        tree(root)
            .map(Bot::textOf)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("\n")));
  }

  public void awaitText(String part) {
    Ui.await("the text '" + part + "'", () -> text().contains(part));
  }

  /** A text as users see it: without the marks of its mnemonic and without its key. */
  public static String plain(String text) {
    return text.replaceFirst("\t.*", "").replaceAll("&(.)", "$1");
  }

  private static String textOf(Control control) {
    return switch (control) {
      case Label label -> plain(label.getText());
      case CLabel label -> plain(Objects.toString(label.getText(), ""));
      case Button button -> plain(button.getText());
      case Link link -> plain(link.getText().replaceAll("</?a[^>]*>", ""));
      case Text text -> text.getText();
      case StyledText text -> text.getText();
      default -> "";
    };
  }

  private static Stream<Control> tree(Control control) {
    if (control.isDisposed() || !control.getVisible()) {
      return Stream.empty();
    }
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Stream.of(children).flatMap(Bot::tree));
  }
}
