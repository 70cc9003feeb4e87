package org.hedgeway.ui.diagram.internal.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.ui.diagram.internal.paint.Surface.Pen;
import org.hedgeway.ui.diagram.internal.scene.Curve;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Scene.Design;
import org.hedgeway.ui.diagram.internal.scene.Scene.Kind;
import org.hedgeway.ui.diagram.internal.scene.Scene.Link;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Usage.Difference;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** Explains the lines that occur in a scene, in rows of samples. */
public final class Legend {
  private static final double SAMPLE = 36;
  private static final double RAMP = 72;
  private static final double GAP = 5;
  private static final double APART = 16;

  private record Entry(
      String before, double width, BiConsumer<Surface, Spot> sample, String after) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Inks inks;
  private final @Nullable Design design;

  public Legend(Scene scene, Inks inks) {
    this.inks = inks;
    Design shown = scene.design();
    design = shown;
    if (shown != null) {
      explain(shown);
    }
    for (Kind kind : Kind.values()) {
      if (scene.links().stream().anyMatch(link -> link.kind() == kind)) {
        String name = kind.name().toLowerCase(Locale.ROOT);
        add(kind, false, null, shown != null && kind == Kind.CANDIDATE ? "not opened" : name);
      }
    }
    if (scene.links().stream().anyMatch(Link::twoWay)) {
      add(Kind.CANDIDATE, true, null, "two-way");
    }
  }

  private void explain(Design shown) {
    if (shown.largestFlow() > 0) {
      entries.add(new Entry("Load 0", RAMP, this::paintRamp, "100%"));
      entries.add(new Entry("Flow 0", SAMPLE, this::paintWedge, Words.number(shown.largestFlow())));
    } else {
      add(Kind.CANDIDATE, false, new Usage(true, Double.NaN, 1, Difference.NONE), "open");
    }
    String compared = shown.compared();
    if (compared != null) {
      add(
          Kind.CANDIDATE,
          false,
          new Usage(true, 0, 1, Difference.ONLY_SHOWN),
          "only in " + Words.brief(shown.name()));
      add(
          Kind.CANDIDATE,
          false,
          new Usage(false, 0, 1, Difference.ONLY_COMPARED),
          "only in " + Words.brief(compared));
    }
  }

  private void add(Kind kind, boolean twoWay, @Nullable Usage usage, String name) {
    LinkLook look = LinkLook.of(kind, twoWay, usage, design, 1, inks);
    entries.add(
        new Entry(
            "",
            SAMPLE,
            (surface, at) -> {
              Curve line = Curve.between(at, at.plus(new Spot(SAMPLE, 0)), 0, 0);
              look.paint(surface, line, line.bounds());
            },
            name));
  }

  private void paintRamp(Surface surface, Spot start) {
    for (int x = 0; x < RAMP; x += 2) {
      surface.line(
          List.of(start.plus(new Spot(x, 0)), start.plus(new Spot(x + 3, 0))),
          new Pen(inks.load(x / (RAMP - 2)), 10));
    }
  }

  private void paintWedge(Surface surface, Spot start) {
    double thin = LinkLook.THINNEST_OPEN / 2;
    double wide = LinkLook.WIDEST_OPEN / 2;
    surface.polygon(
        Stream.of(
                new Spot(0, -thin),
                new Spot(SAMPLE, -wide),
                new Spot(SAMPLE, wide),
                new Spot(0, thin))
            .map(start::plus)
            .toList(),
        inks.quiet());
  }

  /** The height of the rows, if they may be this wide. */
  public double height(Function<String, Spot> measure, double width) {
    List<Spot> corners = corners(measure, width);
    return corners.isEmpty() ? 0 : corners.getLast().y() + measure.apply("M").y();
  }

  public void paint(Surface surface, Spot origin, double width) {
    List<Spot> corners = corners(surface::measure, width);
    double middle = surface.measure("M").y() / 2;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Spot at = origin.plus(corners.get(i));
      if (!entry.before().isEmpty()) {
        surface.text(entry.before(), at, inks.quiet());
        at = at.plus(new Spot(surface.measure(entry.before()).x() + GAP, 0));
      }
      entry.sample().accept(surface, at.plus(new Spot(0, middle)));
      surface.text(entry.after(), at.plus(new Spot(entry.width() + GAP, 0)), inks.quiet());
    }
  }

  private List<Spot> corners(Function<String, Spot> measure, double width) {
    List<Spot> corners = new ArrayList<>();
    Spot next = Spot.ZERO;
    for (Entry entry : entries) {
      double needed = measure.apply(entry.before() + entry.after()).x() + entry.width() + 2 * GAP;
      if (next.x() > 0 && next.x() + needed > width) {
        next = new Spot(0, next.y() + measure.apply("M").y() + GAP);
      }
      corners.add(next);
      next = next.plus(new Spot(needed + APART, 0));
    }
    return corners;
  }
}
