package org.phraselab.runtime.internal.lab.report;

import java.util.ArrayList;
import java.util.List;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.records.Run;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.report.Plot.Point;
import org.phraselab.runtime.internal.lab.report.Plot.Series;

/** A plot for each tuned system, with a line for each seed. */
final class TuningCurves {
  private TuningCurves() {}

  static List<Plot> of(List<ComparedSystem> systems) {
    List<Series> all = systems.stream().flatMap(system -> curves(system).stream()).toList();
    Axis x = Axis.whole("iteration", Plot.xValues(all));
    List<Plot> plots = new ArrayList<>();
    for (ComparedSystem system : systems) {
      List<Series> curves = curves(system);
      if (!curves.isEmpty()) {
        plots.add(
            Plot.of(system.label(), x, Axis.linear("dev score", Plot.yValues(curves)), curves));
      }
    }
    return plots;
  }

  private static List<Series> curves(ComparedSystem system) {
    return system.runs().stream()
        .map(StoredRun::run)
        .filter(run -> !run.tuning().isEmpty())
        .map(TuningCurves::curve)
        .toList();
  }

  private static Series curve(Run run) {
    return new Series(
        "seed " + run.seed(),
        run.tuning().stream()
            .map(point -> new Point(point.iteration(), point.score(), ""))
            .toList());
  }
}
