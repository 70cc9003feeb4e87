package org.hedgeway.ui.smps.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.ui.smps.internal.Listing.Amounts;
import org.hedgeway.ui.smps.internal.Listing.Words;
import org.hedgeway.ui.tables.internal.grid.GridModel;
import org.hedgeway.ui.tables.internal.grid.Range;
import org.hedgeway.ui.tables.internal.sheet.Numbers;
import org.hedgeway.ui.tables.internal.sheet.Reading;
import org.hedgeway.ui.tables.internal.sheet.Refusal;

/** A listing for a grid: filtered by its first column, sorted by any, and never edited. */
final class ListingModel implements GridModel {
  /** A longer text may be cut off in its cell. */
  private static final int LONG_TEXT = 30;

  private Listing listing = Listing.empty("");
  private String filter = "";
  private String sortedBy = "";
  private int direction;
  private int[] order = {};
  private Runnable sorted = () -> {};

  void onSort(Runnable listener) {
    sorted = listener;
  }

  void show(Listing next) {
    listing = next;
    arrange();
  }

  void filter(String text) {
    filter = text.strip().toLowerCase(Locale.ROOT);
    arrange();
  }

  private void arrange() {
    order =
        IntStream.range(0, listing.rows())
            .filter(row ->
                filter.isEmpty()
                    || listing.fields().getFirst() instanceof Words names
                        && names.text().apply(row).toLowerCase(Locale.ROOT).contains(filter))
            .toArray();
    listing.fields().stream()
        .filter(field -> direction != 0 && field.title().equals(sortedBy))
        .findFirst()
        .ifPresent(this::sortBy);
  }

  private void sortBy(Listing.Field field) {
    int[] rows = order;
    Comparator<Integer> rising =
        switch (field) {
          case Words words -> {
            List<String> keys = IntStream.of(rows).mapToObj(words.text()).toList();
            yield Comparator.comparing(keys::get, String.CASE_INSENSITIVE_ORDER);
          }
          case Amounts amounts -> {
            double[] keys = IntStream.of(rows).mapToDouble(amounts.value()).toArray();
            yield Comparator.comparingDouble(i -> keys[i]);
          }
        };
    order =
        IntStream.range(0, rows.length)
            .boxed()
            .sorted(direction > 0 ? rising : rising.reversed())
            .mapToInt(i -> rows[i])
            .toArray();
  }

  @Override
  public void sort(int column) {
    String title = listing.fields().get(column).title();
    direction = !title.equals(sortedBy) || direction == 0 ? 1 : direction == 1 ? -1 : 0;
    sortedBy = title;
    arrange();
    sorted.run();
  }

  @Override
  public int rows() {
    return order.length;
  }

  @Override
  public int columns() {
    return listing.fields().size();
  }

  @Override
  public Heading heading(int column) {
    Listing.Field field = listing.fields().get(column);
    String title = field.title();
    return new Heading(
        title, title, field instanceof Amounts, title.equals(sortedBy) ? direction : 0);
  }

  @Override
  public Cell cell(int row, int column) {
    if (listing.fields().get(column) instanceof Amounts amounts) {
      return new Cell(
          shown(amounts.value().applyAsDouble(order[row])), true, false, Optional.empty());
    }
    return new Cell(text(row, column), false, false, Optional.empty());
  }

  /** A number as a cell shows it. */
  static String shown(double value) {
    if (Double.isFinite(value)) {
      return Numbers.rounded(value);
    }
    return Double.isNaN(value) ? "" : value > 0 ? "∞" : "-∞";
  }

  @Override
  public String text(int row, int column) {
    return switch (listing.fields().get(column)) {
      case Words words -> words.text().apply(order[row]);
      case Amounts amounts -> {
        double value = amounts.value().applyAsDouble(order[row]);
        yield Double.isFinite(value) ? Numbers.exact(value) : shown(value);
      }
    };
  }

  @Override
  public String help(int row, int column) {
    return row < 0
        ? heading(column).text()
        : text(row, column).length() > LONG_TEXT ? text(row, column) : "";
  }

  @Override
  public Object identity(int row, int column) {
    return List.of(order[row], column);
  }

  @Override
  public List<String> choices(int row, int column) {
    return List.of();
  }

  @Override
  public String emptyText() {
    return listing.rows() == 0 ? listing.caption() : "No name has this text in it.";
  }

  @Override
  public void enter(int row, int column, String text, Reading reading) {
    if (!text.equals(text(row, column))) {
      throw readOnly();
    }
  }

  @Override
  public void paste(Range selection, List<List<String>> block, Reading reading) {
    throw readOnly();
  }

  @Override
  public void clear(Range selection) {
    throw readOnly();
  }

  private static Refusal readOnly() {
    return new Refusal(
        "These numbers cannot be changed here. Edit the SMPS files and open them again.");
  }
}
