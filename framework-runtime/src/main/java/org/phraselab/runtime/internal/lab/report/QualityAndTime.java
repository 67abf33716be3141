package org.phraselab.runtime.internal.lab.report;

import com.google.common.collect.Comparators;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Figures;
import org.phraselab.runtime.internal.lab.compare.Result;
import org.phraselab.runtime.internal.lab.page.Axis;
import org.phraselab.runtime.internal.lab.page.Drawing;
import org.phraselab.runtime.internal.lab.page.Plot;

/**
 * Scores against time, a point for each system. A line joins systems only if they differ in one
 * number, and the time rises or falls with it.
 */
final class QualityAndTime {
  private QualityAndTime() {}

  /** Against decoding time and against total time; nothing for fewer than two timed systems. */
  static List<Drawing> of(Measure measure) {
    List<Result> timed =
        measure.results().stream().filter(result -> !result.system().isImported()).toList();
    if (timed.size() < 2) {
      return List.of();
    }
    return List.of(
        plot(measure, timed, "decoding time", Figures.timeOf("decode")),
        plot(measure, timed, "total time", Figures.totalTime()));
  }

  private static Drawing plot(Measure measure, List<Result> timed, String what, String time) {
    Map<Map<String, String>, List<Result>> families = new LinkedHashMap<>();
    for (Result result : timed) {
      Map<String, String> withoutNumbers =
          Maps.transformValues(
              result.system().settings(), value -> Doubles.tryParse(value) == null ? value : "");
      families.computeIfAbsent(withoutNumbers, key -> new ArrayList<>()).add(result);
    }
    List<Plot.Series> series = new ArrayList<>();
    for (List<Result> family : families.values()) {
      line(family, time)
          .ifPresentOrElse(
              series::add,
              () ->
                  family.forEach(
                      result ->
                          series.add(
                              new Plot.Series(
                                  result.system().label(),
                                  false,
                                  List.of(point(result, time, ""))))));
    }
    return new Plot(
            Captions.subject(measure) + " against " + what,
            Axis.seconds("seconds", Plot.xValues(series)),
            Axis.linear(Captions.axis(measure), Plot.yValues(series)),
            series,
            "",
            Optional.empty())
        .draw();
  }

  private static Optional<Plot.Series> line(List<Result> family, String time) {
    List<String> varied =
        family.get(0).system().settings().keySet().stream()
            .filter(key -> family.stream().map(r -> value(r, key)).distinct().count() > 1)
            .toList();
    if (varied.size() != 1) {
      return Optional.empty();
    }
    String key = varied.get(0);
    List<Plot.Dot> points =
        family.stream()
            .sorted(Comparator.comparingDouble(result -> Double.parseDouble(value(result, key))))
            .map(result -> point(result, time, value(result, key)))
            .toList();
    Comparator<Plot.Dot> byTime = Comparator.comparingDouble(Plot.Dot::x);
    boolean steady =
        Comparators.isInOrder(points, byTime) || Comparators.isInOrder(points, byTime.reversed());
    return Optional.of(
        new Plot.Series(family.get(0).system().label() + ", by " + key, steady, points));
  }

  private static Plot.Dot point(Result result, String time, String text) {
    return new Plot.Dot(
        Figures.of(result.system()).getOrDefault(time, 0.0), result.mean(), text, false);
  }

  private static String value(Result result, String key) {
    return result.system().settings().getOrDefault(key, "");
  }
}
