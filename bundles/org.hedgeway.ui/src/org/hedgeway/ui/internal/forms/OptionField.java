package org.hedgeway.ui.internal.forms;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;

/** One row of the form, made from a declared option: its name, its widget and its help. */
public final class OptionField {
  private final Option<?> option;
  private final String title;
  private final Control control;
  private final ControlDecoration mark;
  private boolean showing;

  /** Adds the row to a grid of three columns. An empty text stands for the default. */
  public OptionField(Composite grid, String title, Option<?> option, Runnable changed) {
    this.option = option;
    this.title = title;
    Label name = new Label(grid, SWT.NONE);
    name.setText(LegacyActionTools.escapeMnemonics(title));
    int width = Math.clamp(name.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, 200, 340);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(name);
    name.setToolTipText(name.getText());
    control =
        switch (option.type()) {
          case FLAG -> new Button(grid, SWT.CHECK);
          case CHOICE -> {
            Combo combo = new Combo(grid, SWT.READ_ONLY);
            option.choices().forEach(combo::add);
            // The wheel is for scrolling the form, and must not change a value on the way.
            combo.addListener(SWT.MouseWheel, event -> event.doit = false);
            yield combo;
          }
          case INTEGER, NUMBER, TEXT -> new Text(grid, SWT.BORDER);
        };
    control.addListener(
        control instanceof Text ? SWT.Modify : SWT.Selection,
        _ -> {
          if (!showing) {
            changed.run();
          }
        });
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(130, SWT.DEFAULT)
        .indent(8, 0)
        .applyTo(control);
    mark = new ControlDecoration(control, SWT.LEFT | SWT.CENTER, grid);
    mark.setImage(
        FieldDecorationRegistry.getDefault()
            .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
            .getImage());
    mark.hide();
    Label help = new Label(grid, SWT.WRAP);
    help.setText(LegacyActionTools.escapeMnemonics(option.help()));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(300, SWT.DEFAULT)
        .applyTo(help);
    placeholder(option.defaultText());
  }

  /** Makes the composite a grid that takes such rows. */
  public static void layOut(Composite grid) {
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 4).applyTo(grid);
  }

  public String key() {
    return option.key();
  }

  /** Says what an empty field means. */
  public void placeholder(String meaning) {
    if (control instanceof Text text) {
      text.setMessage(meaning);
    }
  }

  /** Shows a value, or the default for an empty one. */
  public void show(String value) {
    String shown = value.isEmpty() ? option.defaultText() : value;
    showing = true;
    switch (control) {
      case Button button -> button.setSelection(Boolean.parseBoolean(shown));
      case Combo combo -> combo.select(Math.max(0, option.choices().indexOf(shown)));
      default -> ((Text) control).setText(value);
    }
    showing = false;
  }

  /** What the user entered. Empty if that is nothing, or the default. */
  public String value() {
    String value =
        switch (control) {
          case Button button -> String.valueOf(button.getSelection());
          case Combo combo -> combo.getText();
          default -> ((Text) control).getText().strip();
        };
    return value.equals(option.defaultText()) ? "" : value;
  }

  /** As {@link #value}, but a default that was typed counts as given. */
  String given() {
    return control instanceof Text text ? text.getText().strip() : value();
  }

  /** Marks the field if its value is not allowed, and says why. */
  public Optional<String> validate() {
    try {
      if (!value().isEmpty()) {
        option.parse(value());
      }
      mark.hide();
      return Optional.empty();
    } catch (InputException e) {
      String fault = title + " cannot be '" + value() + "'. Give " + option.range() + ".";
      mark.setDescriptionText(fault);
      mark.show();
      return Optional.of(fault);
    }
  }
}
