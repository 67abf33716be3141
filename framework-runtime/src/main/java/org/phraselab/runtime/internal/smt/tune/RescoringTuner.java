package org.phraselab.runtime.internal.smt.tune;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.ScoreVector;
import org.phraselab.api.tuning.TuningProblem;
import org.phraselab.runtime.internal.smt.decode.SecondPass;
import org.phraselab.runtime.internal.smt.decode.Weights;

/**
 * Finds the weights of the second pass for fixed n-best lists. The tuner sees the decoder's dense
 * scores with their whole weights, and each rescorer's scores in units of their spread within a
 * list, so that a rescorer may use any scale.
 */
final class RescoringTuner {
  /** One translation of a dev sentence. */
  @SuppressWarnings("ArrayRecordComponent")
  record Entry(double modelScore, SecondPass scores, double[] statistics) {}

  /** The weights by name, and the metric's scores of the dev set before and after rescoring. */
  record Result(Map<String, Double> weights, double before, double after) {}

  private final List<List<Entry>> lists;
  private final Metric metric;
  private final SecondPass layout;
  private final int[] free;

  /** For each free score: its weight in the search, or 0; and what it is divided by. */
  private final double[] searched;

  private final double[] units;

  /**
   * A tuner for these lists.
   *
   * @param search the weights that made them
   * @param held whether a weight must stay as the lists have it
   */
  RescoringTuner(List<List<Entry>> lists, Metric metric, Weights search, Predicate<String> held) {
    this.lists = lists;
    this.metric = metric;
    layout = lists.get(0).get(0).scores();
    free =
        IntStream.range(0, layout.names().size())
            .filter(score -> !held.test(layout.names().get(score)))
            .toArray();
    double[] dense = search.dense();
    searched = Arrays.stream(free).mapToDouble(i -> i < dense.length ? dense[i] : 0).toArray();
    units = Arrays.stream(free).mapToDouble(i -> i < dense.length ? 1 : spread(i)).toArray();
  }

  /** The standard deviation within lists; infinite for a constant, whose weight then is 0. */
  private double spread(int score) {
    double variances = 0;
    for (List<Entry> list : lists) {
      double sum = 0;
      double squares = 0;
      for (Entry entry : list) {
        double difference = entry.scores().value(score) - list.get(0).scores().value(score);
        sum += difference;
        squares += difference * difference;
      }
      variances += (squares - sum * sum / list.size()) / list.size();
    }
    return variances > 0 ? Math.sqrt(variances / lists.size()) : Double.POSITIVE_INFINITY;
  }

  /** Starts from the decoder's own ranking, and calls the tuner for as long as that gains. */
  Result tune(CheckedTuner tuner, int rounds, long seed) {
    List<CandidateList> candidates = lists.stream().map(this::candidates).toList();
    double[] best = searched;
    TuningProblem problem = new TuningProblem(candidates, metric, best, seed);
    double before = metric.score(problem.statisticsOfBest(best));
    for (int round = 0; round < rounds && free.length > 0; round++) {
      double[] next =
          tuner.tune(new TuningProblem(candidates, metric, best, seed * rounds + round));
      if (problem.gainOfWeights(next) <= problem.gainOfWeights(best)) {
        break;
      }
      best = next;
    }
    Map<String, Double> weights = new LinkedHashMap<>();
    for (int score = layout.corrections(); score < layout.names().size(); score++) {
      weights.put(layout.names().get(score), layout.weight(score));
    }
    for (int i = 0; i < free.length; i++) {
      weights.put(layout.names().get(free[i]), (best[i] - searched[i]) / units[i] + 0.0);
    }
    return new Result(weights, before, metric.score(problem.statisticsOfBest(best)));
  }

  private CandidateList candidates(List<Entry> list) {
    CandidateList.Builder builder = new CandidateList.Builder(free.length, metric.statisticCount());
    for (Entry entry : list) {
      SecondPass scores = entry.scores();
      double[] values = new double[free.length];
      double held = entry.modelScore();
      for (int score = 0, i = 0; score < scores.names().size(); score++) {
        if (i < free.length && free[i] == score) {
          values[i] = scores.value(score) / units[i];
          held -= searched[i++] * scores.value(score);
        } else {
          held += scores.weight(score) * scores.value(score);
        }
      }
      builder.add(ScoreVector.dense(values), held, entry.statistics());
    }
    return builder.build();
  }
}
