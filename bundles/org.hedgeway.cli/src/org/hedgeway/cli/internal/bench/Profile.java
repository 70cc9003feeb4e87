package org.hedgeway.cli.internal.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hedgeway.cli.internal.output.Picture;
import org.hedgeway.cli.internal.output.Picture.Anchor;
import org.hedgeway.cli.internal.output.Picture.Pen;
import org.hedgeway.cli.internal.output.Text;

/**
 * The performance profile of Dolan and Moré, "Benchmarking optimization software with performance
 * profiles". With r(p, s) the time of s on the instance p over the least time on p, and infinite if
 * s did not finish, the curve of s is the share of instances with r(p, s) at most x.
 */
final class Profile {
  private static final int LEFT = 72;
  private static final int TOP = 52;
  private static final int WIDTH = 560;
  private static final int HEIGHT = 360;
  private static final int LEGEND_ROW = 24;
  private static final int CHARACTER = 9;
  private static final int MOST_TICKS = 10;
  private static final int FEW_DOUBLINGS = 3;

  /** The colours of Okabe and Ito, which the colour-blind can tell apart, and grey. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x999999
  };

  /** Curves often coincide, and dashes let the lower one show. */
  private static final float[][] DASHES = {{}, {9, 4}, {3, 3}, {12, 4, 3, 4}};

  private static final Pen GRID = new Pen(0xE2E2E2, 1, new float[0]);
  private static final Pen AXIS = new Pen(0x555555, 1, new float[0]);

  private final Picture picture;
  private final int instances;

  /** The horizontal axis runs from 1 to 2 to this power. */
  private final int doublings;

  private Profile(Picture picture, int instances, int doublings) {
    this.picture = picture;
    this.instances = instances;
    this.doublings = doublings;
  }

  /** A run that failed counts as one that did not finish. */
  static Picture of(String title, Standings standings) {
    List<Series> all = standings.all();
    List<double[]> ratios = all.stream().map(series -> ratios(series, standings)).toList();
    double widest = ratios.stream().flatMapToDouble(Arrays::stream).max().orElse(1);
    int label = all.stream().mapToInt(series -> series.label().length()).max().orElse(0);
    Picture picture =
        new Picture(
            LEFT + WIDTH + 90 + CHARACTER * label,
            TOP + Math.max(HEIGHT + 62, LEGEND_ROW * (all.size() + 1)));
    int count = standings.instances().size();
    Profile profile = new Profile(picture, count, (int) Math.floor(log2(1.1 * widest)) + 1);
    picture.text(LEFT, 30, title + ": " + Text.count(count, "instance"), 17, Anchor.START);
    profile.drawAxes();
    for (int i = 0; i < all.size(); i++) {
      Pen pen = new Pen(COLOURS[i % COLOURS.length], 2.25f, DASHES[i % DASHES.length]);
      profile.drawCurve(all.get(i).label(), ratios.get(i), pen);
      double y = TOP + 8 + LEGEND_ROW * i;
      picture.line("", pen, LEFT + WIDTH + 22, y, LEFT + WIDTH + 58, y);
      picture.text(LEFT + WIDTH + 66, y + 5, all.get(i).label(), 13, Anchor.START);
    }
    return picture;
  }

  /** The finite ones, in rising order. */
  private static double[] ratios(Series series, Standings standings) {
    List<Series> all = standings.all();
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (Run run : series.runs()) {
      if (Series.finished(run, all)) {
        double least =
            all.stream()
                .flatMap(rival -> rival.on(run.instance()).stream())
                .filter(rival -> Series.finished(rival, all))
                .mapToDouble(Run::seconds)
                .min()
                .orElseThrow();
        ratios.add(Math.max(run.seconds(), 1e-6) / Math.max(least, 1e-6));
      }
    }
    return ratios.build().sorted().toArray();
  }

  private void drawAxes() {
    for (int percent = 0; percent <= 100; percent += 20) {
      double y = y(percent / 100.0);
      picture.line("", GRID, LEFT, y, LEFT + WIDTH, y);
      picture.text(LEFT - 8, y + 4, percent + "%", 12, Anchor.END);
    }
    for (int power = 0; power <= doublings; power += Math.ceilDiv(doublings, MOST_TICKS)) {
      drawTick(Math.pow(2, power));
      if (doublings <= FEW_DOUBLINGS && power < doublings) {
        drawTick(1.25 * Math.pow(2, power));
        drawTick(1.5 * Math.pow(2, power));
      }
    }
    picture.line("", AXIS, LEFT, y(1), LEFT, y(0), LEFT + WIDTH, y(0));
    picture.text(
        LEFT + WIDTH / 2.0,
        y(0) + 44,
        "Time as a multiple of the fastest (logarithmic)",
        13,
        Anchor.MIDDLE);
    picture.text(20, y(0.5), "Instances finished within that time", 13, Anchor.UPRIGHT);
  }

  private void drawTick(double ratio) {
    String number = BigDecimal.valueOf(ratio).stripTrailingZeros().toPlainString();
    picture.line("", GRID, x(ratio), y(1), x(ratio), y(0));
    picture.text(x(ratio), y(0) + 18, number, 12, Anchor.MIDDLE);
  }

  private void drawCurve(String name, double[] ratios, Pen pen) {
    List<Double> points = new ArrayList<>();
    int finished = (int) Arrays.stream(ratios).filter(ratio -> ratio <= 1).count();
    points.addAll(List.of(x(1), y((double) finished / instances)));
    for (; finished < ratios.length; finished++) {
      points.addAll(List.of(x(ratios[finished]), y((double) finished / instances)));
      points.addAll(List.of(x(ratios[finished]), y((finished + 1.0) / instances)));
    }
    points.addAll(List.of((double) LEFT + WIDTH, y((double) finished / instances)));
    picture.line(name, pen, points.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private double x(double ratio) {
    return LEFT + WIDTH * log2(ratio) / doublings;
  }

  private static double y(double share) {
    return TOP + HEIGHT * (1 - share);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
