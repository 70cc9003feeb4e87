package org.hedgeway.ui.tables.internal.grid;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The selected cells: the same run of columns in any rows, and a cursor. */
public final class Range {
  private final BitSet rows = new BitSet();
  private int row;
  private int column;
  private int anchorRow;
  private int anchorColumn;
  private int firstColumn;
  private int lastColumn;
  private boolean wholeRows;

  /** The row of the cursor. */
  public int row() {
    return row;
  }

  /** The column of the cursor. */
  public int column() {
    return column;
  }

  public int[] rows() {
    return rows.stream().toArray();
  }

  public int firstRow() {
    return rows.isEmpty() ? row : rows.nextSetBit(0);
  }

  public int firstColumn() {
    return firstColumn;
  }

  public int lastColumn() {
    return lastColumn;
  }

  /** Whether rows were chosen rather than their cells, so that Delete removes them. */
  public boolean isWholeRows() {
    return wholeRows && !rows.isEmpty();
  }

  boolean hasRow(int index) {
    return rows.get(index);
  }

  boolean hasColumn(int index) {
    return index >= firstColumn && index <= lastColumn;
  }

  /** Selects one cell. */
  public void moveTo(int toRow, int toColumn) {
    anchorRow = toRow;
    anchorColumn = toColumn;
    extendTo(toRow, toColumn);
  }

  /** Selects the rectangle between the last cell moved to and this one. */
  void extendTo(int toRow, int toColumn) {
    row = toRow;
    column = toColumn;
    rows.clear();
    rows.set(Math.min(anchorRow, row), Math.max(anchorRow, row) + 1);
    span(Math.min(anchorColumn, column), Math.max(anchorColumn, column));
  }

  /** Adds a row to the selection or takes it out. */
  void toggle(int index) {
    rows.flip(index);
    row = index;
    anchorRow = index;
  }

  /** Selects other rows in the same columns. The cursor stays if it is in one of them. */
  public void choose(int[] indices) {
    rows.clear();
    IntStream.of(indices).forEach(rows::set);
    if (!rows.get(row)) {
      row = firstRow();
      anchorRow = row;
    }
  }

  /** Selects this run of columns in the same rows. */
  public void span(int first, int last) {
    firstColumn = first;
    lastColumn = last;
    column = Math.clamp(column, first, last);
    wholeRows = false;
  }

  /** Widens the selection to whole rows of this many columns. */
  public void widen(int columns) {
    span(0, Math.max(0, columns - 1));
    wholeRows = true;
  }

  /** Keeps it within a table that may have shrunk. */
  void confine(int rowCount, int columnCount) {
    int lastRow = Math.max(0, rowCount - 1);
    int last = Math.max(0, columnCount - 1);
    rows.clear(rowCount, Math.max(rowCount, rows.length()));
    row = Math.min(row, lastRow);
    anchorRow = Math.min(anchorRow, lastRow);
    column = Math.min(column, last);
    anchorColumn = Math.min(anchorColumn, last);
    firstColumn = Math.min(firstColumn, last);
    lastColumn = wholeRows ? last : Math.min(lastColumn, last);
  }
}
