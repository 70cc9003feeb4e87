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
import org.hedgeway.ui.diagram.internal.scene.Scene.Mark;
import org.hedgeway.ui.diagram.internal.scene.Shape;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Usage.Difference;
import org.hedgeway.ui.diagram.internal.scene.Vocabulary;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** Explains the lines and marks that occur in a scene, in rows of samples. */
public final class Legend {
  private static final double SAMPLE = 36;
  private static final double MARK = 20;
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
    Vocabulary words = scene.vocabulary();
    List<Mark> marks = scene.marks();
    boolean squares = scene.places().values().stream().anyMatch(place -> place.mark() != null);
    Shape shape = squares ? Shape.SQUARE : Shape.DIAMOND;
    for (Shape each : Shape.values()) {
      if (words.shapes().get(each) instanceof String name && !scene.places().isEmpty()) {
        boolean decided = each != Shape.DISC && !words.mark().isEmpty();
        add(new Mark(each, decided ? Kind.CANDIDATE : Kind.PLAIN, null), name);
      }
    }
    BiConsumer<Usage, String> decision =
        words.mark().isEmpty()
            ? (usage, name) -> add(Kind.CANDIDATE, false, usage, name)
            : (usage, name) -> add(new Mark(shape, Kind.CANDIDATE, usage), name);
    if (shown != null) {
      explain(shown, words, decision);
    }
    for (Kind kind : Kind.values()) {
      String name = kind.name().toLowerCase(Locale.ROOT);
      if (marks.stream().anyMatch(mark -> mark.kind() == kind && !isChosen(mark))) {
        explain(shape, kind, name, words);
      }
      if (scene.links().stream()
          .anyMatch(link -> link.kind() == kind && link.isEditable() && !isInUse(link))) {
        add(
            kind,
            false,
            null,
            switch (kind) {
              case CANDIDATE -> shown == null ? name : "not opened";
              case PLAIN -> (shown == null ? "" : "unused ") + words.plain();
              case JOURNEY -> words.journey();
              case EXISTING, FORBIDDEN, LATER -> name;
            });
      }
    }
    if (scene.links().stream().anyMatch(link -> link.twoWay() && link.isEditable())) {
      add(Kind.CANDIDATE, true, null, "two-way");
    }
  }

  private static boolean isChosen(Mark mark) {
    return mark.kind() == Kind.CANDIDATE && mark.usage() instanceof Usage usage && usage.open();
  }

  /** Whether a plain line has the look of its flow in place of its own. */
  private static boolean isInUse(Link link) {
    return link.kind() == Kind.PLAIN && link.usage() instanceof Usage usage && usage.open();
  }

  /** Explains a kind of mark, unless the legend of the shapes has done so. */
  private void explain(Shape shape, Kind kind, String name, Vocabulary words) {
    boolean open = kind == Kind.EXISTING || kind == Kind.LATER;
    Mark mark =
        new Mark(shape, kind, design == null ? null : new Usage(open, 0, 1, Difference.NONE));
    if (kind == Kind.LATER) {
      add(mark, "opened later");
    } else if (kind == Kind.CANDIDATE && design != null) {
      add(mark, "not " + words.chosen());
    } else if (kind != Kind.PLAIN && (kind != Kind.CANDIDATE || words.shapes().isEmpty())) {
      add(mark, name + " " + words.mark());
    }
  }

  /** Explains a run. The samples of its decisions are lines or marks, as the family draws them. */
  private void explain(Design shown, Vocabulary words, BiConsumer<Usage, String> decision) {
    Vocabulary.Scales scales = words.scales();
    if (shown.largestFlow() > 0) {
      String most =
          scales.shares() ? Words.percent(shown.largestFlow()) : Words.number(shown.largestFlow());
      if (!scales.colour().isEmpty()) {
        String full = scales.shares() ? most : "100%";
        entries.add(new Entry(scales.colour() + " 0", RAMP, this::paintRamp, full));
      }
      if (!scales.width().isEmpty()) {
        entries.add(new Entry(scales.width() + " 0", SAMPLE, this::paintWedge, most));
      }
    }
    if (shown.largestFlow() == 0 || scales.width().isEmpty() || !words.mark().isEmpty()) {
      String name = (words.chosen() + " " + words.mark()).strip();
      decision.accept(new Usage(true, Double.NaN, 1, Difference.NONE), name);
    }
    String compared = shown.compared();
    if (compared != null) {
      decision.accept(
          new Usage(true, 0, 1, Difference.ONLY_SHOWN), "only in " + Words.brief(shown.name()));
      decision.accept(
          new Usage(false, 0, 1, Difference.ONLY_COMPARED), "only in " + Words.brief(compared));
    }
  }

  private void add(Mark mark, String name) {
    double radius = mark.shape() == Shape.DIAMOND ? 5 : 6;
    MarkLook look = new MarkLook(mark, design instanceof Design shown && shown.stale(), inks);
    entries.add(
        new Entry(
            "",
            MARK,
            (surface, at) -> look.paint(surface, at.plus(new Spot(MARK / 2, 0)), radius, false),
            name));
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
