package org.hedgeway.ui.tables.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.tables.internal.sheet.Refusal;

/** The reason for a refusal, right beside the cell, with a link for each way out. */
final class Notice {
  private static final int WIDEST = 440;

  private final Composite box;
  private final Label reason;
  private final Link offers;
  private List<Runnable> choices = List.of();

  Notice(Composite grid) {
    box = new Composite(grid, SWT.NO_FOCUS);
    box.setVisible(false);
    GridLayoutFactory.fillDefaults().margins(10, 7).spacing(0, 5).applyTo(box);
    reason = new Label(box, SWT.WRAP);
    offers = new Link(box, SWT.WRAP);
    box.addPaintListener(event -> {
      event.gc.setForeground(Palette.ERROR.color());
      event.gc.drawRectangle(0, 0, box.getSize().x - 1, box.getSize().y - 1);
    });
    offers.addListener(SWT.Selection, event -> choose(Integer.parseInt(event.text)));
    for (Control control : List.of(box, reason, offers)) {
      Palette.apply(
          control,
          () -> {
            control.setBackground(Palette.SURFACE.color());
            control.setForeground(Palette.TEXT.color());
            offers.setLinkForeground(Palette.ACCENT.color());
          });
    }
  }

  void show(Refusal refusal, Rectangle cell, Consumer<Refusal.Offer> chosen) {
    reason.setText(LegacyActionTools.escapeMnemonics(refusal.getMessage()));
    List<String> links = new ArrayList<>();
    choices = new ArrayList<>();
    for (Refusal.Offer offer : refusal.offers()) {
      choices.add(() -> chosen.accept(offer));
      links.add(
          "<a href=\"%d\">%s</a>  Alt+%d".formatted(links.size(), offer.label(), links.size() + 1));
    }
    offers.setText(String.join("\n", links));
    offers.setVisible(!links.isEmpty());
    Rectangle area = box.getParent().getClientArea();
    int room = Math.max(40, Math.min(WIDEST, area.width - 24));
    for (Control control : List.of(reason, offers)) {
      int width = Math.min(room, control.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
      GridDataFactory.fillDefaults()
          .hint(width, SWT.DEFAULT)
          .exclude(control == offers && links.isEmpty())
          .applyTo(control);
    }
    box.setBounds(beside(cell, box.computeSize(SWT.DEFAULT, SWT.DEFAULT, true), area));
    box.layout();
    box.moveAbove(null);
    box.setVisible(true);
  }

  /** Below a cell, or above it if only there is room, and as far inside the area as can be. */
  static Rectangle beside(Rectangle cell, Point size, Rectangle area) {
    int below = cell.y + cell.height;
    int y = below + size.y > area.height && cell.y >= size.y ? cell.y - size.y : below;
    return new Rectangle(Math.max(0, Math.min(cell.x, area.width - size.x)), y, size.x, size.y);
  }

  /** Takes the way out whose key this is, and tells whether there was one. */
  boolean key(Event event) {
    int index = event.keyCode - '1';
    boolean taken = isShown() && event.stateMask == SWT.ALT && index >= 0 && index < choices.size();
    if (taken) {
      choose(index);
    }
    return taken;
  }

  private void choose(int index) {
    choices.get(index).run();
  }

  boolean isShown() {
    return box.getVisible();
  }

  void hide() {
    box.setVisible(false);
  }
}
