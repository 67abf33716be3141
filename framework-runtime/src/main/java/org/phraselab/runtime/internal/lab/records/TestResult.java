package org.phraselab.runtime.internal.lab.records;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a record says about one test set.
 *
 * @param references how many reference files it has
 * @param data the digest of its sources and references: scores compare only where this is equal
 */
public record TestResult(
    String name,
    int sentences,
    int references,
    String data,
    List<Score> scores,
    Map<String, Double> figures) {

  /** A metric's score of the whole set. */
  public record Score(MetricSpec metric, double value) {}

  /** The score under the named metric. */
  public Optional<Score> score(String metric) {
    return scores.stream().filter(score -> score.metric().name().equals(metric)).findFirst();
  }
}
