package org.hedgeway.ui.diagram.internal.paint;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.graphics.Transform;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/**
 * The painted view, kept as an image. When the view is panned, the image is shifted and only the
 * strips that came into sight are painted, so the cost of a frame hardly depends on the network.
 */
public final class Backdrop implements AutoCloseable {
  private static final boolean GTK = SWT.getPlatform().startsWith("gtk");

  private final TextSizes sizes;
  private @Nullable Image front;
  private @Nullable Image back;
  private Box view = new Box(0, 0, 0, 0);
  private boolean valid;

  public Backdrop(TextSizes sizes) {
    this.sizes = sizes;
  }

  /** Has the next frame painted afresh. */
  public void invalidate() {
    valid = false;
  }

  /**
   * Shows a view.
   *
   * @param wanted in whole pixels
   * @param painter fills an area of a surface completely
   */
  public void show(GC screen, Box wanted, BiConsumer<Surface, Box> painter) {
    if (wanted.width() != view.width() || wanted.height() != view.height()) {
      close();
    }
    Image image = front;
    if (image == null || !valid || !wanted.equals(view)) {
      Image spare = back;
      Image next =
          spare != null
              ? spare
              : blank(screen.getDevice(), (int) wanted.width(), (int) wanted.height());
      back = image;
      front = next;
      fill(next, valid && wanted.meets(view) ? image : null, wanted, painter);
      image = next;
      view = wanted;
      valid = true;
    }
    copy(image, screen, Spot.ZERO);
  }

  /**
   * With GTK, an image made from a size lives in the X server, which draws smooth lines several
   * times more slowly. One made from data stays in this process.
   */
  private static Image blank(Device device, int width, int height) {
    if (!GTK) {
      return new Image(device, width, height);
    }
    PaletteData palette = new PaletteData(0xFF0000, 0xFF00, 0xFF);
    return new Image(
        device,
        (ImageDataProvider)
            zoom -> new ImageData(width * zoom / 100, height * zoom / 100, 24, palette));
  }

  /**
   * With GTK, drawImage first converts every pixel to Java data. Filling with a pattern does not.
   */
  private void copy(Image image, GC target, Spot corner) {
    if (!GTK) {
      target.drawImage(image, (int) corner.x(), (int) corner.y());
      return;
    }
    Pattern pattern = new Pattern(target.getDevice(), image);
    Transform shift =
        new Transform(target.getDevice(), 1, 0, 0, 1, (int) corner.x(), (int) corner.y());
    try {
      target.setTransform(shift);
      target.setBackgroundPattern(pattern);
      target.fillRectangle(0, 0, (int) view.width(), (int) view.height());
    } finally {
      target.setBackgroundPattern(null);
      target.setTransform(null);
      shift.dispose();
      pattern.dispose();
    }
  }

  private void fill(
      Image image, @Nullable Image earlier, Box wanted, BiConsumer<Surface, Box> painter) {
    GC gc = new GC(image);
    try {
      if (earlier != null) {
        copy(earlier, gc, view.corner().minus(wanted.corner()));
      }
      Surface surface = new GcSurface(gc, wanted.corner(), sizes);
      for (Box area : earlier == null ? List.of(wanted) : uncovered(wanted)) {
        if (area.width() > 0 && area.height() > 0) {
          Spot corner = area.corner().minus(wanted.corner());
          gc.setClipping(
              (int) corner.x(), (int) corner.y(), (int) area.width(), (int) area.height());
          painter.accept(surface, area);
        }
      }
    } finally {
      gc.dispose();
    }
  }

  /** The strips on the four sides. Those where nothing came into sight have no area. */
  private List<Box> uncovered(Box wanted) {
    return List.of(
        new Box(wanted.left(), wanted.top(), view.left(), wanted.bottom()),
        new Box(view.right(), wanted.top(), wanted.right(), wanted.bottom()),
        new Box(wanted.left(), wanted.top(), wanted.right(), view.top()),
        new Box(wanted.left(), view.bottom(), wanted.right(), wanted.bottom()));
  }

  @Override
  public void close() {
    if (front instanceof Image image) {
      image.dispose();
    }
    if (back instanceof Image image) {
      image.dispose();
    }
    front = null;
    back = null;
  }
}
