package org.hedgeway.ui.solve.internal.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;

/** The fields of one solver's options. What was entered for another solver is remembered. */
final class OptionsForm {
  private final ScrolledComposite scroller;
  private final Runnable changed;
  private final Map<String, String> values = new HashMap<>();
  private List<OptionField> fields = List.of();

  OptionsForm(Composite parent, Runnable changed) {
    this.changed = changed;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 120).applyTo(scroller);
    // A scroll bar that hides would not show that there are more options.
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, _ -> fit());
  }

  List<OptionField> fields() {
    return fields;
  }

  /** Forgets what was entered. The next {@link #offer} shows these values. */
  void reset(Settings settings) {
    fields = List.of();
    values.clear();
    values.putAll(settings.values());
  }

  /** Replaces the fields by those of these options. */
  void offer(List<Option<?>> options) {
    reset(read());
    if (scroller.getContent() instanceof Control old) {
      old.dispose();
    }
    Composite grid = new Composite(scroller, SWT.NONE);
    OptionField.layOut(grid);
    List<OptionField> made = new ArrayList<>();
    for (Option<?> option : options) {
      OptionField field = new OptionField(grid, option.key(), option, changed);
      field.show(values.getOrDefault(option.key(), ""));
      made.add(field);
    }
    fields = made;
    scroller.setContent(grid);
    fit();
  }

  /** The values that are not defaults, with those of options that are not on offer now. */
  Settings read() {
    Map<String, String> entered = new HashMap<>(values);
    fields.forEach(field -> entered.put(field.key(), field.value()));
    entered.values().removeIf(String::isEmpty);
    return new Settings(entered);
  }

  private void fit() {
    if (scroller.getContent() instanceof Control grid) {
      scroller.setMinHeight(grid.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }
  }
}
