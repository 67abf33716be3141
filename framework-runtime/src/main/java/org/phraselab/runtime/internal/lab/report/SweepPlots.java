package org.phraselab.runtime.internal.lab.report;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.compare.Result;
import org.phraselab.runtime.internal.lab.page.Axis;
import org.phraselab.runtime.internal.lab.page.Drawing;
import org.phraselab.runtime.internal.lab.page.Plot;
import org.phraselab.runtime.internal.lab.records.Run;

/** Scores against each swept setting, with a line for each value of the other settings. */
final class SweepPlots {
  private static final String CORPUS_SIZE = "corpus.train.limit";

  private final Measure measure;
  private final List<Result> points;
  private final Optional<Result> baseline;

  private SweepPlots(Measure measure, List<Result> points) {
    this.measure = measure;
    this.points = points;
    String experiment = run(points.get(0)).experiment();
    this.baseline =
        measure.results().stream()
            .filter(result -> run(result).systemName().equals(experiment + "/baseline"))
            .findFirst();
  }

  /** A plot for each swept key that has several values, or nothing outside a sweep. */
  static List<Drawing> of(Measure measure) {
    Map<List<Object>, List<Result>> sweeps = new LinkedHashMap<>();
    for (Result result : measure.results()) {
      List<Object> sweep = List.of(run(result).experiment(), run(result).sweep().keySet());
      sweeps.computeIfAbsent(sweep, key -> new ArrayList<>()).add(result);
    }
    List<Drawing> plots = new ArrayList<>();
    for (List<Result> points : sweeps.values()) {
      SweepPlots sweep = new SweepPlots(measure, points);
      Set<String> keys = run(points.get(0)).sweep().keySet();
      for (String key : keys) {
        if (keys.size() == 1 || sweep.values(key).size() > 1) {
          plots.add(sweep.plot(key));
        }
      }
    }
    return plots;
  }

  private Drawing plot(String key) {
    boolean learningCurve = key.equals(CORPUS_SIZE);
    List<String> values = new ArrayList<>(values(key));
    baseline
        .map(base -> setting(base, key))
        .filter(own -> isNumber(own) && values.stream().allMatch(SweepPlots::isNumber))
        .ifPresent(values::add);
    Axis x = axis(learningCurve ? "training pairs" : key, values);
    Map<String, List<Plot.Dot>> lines = new LinkedHashMap<>();
    for (Result result : points) {
      lines
          .computeIfAbsent(otherValues(result, key), name -> new ArrayList<>())
          .add(new Plot.Dot(place(x, value(result, key)), result.mean(), "", isBaseline(result)));
    }
    if (points.stream().noneMatch(this::isBaseline)) {
      baseline
          .filter(
              base -> x.ticks().stream().anyMatch(tick -> tick.text().equals(setting(base, key))))
          .ifPresent(
              base ->
                  lines.put(
                      "baseline",
                      List.of(new Plot.Dot(place(x, setting(base, key)), base.mean(), "", true))));
    }
    List<Plot.Series> series = new ArrayList<>();
    lines.forEach(
        (name, line) ->
            series.add(
                new Plot.Series(
                    name,
                    x.scale() != Axis.Scale.NAMES || run(points.get(0)).sweep().size() > 1,
                    line.stream().sorted(Comparator.comparingDouble(Plot.Dot::x)).toList())));
    DoubleStream scores =
        DoubleStream.concat(Plot.yValues(series), baseline.stream().mapToDouble(Result::mean));
    return new Plot(
            learningCurve
                ? "Learning curve: " + Captions.subject(measure)
                : Captions.subject(measure) + " by " + key,
            x,
            Axis.linear(Captions.axis(measure), scores),
            series,
            "the baseline's settings",
            baseline.map(
                base -> new Plot.Level("baseline: " + Decimals.score(base.mean()), base.mean())))
        .draw();
  }

  private static Axis axis(String title, List<String> values) {
    if (!values.stream().allMatch(SweepPlots::isNumber)) {
      return Axis.named(title, values);
    }
    Map<Double, String> ticks = new TreeMap<>();
    values.forEach(value -> ticks.putIfAbsent(Double.valueOf(value), value));
    return Axis.at(
        title,
        ticks.entrySet().stream()
            .map(tick -> new Axis.Tick(tick.getKey(), tick.getValue()))
            .toList());
  }

  private static double place(Axis axis, String value) {
    return axis.scale() == Axis.Scale.NAMES
        ? axis.ticks().stream().map(Axis.Tick::text).toList().indexOf(value)
        : Double.parseDouble(value);
  }

  private List<String> values(String key) {
    return points.stream().map(result -> value(result, key)).distinct().toList();
  }

  private boolean isBaseline(Result result) {
    return baseline
        .filter(base -> base.system().settings().equals(result.system().settings()))
        .isPresent();
  }

  private static String otherValues(Result result, String key) {
    String others =
        run(result).sweep().entrySet().stream()
            .filter(entry -> !entry.getKey().equals(key))
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .collect(joining(", "));
    return others.isEmpty() ? run(result).experiment() : others;
  }

  private static String value(Result result, String key) {
    return run(result).sweep().getOrDefault(key, "");
  }

  /** A sweep over whole blocks names each by its type. */
  private static String setting(Result result, String key) {
    Map<String, String> settings = result.system().settings();
    return settings.getOrDefault(key, settings.getOrDefault(key + ".type", ""));
  }

  private static boolean isNumber(String value) {
    Double number = Doubles.tryParse(value);
    return number != null && Double.isFinite(number);
  }

  private static Run run(Result result) {
    return result.system().first().run();
  }
}
