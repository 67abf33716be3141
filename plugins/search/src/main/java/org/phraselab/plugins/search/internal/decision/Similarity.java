package org.phraselab.plugins.search.internal.decision;

import java.util.List;
import org.phraselab.api.metric.Metric;

/** How good one candidate of a list would be if another were the reference. Higher is better. */
@FunctionalInterface
interface Similarity {
  double of(int hypothesis, int reference);

  /** The sentence scores of any metric. */
  static Similarity by(Metric metric, List<List<String>> candidates) {
    List<String> texts = candidates.stream().map(words -> String.join(" ", words)).toList();
    List<Metric.Scorer> scorers =
        texts.stream().map(text -> metric.forReferences(List.of(text))).toList();
    int sign = metric.higherIsBetter() ? 1 : -1;
    return (hypothesis, reference) ->
        sign * metric.sentenceScore(scorers.get(reference).statistics(texts.get(hypothesis)));
  }
}
