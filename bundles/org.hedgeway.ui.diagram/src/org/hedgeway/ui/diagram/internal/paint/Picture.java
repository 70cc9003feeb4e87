package org.hedgeway.ui.diagram.internal.paint;

import java.util.Set;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Transform;
import org.hedgeway.ui.diagram.internal.scene.AutoLayout;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Drawing;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Scene.Design;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** A whole diagram with its caption and legend, in the light colours, as it goes into a file. */
public final class Picture {
  private static final double MARGIN = 24;
  private static final double LONGEST_SIDE = 4000;
  private static final double NARROWEST = 480;

  /** A bitmap is made at twice the size if it then has no more pixels than this. */
  private static final double MOST_PIXELS = 16e6;

  private final Inks inks = Inks.of(false);
  private final TextSizes sizes;
  private final Drawing drawing;
  private final Legend legend;
  private final String caption;
  private final Spot footer;
  private final Box page;

  /** The scene at this zoom, unless its nodes would be crowded or it would be too large. */
  public Picture(Scene scene, double scale, TextSizes sizes) {
    this.sizes = sizes;
    Box extent = scene.extent();
    drawing =
        new Drawing(
            scene,
            Math.min(
                Math.max(scale, AutoLayout.EDGE / scene.spacing()),
                LONGEST_SIDE / Math.max(extent.width(), extent.height())),
            sizes::of);
    legend = new Legend(scene, inks);
    Design design = scene.design();
    caption =
        design == null
            ? ""
            : design.name() + ": " + design.view() + (design.stale() ? ". " + Design.STALE : "");
    Box bounds = drawing.bounds();
    double width = Math.max(bounds.width(), Math.max(NARROWEST, sizes.of(caption).x()));
    footer = new Spot(bounds.centre().x() - width / 2, bounds.bottom() + MARGIN);
    double bottom = footer.y() + captionHeight() + legend.height(sizes::of, width);
    page = new Box(footer.x(), bounds.top(), footer.x() + width, bottom).grown(MARGIN);
  }

  private double captionHeight() {
    return caption.isEmpty() ? 0 : 1.5 * sizes.of(caption).y();
  }

  public String svg() {
    SvgSurface surface = new SvgSurface(page, sizes::of);
    paint(surface);
    return surface.document();
  }

  public ImageData bitmap() {
    int density = 4 * page.width() * page.height() <= MOST_PIXELS ? 2 : 1;
    Device device = sizes.font().getDevice();
    Image image = new Image(device, density * (int) page.width(), density * (int) page.height());
    GC gc = new GC(image);
    Transform transform = new Transform(device, density, 0, 0, density, 0, 0);
    try {
      gc.setTransform(transform);
      paint(new GcSurface(gc, page.corner(), sizes));
      return image.getImageData();
    } finally {
      transform.dispose();
      gc.dispose();
      image.dispose();
    }
  }

  private void paint(Surface surface) {
    surface.plate(page.grown(MARGIN), inks.paper(), 1);
    new Painter(drawing, inks, Set.of()).paint(surface, page);
    if (!caption.isEmpty()) {
      surface.text(caption, footer, inks.text());
    }
    legend.paint(surface, footer.plus(new Spot(0, captionHeight())), page.width() - 2 * MARGIN);
  }
}
