package org.phraselab.runtime.internal.lab.report;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigRenderOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.compare.LoadedTypes;
import org.phraselab.runtime.internal.lab.page.Axis;
import org.phraselab.runtime.internal.lab.page.Drawing;
import org.phraselab.runtime.internal.lab.page.Plot;
import org.phraselab.runtime.internal.lab.records.MetricSpec;
import org.phraselab.runtime.internal.lab.records.Run;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;

/** A plot for each tuned system, with a line for each seed. Plots of one metric share a scale. */
final class TuningCurves {
  private static final String METRIC = "tuner.metric";

  private TuningCurves() {}

  /**
   * What a system was tuned on.
   *
   * @param higherIsBetter empty if the metric is neither loaded nor among those of the test sets
   */
  private record Objective(String name, Optional<Boolean> higherIsBetter) {
    String title() {
      return higherIsBetter
          .map(higher -> Captions.axis("dev " + name, higher))
          .orElse("dev " + name);
    }
  }

  static List<Drawing> of(List<ComparedSystem> systems, LoadedTypes types) {
    Map<String, Objective> objectives = new HashMap<>();
    ListMultimap<Objective, Plot.Series> byObjective = ArrayListMultimap.create();
    for (ComparedSystem system : systems) {
      Objective objective = objective(system.first(), types);
      objectives.put(system.label(), objective);
      byObjective.putAll(objective, curves(system, objective));
    }
    Axis x = Axis.whole("iteration", Plot.xValues(List.copyOf(byObjective.values())));
    List<Drawing> plots = new ArrayList<>();
    for (ComparedSystem system : systems) {
      Objective objective = Objects.requireNonNull(objectives.get(system.label()));
      List<Plot.Series> curves = curves(system, objective);
      if (!curves.isEmpty()) {
        Axis y = Axis.linear(objective.title(), Plot.yValues(byObjective.get(objective)));
        String caption = "Tuning of %s on %s".formatted(system.label(), objective.name());
        plots.add(new Plot(caption, x, y, curves, "the iteration kept", Optional.empty()).draw());
      }
    }
    return plots;
  }

  private static Objective objective(StoredRun run, LoadedTypes types) {
    Config config = run.config();
    if (!config.hasPath(METRIC + ".type")) {
      return new Objective("score", Optional.empty());
    }
    Config block = config.getConfig(METRIC);
    String name = block.getValue(block.hasPath("name") ? "name" : "type").unwrapped().toString();
    Optional<Boolean> recorded =
        run.tests().stream()
            .flatMap(test -> test.scores().stream())
            .map(TestResult.Score::metric)
            .filter(
                metric ->
                    metric.config().equals(block.root().render(ConfigRenderOptions.concise())))
            .map(MetricSpec::higherIsBetter)
            .findFirst();
    return new Objective(name, recorded.or(() -> types.metric(block).map(Metric::higherIsBetter)));
  }

  private static List<Plot.Series> curves(ComparedSystem system, Objective objective) {
    return system.runs().stream()
        .map(StoredRun::run)
        .filter(run -> !run.tuning().isEmpty())
        .map(run -> curve(run, objective))
        .toList();
  }

  /** Tuning keeps the first of the iterations with the best dev score. */
  private static Plot.Series curve(Run run, Objective objective) {
    Optional<Run.TuningPoint> kept =
        objective
            .higherIsBetter()
            .map(higher -> higher ? -1 : 1)
            .flatMap(
                sign ->
                    run.tuning().stream().min(Comparator.comparingDouble(at -> sign * at.score())));
    return new Plot.Series(
        "seed " + run.seed(),
        true,
        run.tuning().stream()
            .map(at -> new Plot.Dot(at.iteration(), at.score(), "", kept.equals(Optional.of(at))))
            .toList());
  }
}
