package org.phraselab.runtime.internal.lab.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.page.Axis;
import org.phraselab.runtime.internal.lab.page.Drawing;
import org.phraselab.runtime.internal.lab.page.Plot;
import org.phraselab.runtime.internal.lab.records.Curves;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/** A plot for each curve that trainers noted, with a line for each model that was trained. */
final class TrainingCurves {
  private static final String BY = " by ";

  private TrainingCurves() {}

  static List<Drawing> of(List<ComparedSystem> systems) throws IOException {
    // Variants and seeds mostly share a trained model, and so have the same points.
    Map<String, Map<List<Plot.Dot>, String>> byName = new LinkedHashMap<>();
    for (ComparedSystem system : systems) {
      for (StoredRun run : system.runs()) {
        String owner =
            system.label() + (system.runs().size() > 1 ? ", seed " + run.run().seed() : "");
        Curves.of(run)
            .curves()
            .forEach(
                (name, points) ->
                    byName
                        .computeIfAbsent(name, key -> new LinkedHashMap<>())
                        .putIfAbsent(finite(points), owner));
      }
    }
    List<Drawing> plots = new ArrayList<>();
    byName.forEach((name, lines) -> plots.add(plot(name, lines)));
    return plots;
  }

  private static List<Plot.Dot> finite(List<double[]> points) {
    return points.stream()
        .filter(
            point -> point.length == 2 && Double.isFinite(point[0]) && Double.isFinite(point[1]))
        .map(point -> new Plot.Dot(point[0], point[1]))
        .toList();
  }

  /** A name such as {@code dev perplexity by update} names both axes. */
  private static Drawing plot(String name, Map<List<Plot.Dot>, String> lines) {
    List<Plot.Series> series = new ArrayList<>();
    lines.forEach((points, owner) -> series.add(new Plot.Series(owner, true, points)));
    int by = name.lastIndexOf(BY);
    return new Plot(
            name,
            Axis.linear(by < 0 ? "" : name.substring(by + BY.length()), Plot.xValues(series)),
            Axis.linear(by < 0 ? name : name.substring(0, by), Plot.yValues(series)),
            series,
            "",
            Optional.empty())
        .draw();
  }
}
