package org.hedgeway.ui.diagram.internal.paint;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** Measures texts in one font, and remembers the answers. */
public final class TextSizes implements AutoCloseable {
  private static final int REMEMBERED = 50_000;

  private final Map<String, Spot> sizes = new HashMap<>();
  private final Image image;
  private final GC gc;

  public TextSizes(Font font) {
    image = new Image(font.getDevice(), 1, 1);
    gc = new GC(image);
    gc.setFont(font);
  }

  public Font font() {
    return gc.getFont();
  }

  /** The width and height. */
  public Spot of(String text) {
    if (sizes.size() > REMEMBERED) {
      sizes.clear();
    }
    return sizes.computeIfAbsent(
        text,
        _ -> {
          Point size = gc.textExtent(text, SWT.DRAW_TRANSPARENT);
          return new Spot(size.x, size.y);
        });
  }

  @Override
  public void close() {
    gc.dispose();
    image.dispose();
  }
}
