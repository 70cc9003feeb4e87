package org.hedgeway.ui.tables.internal.wizard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hedgeway.ui.tables.internal.sheet.Numbers;
import org.hedgeway.ui.tables.internal.sheet.Uncertain;
import org.hedgeway.ui.tables.internal.sheet.Words;

/**
 * Check boxes for quantities: their kinds on the left, and those of the chosen kind on the right.
 */
final class QuantityPicker {
  private final List<Uncertain> all;
  private final Map<String, List<Uncertain>> byKind = new LinkedHashMap<>();
  private final Set<Uncertain> checked = new HashSet<>();
  private final Composite root;
  private final Table kinds;
  private final Table members;
  private final Runnable changed;
  private List<Uncertain> listed = List.of();

  QuantityPicker(
      Composite parent, List<Uncertain> all, Predicate<Uncertain> initially, Runnable changed) {
    this.all = all;
    this.changed = changed;
    all.stream()
        .sorted(Comparator.comparing(quantity -> !quantity.isDemand()))
        .forEach(quantity ->
            byKind.computeIfAbsent(quantity.kind(), _ -> new ArrayList<>()).add(quantity));
    all.stream().filter(initially).forEach(checked::add);
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(root);
    kinds = table(SWT.NONE);
    members = table(SWT.VIRTUAL);
    byKind.keySet().forEach(kind -> new TableItem(kinds, SWT.NONE).setData(kind));
    members.addListener(
        SWT.SetData,
        event -> {
          // GTK asks for items while they are being removed.
          if (event.index >= 0 && event.index < listed.size()) {
            fill((TableItem) event.item, listed.get(event.index));
          }
        });
    kinds.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TableItem item) {
            kinds.setSelection(item);
            listed = byKind.get((String) item.getData());
            check(event.detail == SWT.CHECK ? listed : List.of(), item.getChecked());
          }
        });
    members.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            check(List.of(listed.get(members.indexOf(item))), item.getChecked());
          }
        });
    byKind.values().stream().findFirst().ifPresent(first -> listed = first);
    kinds.select(0);
    update();
  }

  Control control() {
    return root;
  }

  /** In the order in which they were given. */
  List<Uncertain> checked() {
    return all.stream().filter(checked::contains).toList();
  }

  private Table table(int style) {
    Table table = new Table(root, SWT.CHECK | SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION | style);
    GridDataFactory.fillDefaults().grab(true, true).hint(220, 120).applyTo(table);
    return table;
  }

  private void check(List<Uncertain> quantities, boolean on) {
    quantities.forEach(on ? checked::add : checked::remove);
    update();
    changed.run();
  }

  private void update() {
    for (TableItem item : kinds.getItems()) {
      String kind = (String) item.getData();
      List<Uncertain> quantities = byKind.get(kind);
      long count = quantities.stream().filter(checked::contains).count();
      item.setText(
          String.format(
              Locale.ROOT, "%s (%,d of %,d)", Words.capital(kind), count, quantities.size()));
      item.setChecked(count > 0);
      item.setGrayed(count > 0 && count < quantities.size());
    }
    members.setItemCount(listed.size());
    members.clearAll();
  }

  private void fill(TableItem item, Uncertain quantity) {
    double base = quantity.baseValue();
    item.setText(
        Words.name(quantity.owner())
            + "  ("
            + (Double.isFinite(base) ? Numbers.rounded(base) : "unlimited")
            + ")");
    item.setChecked(checked.contains(quantity));
  }
}
