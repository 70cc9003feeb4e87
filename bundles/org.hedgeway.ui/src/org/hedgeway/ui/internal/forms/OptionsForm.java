package org.hedgeway.ui.internal.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * The fields of the options that a solver, a generator or a reader takes, with a tab for each of
 * its parts. What was entered for another is remembered.
 */
public final class OptionsForm {
  private final CTabFolder tabs;
  private final Runnable changed;
  private final Map<String, String> values = new HashMap<>();
  private List<OptionField> fields = List.of();

  public OptionsForm(Composite parent, Runnable changed) {
    this.changed = changed;
    tabs = new CTabFolder(parent, SWT.TOP | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 120).applyTo(tabs);
  }

  public Control control() {
    return tabs;
  }

  public List<OptionField> fields() {
    return fields;
  }

  /** Forgets what was entered. The next {@link #offer} shows these values. */
  public void reset(Settings settings) {
    fields = List.of();
    values.clear();
    values.putAll(settings.values());
  }

  /** Replaces the fields by those of these options, which are given by the names of their tabs. */
  public void offer(Map<String, List<Option<?>>> groups) {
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
  public Settings read() {
    Map<String, String> entered = new HashMap<>(values);
    fields.forEach(field -> entered.put(field.key(), field.value()));
    entered.values().removeIf(String::isEmpty);
    return new Settings(entered);
  }

  /** What was given for the options on offer. Some act differently if they are left out. */
  public Settings readOffered() {
    Map<String, String> entered = new HashMap<>();
    fields.forEach(field -> entered.put(field.key(), field.given()));
    entered.values().removeIf(String::isEmpty);
    return new Settings(entered);
  }

  /** Marks every field whose value is not allowed, and says why the first is not. */
  public Optional<String> validate() {
    List<String> faults =
        fields.stream().map(OptionField::validate).flatMap(Optional::stream).toList();
    return faults.stream().findFirst();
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
