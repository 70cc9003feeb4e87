package org.hedgeway.ui.tables.internal.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A table as the user has sorted and filtered it. Rows stay where they are while they are edited,
 * and new ones come last, until the order or the filter is chosen again.
 */
public final class Arrangement {
  private static final Pattern COMPARISON = Pattern.compile("(.+?)\\s*(<=|>=|<|>|=)\\s*(.+)");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final Sheet sheet;
  private List<Column> columns = List.of();
  private Map<EObject, Row> all = Map.of();
  private List<Row> rows = List.of();
  private Map<EObject, Integer> positions = Map.of();
  private @Nullable Column sorted;
  private boolean descending;
  private String filter = "";

  public Arrangement(Sheet sheet) {
    this.sheet = sheet;
    refresh();
  }

  public Sheet sheet() {
    return sheet;
  }

  public List<Column> columns() {
    return columns;
  }

  /** Those that pass the filter, in order. */
  public List<Row> rows() {
    return rows;
  }

  /** The number of rows before filtering. */
  public int total() {
    return all.size();
  }

  /** The place of an object among the {@link #rows}, or -1. */
  public int position(EObject object) {
    return positions.getOrDefault(object, -1);
  }

  /** 1 if the rows ascend by this column, -1 if they descend, and otherwise 0. */
  public int direction(Column column) {
    return column.equals(sorted) ? descending ? -1 : 1 : 0;
  }

  public String filter() {
    return filter;
  }

  /** Catches up with the model. */
  public void refresh() {
    columns = sheet.columns();
    Map<EObject, Row> before = all;
    all = new LinkedHashMap<>();
    for (EObject object : sheet.objects()) {
      all.put(object, new Row(object, all.size()));
    }
    Column column = sorted;
    if (column != null && !columns.contains(column)) {
      sorted = null;
    }
    if (sorted == null && filter.isEmpty()) {
      show(List.copyOf(all.values()));
      return;
    }
    Stream<EObject> kept = rows.stream().map(Row::object).filter(all::containsKey);
    Stream<EObject> added = all.keySet().stream().filter(object -> !before.containsKey(object));
    show(Stream.concat(kept, added).map(all::get).toList());
  }

  /** Sorts by a column in a {@link #direction}; 0 gives the order of the model. */
  public void sort(Column column, int direction) {
    sorted = direction == 0 ? null : column;
    descending = direction < 0;
    arrange();
  }

  /** Keeps the rows that have all these words, or that satisfy a test like "capacity > 10". */
  public void filter(String text) {
    filter = text.strip();
    arrange();
  }

  private void arrange() {
    List<Row> passed = new ArrayList<>(all.values().stream().filter(test()).toList());
    Column column = sorted;
    if (column != null) {
      Comparator<Row> order;
      if (column.isNumeric()) {
        order = Comparator.comparingDouble(column::number);
      } else {
        Map<Row, String> keys = new HashMap<>();
        passed.forEach(row -> keys.put(row, natural(column.text(row))));
        order = Comparator.comparing(keys::get);
      }
      passed.sort(descending ? order.reversed() : order);
    }
    show(passed);
  }

  private void show(List<Row> shown) {
    rows = shown;
    positions = new IdentityHashMap<>();
    shown.forEach(row -> positions.put(row.object(), positions.size()));
  }

  /** A key by which a2 comes before a10. */
  private static String natural(String text) {
    return DIGITS
        .matcher(text.toLowerCase(Locale.ROOT))
        .replaceAll(run -> "0".repeat(Math.max(0, 12 - run.group().length())) + run.group());
  }

  private Predicate<Row> test() {
    Matcher comparison = COMPARISON.matcher(filter);
    if (comparison.matches()) {
      for (Column column : columns) {
        if (Words.key(column.title()).equals(Words.key(comparison.group(1)))) {
          return compare(column, comparison.group(2), comparison.group(3));
        }
      }
    }
    Predicate<Row> test = _ -> true;
    for (String word : filter.toLowerCase(Locale.ROOT).split("\\s+")) {
      double number = number(word);
      test =
          test.and(row ->
              word.isEmpty()
                  || columns.stream()
                      .anyMatch(column ->
                          column.isNumeric()
                              ? column.number(row) == number
                              : column.text(row).toLowerCase(Locale.ROOT).contains(word)));
    }
    return test;
  }

  private static Predicate<Row> compare(Column column, String operator, String operand) {
    double number = number(operand);
    return row -> {
      double value = column.number(row);
      double difference =
          column.isNumeric()
              ? value == number ? 0 : value - number
              : natural(column.text(row)).compareTo(natural(operand));
      return difference < 0 && operator.contains("<")
          || difference > 0 && operator.contains(">")
          || difference == 0 && operator.contains("=");
    };
  }

  private static double number(String text) {
    try {
      return Numbers.parse(text, Reading.Mark.POINT);
    } catch (Refusal e) {
      return Double.NaN;
    }
  }
}
