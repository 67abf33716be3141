package org.phraselab.runtime.internal.smt.tune;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.metric.BatchMetric;
import org.phraselab.api.metric.Metric;

/** Calls a metric and holds it to its contract. A failure names the metric and the sentence. */
public final class CheckedMetric {
  private final Metric metric;

  public CheckedMetric(Metric metric) {
    this.metric = metric;
  }

  /** Each hypothesis' statistics, where the sources are not known. */
  public List<double[]> statistics(
      List<String> hypotheses, List<List<String>> references, Workers workers) {
    return statistics(
        Collections.nCopies(hypotheses.size(), Sentence.of("")), hypotheses, references, workers);
  }

  /** Each hypothesis' statistics. All lists have an entry for each sentence. */
  public List<double[]> statistics(
      List<Sentence> sources,
      List<String> hypotheses,
      List<List<String>> references,
      Workers workers) {
    return statisticsOfLists(
            sources, hypotheses.stream().map(List::of).toList(), references, workers)
        .stream()
        .map(list -> list.get(0))
        .toList();
  }

  /** The same for any number of hypotheses of each sentence. A batch metric gets them at once. */
  public List<List<double[]>> statisticsOfLists(
      List<Sentence> sources,
      List<List<String>> hypotheses,
      List<List<String>> references,
      Workers workers) {
    if (metric instanceof BatchMetric batched) {
      List<BatchMetric.Item> batch = new ArrayList<>();
      for (int i = 0; i < hypotheses.size(); i++) {
        for (String hypothesis : hypotheses.get(i)) {
          batch.add(new BatchMetric.Item(sources.get(i), hypothesis, references.get(i)));
        }
      }
      Iterator<double[]> rows = inBatch(batched, batch).iterator();
      return hypotheses.stream()
          .map(list -> Stream.generate(rows::next).limit(list.size()).toList())
          .toList();
    }
    List<List<double[]>> lists = new ArrayList<>();
    workers.inOrder(
        hypotheses.size(),
        (i, worker) ->
            statisticsOfList(i, hypotheses.get(i), references.get(i), Metric.Scorer::statistics),
        lists::add);
    return lists;
  }

  /** The statistics of one sentence's tokenized hypotheses, by a metric that needs no batch. */
  List<double[]> statisticsOfTokens(
      int sentence, List<List<String>> hypotheses, List<String> references) {
    return statisticsOfList(sentence, hypotheses, references, Metric.Scorer::statisticsOfTokens);
  }

  private <T> List<double[]> statisticsOfList(
      int sentence,
      List<T> hypotheses,
      List<String> references,
      BiFunction<Metric.Scorer, T, double[]> count) {
    try {
      Metric.Scorer scorer = metric.forReferences(references);
      List<double[]> rows = new ArrayList<>(hypotheses.size());
      for (T hypothesis : hypotheses) {
        rows.add(checked(count.apply(scorer, hypothesis)));
      }
      return rows;
    } catch (RuntimeException e) {
      throw new IllegalStateException(
          subject() + " failed on sentence " + (sentence + 1) + ": " + e, e);
    }
  }

  private List<double[]> inBatch(BatchMetric batched, List<BatchMetric.Item> batch) {
    try {
      List<double[]> rows = batched.statistics(Collections.unmodifiableList(batch));
      if (rows.size() != batch.size()) {
        throw new IllegalStateException(
            "it gave statistics for " + rows.size() + " of " + batch.size() + " translations");
      }
      return rows.stream().map(this::checked).toList();
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(subject() + " failed: " + e.getMessage(), e);
    } catch (RuntimeException e) {
      throw new IllegalStateException(subject() + " failed: " + e, e);
    }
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

  private String subject() {
    return "The metric " + metric.getClass().getName();
  }
}
