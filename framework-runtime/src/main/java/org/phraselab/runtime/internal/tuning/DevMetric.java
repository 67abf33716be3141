package org.phraselab.runtime.internal.tuning;

import java.util.List;
import java.util.function.Supplier;
import org.phraselab.api.metric.Metric;

/** The tuning metric with the dev references prepared. Its failures name the sentence. */
final class DevMetric {
  private final Metric metric;
  private final Metric.Scorer[] scorers;

  DevMetric(Metric metric, List<TuningTask.DevSentence> dev) {
    this.metric = metric;
    scorers = new Metric.Scorer[dev.size()];
    for (int sentence = 0; sentence < scorers.length; sentence++) {
      List<String> references =
          dev.get(sentence).references().stream().map(DevMetric::text).toList();
      scorers[sentence] = guarded(sentence, () -> metric.forReferences(references));
    }
  }

  /** Threads may ask at once, about different sentences. */
  double[] statistics(int sentence, List<String> words) {
    return guarded(sentence, () -> checked(scorers[sentence].statistics(text(words))));
  }

  /** The score of a corpus whose sentences have these statistics. */
  double score(List<double[]> sentences) {
    double[] sums = new double[metric.statisticCount()];
    for (double[] statistics : sentences) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += statistics[i];
      }
    }
    double score = metric.score(sums);
    if (!Double.isFinite(score)) {
      throw new IllegalStateException(subject() + " scored the dev set " + score + ".");
    }
    return score;
  }

  private double[] checked(double[] statistics) {
    boolean sound = statistics.length == metric.statisticCount();
    for (double statistic : statistics) {
      sound &= Double.isFinite(statistic);
    }
    if (!sound) {
      throw new IllegalStateException(
          "it must give " + metric.statisticCount() + " finite statistics");
    }
    return statistics;
  }

  private <T> T guarded(int sentence, Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException e) {
      throw new IllegalStateException(
          subject() + " failed on dev sentence " + (sentence + 1) + ": " + e, e);
    }
  }

  private String subject() {
    return "The metric " + metric.getClass().getName();
  }

  private static String text(List<String> words) {
    return String.join(" ", words);
  }
}
