package org.phraselab.runtime.internal.lab.report;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Figures;
import org.phraselab.runtime.internal.lab.compare.Result;
import org.phraselab.runtime.internal.lab.report.Plot.Point;
import org.phraselab.runtime.internal.lab.report.Plot.Series;

/**
 * Scores against time. Systems whose configs differ only in numbers, as those of a sweep do, form a
 * line, and each point is marked with its numbers.
 */
final class QualityAndTime {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+(E[+-]?[0-9]+)?");

  private QualityAndTime() {}

  /** Against decoding time and against total time; nothing for a single system. */
  static List<Plot> of(Measure measure) {
    if (measure.results().size() < 2) {
      return List.of();
    }
    return List.of(
        plot(measure, "Decoding", Figures.timeOf("decode")),
        plot(measure, "Training, tuning and decoding", Figures.totalTime()));
  }

  private static Plot plot(Measure measure, String caption, String time) {
    Map<Map<String, String>, List<Result>> families = new LinkedHashMap<>();
    for (Result result : measure.results()) {
      Map<String, String> withoutNumbers =
          Maps.transformValues(
              result.system().settings(), value -> NUMBER.matcher(value).matches() ? "" : value);
      families.computeIfAbsent(withoutNumbers, key -> new ArrayList<>()).add(result);
    }
    List<Series> series = families.values().stream().map(family -> series(family, time)).toList();
    return Plot.of(
        caption,
        Axis.seconds("seconds", Plot.xValues(series)),
        Axis.linear(measure.metric().name() + " on " + measure.test().name(), Plot.yValues(series)),
        series);
  }

  private static Series series(List<Result> family, String time) {
    List<String> varied =
        family.get(0).system().settings().keySet().stream()
            .filter(key -> family.stream().map(r -> value(r, key)).distinct().count() > 1)
            .toList();
    List<Point> points = new ArrayList<>();
    for (Result result : family) {
      String numbers = varied.stream().map(key -> value(result, key)).collect(joining(", "));
      double seconds = Figures.of(result.system()).getOrDefault(time, 0.0);
      points.add(new Point(seconds, result.mean(), numbers));
    }
    points.sort(Comparator.comparingDouble(Point::x));
    String name =
        varied.isEmpty()
            ? family.stream().map(result -> result.system().label()).collect(joining(", "))
            : family.get(0).system().label() + ", by " + String.join(", ", varied);
    return new Series(name, points);
  }

  private static String value(Result result, String key) {
    return result.system().settings().getOrDefault(key, "");
  }
}
