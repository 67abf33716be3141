package org.phraselab.runtime.internal.lab.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What {@code run}, {@code runs} and {@code show} print under {@code --json}. */
public final class RunsJson {
  private RunsJson() {}

  private record Entry(
      String id,
      String experiment,
      String variant,
      long seed,
      String path,
      Map<String, Map<String, Double>> scores,
      Map<String, String> translations,
      Map<String, Double> figures,
      Map<String, Double> weights,
      List<StepRecord> steps) {}

  /** The object {@code {"runs": [...]}}, with the runs in the order given. */
  public static String of(List<StoredRun> runs) {
    return Json.pretty(Map.of("runs", entries(runs)));
  }

  /** The value of {@code "runs"}, for a caller that has more to say beside it. */
  public static List<?> entries(List<StoredRun> runs) {
    return runs.stream().map(RunsJson::entry).toList();
  }

  private static Entry entry(StoredRun stored) {
    Run run = stored.run();
    Map<String, Map<String, Double>> scores = new LinkedHashMap<>();
    Map<String, String> translations = new LinkedHashMap<>();
    for (TestResult test : stored.tests()) {
      Map<String, Double> byMetric = new LinkedHashMap<>();
      test.scores().forEach(score -> byMetric.put(score.metric().name(), score.value()));
      scores.put(test.name(), byMetric);
      translations.put(test.name(), stored.translationFile(test).toString());
    }
    return new Entry(
        stored.id(),
        run.experiment(),
        run.variant(),
        run.seed(),
        stored.folder().toString(),
        scores,
        translations,
        stored.figures(),
        run.weights(),
        run.steps());
  }
}
