package org.phraselab.plugins.tuners.internal;

import java.util.List;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.TuningProblem;

/**
 * The dev set as the model now translates it, against which one sentence's candidates are judged.
 * The metric is made linear around the summed statistics, so judging a candidate is a dot product.
 */
final class Background {
  // Slopes are secants over this share of each sum. That rounds off the brevity penalty's corner.
  private static final double REACH = 0.01;

  private final TuningProblem problem;
  private final List<CandidateList> lists;
  private final int[] chosen;
  private final double[] sums;

  Background(TuningProblem problem) {
    this.problem = problem;
    double[] start = problem.start();
    lists = problem.lists();
    chosen = lists.stream().mapToInt(list -> list.best(start)).toArray();
    sums = problem.statisticsOfBest(start);
  }

  /** Makes a candidate the translation of its sentence. */
  void choose(int sentence, int candidate) {
    lists.get(sentence).addStatistics(chosen[sentence], -1, sums);
    lists.get(sentence).addStatistics(candidate, 1, sums);
    chosen[sentence] = candidate;
  }

  /** How much the corpus gain grows with each statistic. */
  double[] slopes() {
    double[] slopes = new double[sums.length];
    double[] probe = sums.clone();
    for (int statistic = 0; statistic < sums.length; statistic++) {
      double reach = REACH * Math.abs(sums[statistic]);
      double up = Math.max(1, reach);
      probe[statistic] = sums[statistic] + up;
      double above = problem.gain(probe);
      probe[statistic] = sums[statistic] - reach;
      slopes[statistic] = (above - problem.gain(probe)) / (up + reach);
      probe[statistic] = sums[statistic];
    }
    return slopes;
  }
}
