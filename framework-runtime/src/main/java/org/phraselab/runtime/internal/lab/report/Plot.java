package org.phraselab.runtime.internal.lab.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.phraselab.runtime.internal.lab.compare.Decimals;

/** Lines and points on two axes, in the coordinates of the template's 400 by 250 drawing. */
record Plot(
    String caption,
    String xTitle,
    String yTitle,
    List<Mark> xTicks,
    List<Mark> yTicks,
    List<Line> lines) {
  private static final double LEFT = 52;
  private static final double RIGHT = 380;
  private static final double TOP = 16;
  private static final double BOTTOM = 206;

  /** What to draw. */
  record Series(String name, List<Point> points) {}

  /** A point, with the text to write beside it, which may be empty. */
  record Point(double x, double y, String text) {}

  record Mark(String x, String y, String text) {}

  record Line(String name, String style, String path, List<Mark> marks) {}

  static Plot of(String caption, Axis x, Axis y, List<Series> series) {
    List<Line> lines = new ArrayList<>();
    for (Series one : series) {
      List<Mark> marks =
          one.points().stream().map(p -> mark(x.share(p.x()), y.share(p.y()), p.text())).toList();
      String path = marks.stream().map(mark -> mark.x() + "," + mark.y()).collect(joining(" "));
      lines.add(new Line(one.name(), Palette.style(lines.size()), path, marks));
    }
    return new Plot(
        caption,
        x.title(),
        y.title(),
        x.ticks().stream().map(tick -> mark(x.share(tick.value()), 0, tick.text())).toList(),
        y.ticks().stream().map(tick -> mark(0, y.share(tick.value()), tick.text())).toList(),
        lines);
  }

  static DoubleStream xValues(List<Series> series) {
    return series.stream().flatMap(one -> one.points().stream()).mapToDouble(Point::x);
  }

  static DoubleStream yValues(List<Series> series) {
    return series.stream().flatMap(one -> one.points().stream()).mapToDouble(Point::y);
  }

  private static Mark mark(double xShare, double yShare, String text) {
    return new Mark(
        Decimals.fixed(LEFT + (xShare * (RIGHT - LEFT)), 1),
        Decimals.fixed(BOTTOM - (yShare * (BOTTOM - TOP)), 1),
        text);
  }
}
