package org.phraselab.plugins.search.internal.decision;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.metric.BatchMetric;
import org.phraselab.api.metric.Metric;

/** How good one candidate of a list would be if another were the reference. Higher is better. */
@FunctionalInterface
interface Similarity {
  double of(int hypothesis, int reference);

  /** The sentence scores of any metric. */
  static Similarity by(Metric metric, List<List<String>> candidates) {
    List<String> texts = candidates.stream().map(words -> String.join(" ", words)).toList();
    int sign = metric.higherIsBetter() ? 1 : -1;
    if (metric instanceof BatchMetric batched) {
      List<double[]> all = allPairs(batched, texts);
      return (hypothesis, reference) ->
          sign * metric.sentenceScore(all.get(hypothesis * texts.size() + reference));
    }
    List<Metric.Scorer> scorers =
        texts.stream().map(text -> metric.forReferences(List.of(text))).toList();
    return (hypothesis, reference) ->
        sign * metric.sentenceScore(scorers.get(reference).statistics(texts.get(hypothesis)));
  }

  private static List<double[]> allPairs(BatchMetric metric, List<String> texts) {
    Sentence unknown = Sentence.of("");
    List<BatchMetric.Item> batch = new ArrayList<>();
    for (String hypothesis : texts) {
      texts.forEach(
          reference -> batch.add(new BatchMetric.Item(unknown, hypothesis, List.of(reference))));
    }
    try {
      return metric.statistics(batch);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
