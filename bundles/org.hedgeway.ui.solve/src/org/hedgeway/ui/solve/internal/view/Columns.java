package org.hedgeway.ui.solve.internal.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.hedgeway.ui.Palette;

/** A table whose columns share its width. */
final class Columns<T> {
  private static final int WIDEST_NUMBER = 170;

  private final Class<T> type;
  private final Composite holder;
  private final TableColumnLayout layout = new TableColumnLayout();
  private final TableViewer viewer;
  private Function<T, Optional<Palette>> tone = _ -> Optional.empty();
  private Predicate<T> bold = _ -> false;

  Columns(Composite parent, Class<T> type, int style) {
    this.type = type;
    holder = new Composite(parent, SWT.NONE);
    holder.setLayout(layout);
    viewer = new TableViewer(holder, style | SWT.FULL_SELECTION);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setHeaderVisible(true);
    ColumnViewerToolTipSupport.enableFor(viewer);
  }

  Composite control() {
    return holder;
  }

  TableViewer viewer() {
    return viewer;
  }

  /** Says which rows have a colour of their own, and which are bold. */
  void style(Function<T, Optional<Palette>> rowTone, Predicate<T> rowIsBold) {
    tone = rowTone;
    bold = rowIsBold;
    Palette.apply(holder, viewer::refresh);
  }

  /** Adds a column of this width, in points. Columns of words share the width that is left. */
  TableColumn add(String title, int alignment, int width, Function<T, String> text) {
    TableViewerColumn column = new TableViewerColumn(viewer, alignment);
    column.getColumn().setText(LegacyActionTools.escapeMnemonics(title));
    layout.setColumnData(
        column.getColumn(), new ColumnWeightData(alignment == SWT.RIGHT ? 0 : width, width));
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(@Nullable Object row) {
            return text.apply(type.cast(row));
          }

          @Override
          public @Nullable String getToolTipText(@Nullable Object row) {
            return getText(row).length() > width / 8 ? getText(row) : null;
          }

          @Override
          public @Nullable Color getForeground(@Nullable Object row) {
            Optional<Palette> own = tone.apply(type.cast(row));
            return own.isPresent() ? own.get().color() : null;
          }

          @Override
          public @Nullable Font getFont(@Nullable Object row) {
            return bold.test(type.cast(row))
                ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                : null;
          }
        });
    return column.getColumn();
  }

  /** Makes a column of numbers as wide as its title and this text need. */
  void fit(TableColumn column, String widest) {
    GC gc = new GC(holder);
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    int width = Math.max(gc.stringExtent(widest).x, gc.stringExtent(column.getText()).x) + 16;
    gc.dispose();
    layout.setColumnData(column, new ColumnWeightData(0, Math.min(width, WIDEST_NUMBER)));
    holder.layout();
  }

  /** The selected rows, from the top. */
  List<T> selection() {
    return Stream.of(viewer.getStructuredSelection().toArray()).map(type::cast).toList();
  }
}
