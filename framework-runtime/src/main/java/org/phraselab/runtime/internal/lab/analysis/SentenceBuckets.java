package org.phraselab.runtime.internal.lab.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.records.MetricSpec;

/** Scores groups of a test set's sentences, each as a corpus of its own. */
final class SentenceBuckets {
  private static final int LEAST_SENTENCES = 30;
  private static final int LENGTH_BANDS = 5;
  private static final int MOST_LABELS = 20;

  private final Measure measure;

  SentenceBuckets(Measure measure) {
    this.measure = measure;
  }

  /** In ranges of source lengths, each with about a fifth of the sentences. */
  Breakdown byLength(List<String> sources) {
    Map<Integer, List<Integer>> byLength = new TreeMap<>();
    for (int line = 0; line < sources.size(); line++) {
      byLength
          .computeIfAbsent(Words.of(sources.get(line)).size(), key -> new ArrayList<>())
          .add(line);
    }
    List<Breakdown.Bucket> bands = new ArrayList<>();
    List<Integer> members = new ArrayList<>();
    int shortest = 0;
    long seen = 0;
    for (Map.Entry<Integer, List<Integer>> entry : byLength.entrySet()) {
      int length = entry.getKey();
      shortest = members.isEmpty() ? length : shortest;
      members.addAll(entry.getValue());
      seen += entry.getValue().size();
      if (seen * LENGTH_BANDS >= (bands.size() + 1L) * sources.size()) {
        bands.add(bucket(shortest == length ? "" + length : shortest + "-" + length, members));
        members.clear();
      }
    }
    return breakdown("sentence length", true, bands);
  }

  /** By the values of a label, the commonest first. Nothing if all sentences have the same. */
  Optional<Breakdown> byLabel(String label, List<String> values) {
    Map<String, List<Integer>> byValue = new LinkedHashMap<>();
    for (int line = 0; line < values.size(); line++) {
      byValue.computeIfAbsent(values.get(line), key -> new ArrayList<>()).add(line);
    }
    List<Map.Entry<String, List<Integer>>> groups = new ArrayList<>(byValue.entrySet());
    groups.sort(Comparator.comparingInt(group -> -group.getValue().size()));
    int named = groups.size() > MOST_LABELS ? MOST_LABELS - 1 : groups.size();
    List<Breakdown.Bucket> buckets = new ArrayList<>();
    for (Map.Entry<String, List<Integer>> group : groups.subList(0, named)) {
      buckets.add(bucket(group.getKey().isEmpty() ? "(none)" : group.getKey(), group.getValue()));
    }
    if (named < groups.size()) {
      buckets.add(
          bucket(
              "(the other " + (groups.size() - named) + ")",
              groups.stream().skip(named).flatMap(group -> group.getValue().stream()).toList()));
    }
    return groups.size() < 2 ? Optional.empty() : Optional.of(breakdown(label, false, buckets));
  }

  private Breakdown breakdown(String by, boolean ordered, List<Breakdown.Bucket> buckets) {
    MetricSpec metric = measure.metric();
    return new Breakdown(metric.name(), metric.higherIsBetter(), by, "sentences", ordered, buckets);
  }

  private Breakdown.Bucket bucket(String name, List<Integer> sentences) {
    return new Breakdown.Bucket(
        name,
        sentences.size(),
        sentences.size() < LEAST_SENTENCES,
        measure.results().stream().map(result -> result.sample().score(sentences)).toList());
  }
}
