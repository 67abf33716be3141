package org.phraselab.runtime.internal.lab.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Result.Difference;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/** What {@code compare --json} prints. Scripts depend on these field names. */
final class JsonFormat {
  private JsonFormat() {}

  private record Document(List<SystemEntry> systems, List<String> notes) {}

  private record SystemEntry(
      String variant,
      String experiment,
      String label,
      List<String> runs,
      List<Long> seeds,
      Map<String, Map<String, Score>> scores,
      Map<String, Double> figures,
      List<ChangeEntry> changes) {}

  private record Score(
      double mean,
      @Nullable Double sd,
      Interval interval,
      @Nullable Double delta,
      @Nullable Interval deltaInterval,
      @Nullable Double p,
      @Nullable Double holm,
      List<Double> values,
      String signature) {}

  private record ChangeEntry(String key, @Nullable String before, @Nullable String after) {}

  static String render(Comparison comparison) {
    List<SystemEntry> systems =
        comparison.systems().stream().map(system -> entry(comparison, system)).toList();
    return Json.pretty(new Document(systems, comparison.notes()));
  }

  private static SystemEntry entry(Comparison comparison, ComparedSystem system) {
    return new SystemEntry(
        system.first().run().variant(),
        system.first().run().experiment(),
        system.label(),
        system.runs().stream().map(StoredRun::id).toList(),
        system.runs().stream().map(stored -> stored.run().seed()).toList(),
        scores(comparison, system),
        Figures.of(system),
        system.changesFrom(comparison.reference()).stream()
            .map(c -> new ChangeEntry(c.key(), c.before().orElse(null), c.after().orElse(null)))
            .toList());
  }

  private static Map<String, Map<String, Score>> scores(
      Comparison comparison, ComparedSystem system) {
    Map<String, Map<String, Score>> scores = new LinkedHashMap<>();
    for (Measure measure : comparison.measures()) {
      for (Result result : measure.results()) {
        if (result.system().label().equals(system.label())) {
          scores
              .computeIfAbsent(measure.test().name(), test -> new LinkedHashMap<>())
              .put(measure.metric().name(), score(result, comparison.signature(result)));
        }
      }
    }
    return scores;
  }

  private static Score score(Result result, String signature) {
    return new Score(
        result.mean(),
        result.spread().isPresent() ? result.spread().getAsDouble() : null,
        result.interval(),
        result.difference().map(Difference::delta).orElse(null),
        result.difference().map(Difference::interval).orElse(null),
        result.difference().map(Difference::p).orElse(null),
        result.difference().map(Difference::holm).orElse(null),
        result.scores(),
        signature);
  }
}
