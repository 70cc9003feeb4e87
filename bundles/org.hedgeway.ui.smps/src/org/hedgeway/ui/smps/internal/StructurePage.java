package org.hedgeway.ui.smps.internal;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorSite;
import org.hedgeway.smps.internal.family.Core;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.Topic;

/** The block structure of a program: the entries of its core, beside its extensive form. */
final class StructurePage extends ProgramPage {
  private static final int MARGIN = 14;

  private @Nullable Canvas control;
  private @Nullable CorePicture core;
  private @Nullable TreePicture tree;

  StructurePage(StudyContext context) {
    super(context);
  }

  @Override
  public String title() {
    return "Structure";
  }

  @Override
  public void create(Composite parent, IEditorSite site) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 8, 0).spacing(0, 8).applyTo(page);
    Label caption = new Label(page, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .indent(8, 0)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(caption);
    Canvas canvas = new Canvas(page, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    control = canvas;
    canvas.addPaintListener(event -> paint(event.gc, canvas.getClientArea()));
    canvas.addListener(
        SWT.MouseMove,
        event ->
            canvas.setToolTipText(
                core instanceof CorePicture picture ? picture.describe(event.x, event.y) : ""));
    Palette.apply(canvas, canvas::redraw);
    Runnable update =
        () -> {
          core = null;
          tree = null;
          withCore(valid -> show(valid, caption), why -> say(caption, why));
          canvas.redraw();
        };
    context.listen(page, update, Topic.PROBLEM);
    update.run();
  }

  private void show(Core valid, Label caption) {
    Program program = valid.program();
    Branching branching = Branching.of(valid);
    core = new CorePicture(valid);
    tree = new TreePicture(valid, branching);
    int integers = program.getIntegers().length;
    say(
        caption,
        "%s over %s and %s. The core has %s%s and %s."
            .formatted(
                program.isMaximise() ? "Maximise" : "Minimise",
                Listing.count(valid.stages(), "stage"),
                branching.scenarios(),
                Listing.count(program.getColumnNames().length, "column"),
                integers == 0 ? "" : " (" + Listing.count(integers, "integer") + ")",
                Listing.count(program.getRowNames().length, "row")));
  }

  private void paint(GC gc, Rectangle area) {
    gc.setBackground(Palette.BACKGROUND.color());
    gc.fillRectangle(area);
    int line = gc.getFontMetrics().getHeight();
    int top = MARGIN / 2 + line + 6;
    int height = area.height - top - line - MARGIN;
    int left = (area.width - 4 * MARGIN) * 3 / 5;
    Rectangle first = new Rectangle(MARGIN, top, left, height);
    Rectangle second =
        new Rectangle(3 * MARGIN + left, top, area.width - 4 * MARGIN - left, height);
    if (core instanceof CorePicture matrix
        && tree instanceof TreePicture form
        && height > 3 * line
        && second.width > 3 * line) {
      gc.setForeground(Palette.TEXT.color());
      gc.drawString("The core", first.x, MARGIN / 2, true);
      gc.drawString("The extensive form, in outline", second.x, MARGIN / 2, true);
      matrix.paint(gc, first);
      form.paint(gc, second);
      int y = top + height + MARGIN / 2;
      key(gc, key(gc, first.x, y, Palette.ACCENT, "certain"), y, Palette.CONTRAST, "random");
      key(
          gc,
          key(gc, second.x, y, Palette.ACCENT, "a node"),
          y,
          Palette.LINE,
          "links to ancestors");
    }
  }

  /** Draws one entry of the legend, and returns where the next starts. */
  private static int key(GC gc, int x, int y, Palette color, String text) {
    int line = gc.getFontMetrics().getHeight();
    gc.setBackground(color.color());
    gc.fillRectangle(x, y + line / 4, line / 2 + 1, line / 2 + 1);
    gc.setForeground(Palette.MUTED_TEXT.color());
    gc.drawString(text, x + line, y, true);
    return x + 2 * line + gc.stringExtent(text).x;
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(control).setFocus();
  }
}
