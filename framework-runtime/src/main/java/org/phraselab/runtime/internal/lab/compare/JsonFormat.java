package org.phraselab.runtime.internal.lab.compare;

import java.util.ArrayList;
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

  private record Paper(List<PaperRow> systems, List<String> notes, List<String> signatures) {}

  private record PaperRow(
      String variant,
      String label,
      Map<String, Map<String, PaperTable.Cell>> scores,
      Map<String, Double> figures) {}

  static String render(Comparison comparison) {
    Map<String, List<Change>> changes = comparison.changes();
    List<SystemEntry> systems =
        comparison.systems().stream()
            .map(
                system ->
                    entry(comparison, system, changes.getOrDefault(system.label(), List.of())))
            .toList();
    return Json.pretty(new Document(systems, comparison.notes()));
  }

  static String render(PaperTable paper) {
    List<PaperRow> rows = new ArrayList<>();
    for (ComparedSystem system : paper.comparison().systems()) {
      Map<String, Map<String, PaperTable.Cell>> scores = new LinkedHashMap<>();
      for (Measure measure : paper.comparison().measures()) {
        paper
            .cell(measure, system)
            .ifPresent(
                cell ->
                    scores
                        .computeIfAbsent(measure.test().name(), test -> new LinkedHashMap<>())
                        .put(measure.metric().name(), cell));
      }
      rows.add(
          new PaperRow(system.first().run().variant(), system.label(), scores, Figures.of(system)));
    }
    return Json.pretty(new Paper(rows, paper.comparison().notes(), paper.signatures()));
  }

  private static SystemEntry entry(
      Comparison comparison, ComparedSystem system, List<Change> changes) {
    return new SystemEntry(
        system.first().run().variant(),
        system.first().run().experiment(),
        system.label(),
        system.runs().stream().map(StoredRun::id).toList(),
        system.runs().stream().map(stored -> stored.run().seed()).toList(),
        scores(comparison, system),
        Figures.of(system),
        changes.stream()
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
