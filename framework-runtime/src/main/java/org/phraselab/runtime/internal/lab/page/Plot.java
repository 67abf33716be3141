package org.phraselab.runtime.internal.lab.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.phraselab.runtime.internal.lab.compare.Decimals;

/**
 * Lines and points on two axes.
 *
 * @param ringMeans what the legend says of the ringed points; empty if there are none
 * @param level a value to draw right across, such as the baseline's score
 */
public record Plot(
    String caption, Axis x, Axis y, List<Series> series, String ringMeans, Optional<Level> level) {
  private static final double LEFT = 54;
  private static final double RIGHT = 384;
  private static final double TOP = 14;
  private static final double BOTTOM = 204;
  private static final double LONGEST_TICK = 130;
  private static final int SLANT = -35;
  private static final int MOST_DOTS = 60;

  /**
   * Points that belong together.
   *
   * @param joined whether a line joins them, in the order given
   */
  public record Series(String name, boolean joined, List<Dot> points) {}

  /**
   * One point.
   *
   * @param text to write beside it if there is room, or empty
   */
  public record Dot(double x, double y, String text, boolean ringed) {
    /** A point with no text and no ring. */
    public Dot(double x, double y) {
      this(x, y, "", false);
    }
  }

  /** A named value on the y axis. */
  public record Level(String name, double y) {}

  /** The x of every point. */
  public static DoubleStream xValues(List<Series> series) {
    return series.stream().flatMap(one -> one.points().stream()).mapToDouble(Dot::x);
  }

  /** The y of every point. */
  public static DoubleStream yValues(List<Series> series) {
    return series.stream().flatMap(one -> one.points().stream()).mapToDouble(Dot::y);
  }

  /** Draws it, with its legend. */
  public Drawing draw() {
    Canvas canvas = new Canvas();
    drawYAxis(canvas);
    Legend legend = new Legend(canvas, drawXAxis(canvas) + 3);
    Pen dashed = Pen.INK.opened();
    level.ifPresent(at -> canvas.line(dashed, 1, LEFT, yOf(at.y()), RIGHT, yOf(at.y())));
    for (int number = 0; number < series.size(); number++) {
      drawSeries(canvas, series.get(number), Pen.series(number));
      legend.add(Pen.series(number), series.get(number).name());
    }
    drawTexts(canvas);
    level.ifPresent(
        at ->
            legend.add(
                (atX, atY) -> canvas.line(dashed, 1, atX - 7, atY, atX + 7, atY), at.name()));
    if (series.stream().flatMap(one -> one.points().stream()).anyMatch(Dot::ringed)) {
      legend.add((atX, atY) -> canvas.ring(atX, atY, 5, Pen.INK), ringMeans);
    }
    return canvas.finish(caption, Canvas.WIDTH, legend.bottom());
  }

  private void drawYAxis(Canvas canvas) {
    for (Axis.Tick tick : y.ticks()) {
      double at = yOf(tick.value());
      canvas.line(Pen.RULE, 1, LEFT, at, RIGHT, at);
      canvas.text(LEFT - 5, at + 4, Canvas.Anchor.END, Pen.SOFT, tick.text());
    }
    canvas.turnedText(10, (TOP + BOTTOM) / 2, -90, Canvas.Anchor.MIDDLE, Pen.SOFT, y.title());
  }

  /** Names that would collide are slanted, and numbers left out. Gives the y of the lower edge. */
  private double drawXAxis(Canvas canvas) {
    double widest = x.ticks().stream().mapToDouble(t -> Canvas.width(t.text())).max().orElse(0);
    boolean slanted = x.scale() == Axis.Scale.NAMES && widest * x.ticks().size() > RIGHT - LEFT;
    double free = 0;
    for (Axis.Tick tick : x.ticks()) {
      double at = xOf(tick.value());
      double half = slanted ? 5 : Canvas.width(tick.text()) / 2;
      canvas.line(Pen.SOFT, 1, at, BOTTOM, at, BOTTOM + 4);
      if (at - half < free) {
        continue;
      }
      free = at + half + (x.scale() == Axis.Scale.NAMES ? 0 : 4);
      if (slanted) {
        List<String> lines = Canvas.wrap(tick.text(), Math.min(LONGEST_TICK, at / 0.82));
        String text = lines.get(0) + (lines.size() > 1 ? "…" : "");
        canvas.turnedText(at + 3, BOTTOM + 14, SLANT, Canvas.Anchor.END, Pen.SOFT, text);
      } else {
        double middle = Math.min(at, Canvas.WIDTH - half);
        canvas.text(middle, BOTTOM + 17, Canvas.Anchor.MIDDLE, Pen.SOFT, tick.text());
      }
    }
    double title = BOTTOM + 34 + (slanted ? 0.55 * Math.min(widest, LONGEST_TICK) : 0);
    canvas.text((LEFT + RIGHT) / 2, title, Canvas.Anchor.MIDDLE, Pen.SOFT, x.title());
    return title;
  }

  private void drawSeries(Canvas canvas, Series one, Pen pen) {
    List<Dot> points = one.points().stream().filter(point -> Double.isFinite(point.y())).toList();
    if (one.joined() && points.size() > 1) {
      canvas.line(
          pen,
          1.5,
          points.stream().flatMapToDouble(p -> DoubleStream.of(xOf(p.x()), yOf(p.y()))).toArray());
    }
    for (Dot point : points) {
      if (!one.joined() || points.size() <= MOST_DOTS) {
        String hint = one.name() + ": " + Decimals.score(point.y());
        canvas.dot(xOf(point.x()), yOf(point.y()), 2.8, pen, hint);
      }
      if (point.ringed()) {
        canvas.ring(xOf(point.x()), yOf(point.y()), 6.5, Pen.INK);
      }
    }
  }

  /** A text that would cover an earlier one is left out. */
  private void drawTexts(Canvas canvas) {
    List<Dot> written = new ArrayList<>();
    for (int number = 0; number < series.size(); number++) {
      for (Dot point : series.get(number).points()) {
        if (!point.text().isEmpty() && written.stream().noneMatch(other -> collide(point, other))) {
          written.add(point);
          canvas.text(
              xOf(point.x()),
              yOf(point.y()) - 6,
              Canvas.Anchor.MIDDLE,
              Pen.series(number),
              point.text());
        }
      }
    }
  }

  private boolean collide(Dot one, Dot other) {
    return Math.abs(yOf(one.y()) - yOf(other.y())) < Canvas.LINE
        && 2 * Math.abs(xOf(one.x()) - xOf(other.x()))
            < Canvas.width(one.text() + " " + other.text());
  }

  private double xOf(double value) {
    return LEFT + (x.share(value) * (RIGHT - LEFT));
  }

  private double yOf(double value) {
    return BOTTOM - (y.share(value) * (BOTTOM - TOP));
  }
}
