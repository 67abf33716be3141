package org.phraselab.api.tuning;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Random;
import org.phraselab.api.metric.Metric;

/**
 * One round of tuning. Immutable. Weights are an array: the dense ones that may change, then the
 * sparse ones. A <em>gain</em> is the metric's score, negated if lower is better.
 */
public final class TuningProblem {
  private final List<CandidateList> lists;
  private final Metric metric;
  private final double[] start;
  private final long seed;

  /** A problem with at least one list, whose statistics are those of the metric. */
  public TuningProblem(List<CandidateList> lists, Metric metric, double[] start, long seed) {
    if (lists.isEmpty()) {
      throw new IllegalArgumentException("tuning needs at least one sentence");
    }
    this.lists = List.copyOf(lists);
    this.metric = metric;
    this.start = start.clone();
    this.seed = seed;
  }

  /** The candidates of each dev sentence. */
  public List<CandidateList> lists() {
    return lists;
  }

  /** The weights that gave the latest candidates, in a new array. */
  public double[] start() {
    return start.clone();
  }

  /** How many of the weights are dense. */
  public int denseCount() {
    return lists.get(0).denseCount();
  }

  /** Seeded random numbers. Give each parallel task a stream of its own. */
  public Random random(int stream) {
    return new Random(HashCommon.murmurHash3(HashCommon.murmurHash3(seed) + stream + 1));
  }

  /** The summed statistics of the candidates that the weights rank first. */
  public double[] statisticsOfBest(double[] weights) {
    double[] sums = new double[metric.statisticCount()];
    for (CandidateList list : lists) {
      list.addStatistics(list.best(weights), 1, sums);
    }
    return sums;
  }

  /** What tuning raises: the corpus gain of the candidates that the weights rank first. */
  public double gainOfWeights(double[] weights) {
    return gain(statisticsOfBest(weights));
  }

  /** The gain of a corpus with these summed statistics. */
  public double gain(double[] statistics) {
    return signed(metric.score(statistics));
  }

  /** The gain of one sentence on its own. */
  public double sentenceGain(double[] statistics) {
    return signed(metric.sentenceScore(statistics));
  }

  private double signed(double score) {
    return metric.higherIsBetter() ? score : -score;
  }
}
