package org.phraselab.runtime.internal.smt.tune;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.phraselab.api.Workers;
import org.phraselab.api.metric.Metric;

/** Calls a metric and holds it to its contract. A failure names the metric and the sentence. */
public final class CheckedMetric {
  private final Metric metric;

  public CheckedMetric(Metric metric) {
    this.metric = metric;
  }

  /**
   * Each hypothesis' statistics.
   *
   * @param references the references of each sentence
   */
  public List<double[]> statistics(
      List<String> hypotheses, List<List<String>> references, Workers workers) {
    double[][] rows = new double[hypotheses.size()][];
    workers.run(
        rows.length,
        (i, worker) -> rows[i] = scorer(i, references.get(i)).statistics(hypotheses.get(i)));
    return Arrays.asList(rows);
  }

  /** The score of a corpus whose sentences have these statistics. */
  @CanIgnoreReturnValue
  public double score(List<double[]> sentences) {
    double[] sums = new double[metric.statisticCount()];
    for (double[] statistics : sentences) {
      Arrays.setAll(sums, i -> sums[i] + statistics[i]);
    }
    double score = metric.score(sums);
    if (!Double.isFinite(score)) {
      throw new IllegalStateException(subject() + " gave " + score + ", but must be finite.");
    }
    return score;
  }

  Metric.Scorer scorer(int sentence, List<String> references) {
    Metric.Scorer scorer = guarded(sentence, () -> metric.forReferences(references));
    return hypothesis -> guarded(sentence, () -> checked(scorer.statistics(hypothesis)));
  }

  private double[] checked(double[] statistics) {
    boolean sound = statistics.length == metric.statisticCount();
    for (double statistic : statistics) {
      sound &= Double.isFinite(statistic);
    }
    if (!sound) {
      throw new IllegalStateException(
          ("it must give " + metric.statisticCount() + " finite statistics, not ")
              + Arrays.toString(statistics));
    }
    return statistics;
  }

  private <T> T guarded(int sentence, Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException e) {
      throw new IllegalStateException(
          subject() + " failed on sentence " + (sentence + 1) + ": " + e, e);
    }
  }

  private String subject() {
    return "The metric " + metric.getClass().getName();
  }
}
