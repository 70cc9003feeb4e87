package org.hedgeway.ui.solve.internal.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;

/**
 * The fields of the options that one solver reads, with a tab for the solver and for each of its
 * parts. What was entered for another solver is remembered.
 */
final class OptionsForm {
  private final CTabFolder tabs;
  private final Runnable changed;
  private final Map<String, String> values = new HashMap<>();
  private List<OptionField> fields = List.of();

  OptionsForm(Composite parent, Runnable changed) {
    this.changed = changed;
    tabs = new CTabFolder(parent, SWT.TOP | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 120).applyTo(tabs);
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

  /** Replaces the fields by those of these options, which are given by the names of their tabs. */
  void offer(Map<String, List<Option<?>>> groups) {
    reset(read());
    for (CTabItem tab : tabs.getItems()) {
      Control page = tab.getControl();
      tab.dispose();
      page.dispose();
    }
    List<OptionField> made = new ArrayList<>();
    groups.forEach((name, options) -> made.addAll(addTab(name, options)));
    fields = made;
    tabs.setSelection(0);
  }

  /** The values that are not defaults, with those of options that are not on offer now. */
  Settings read() {
    Map<String, String> entered = new HashMap<>(values);
    fields.forEach(field -> entered.put(field.key(), field.value()));
    entered.values().removeIf(String::isEmpty);
    return new Settings(entered);
  }

  private List<OptionField> addTab(String name, List<Option<?>> options) {
    ScrolledComposite scroller = new ScrolledComposite(tabs, SWT.V_SCROLL);
    // A scroll bar that hides would not show that there are more options.
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    Composite grid = new Composite(scroller, SWT.NONE);
    OptionField.layOut(grid);
    if (grid.getLayout() instanceof GridLayout layout) {
      layout.marginWidth = 8;
      layout.marginHeight = 6;
      layout.marginRight = 12;
    }
    List<OptionField> made = new ArrayList<>();
    for (Option<?> option : options) {
      OptionField field = new OptionField(grid, option.key(), option, changed);
      field.show(values.getOrDefault(option.key(), ""));
      made.add(field);
    }
    scroller.setContent(grid);
    scroller.addListener(
        SWT.Resize,
        _ ->
            scroller.setMinHeight(grid.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(LegacyActionTools.escapeMnemonics(name));
    tab.setControl(scroller);
    return made;
  }
}
