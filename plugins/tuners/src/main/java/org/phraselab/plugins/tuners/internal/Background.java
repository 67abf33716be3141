package org.phraselab.plugins.tuners.internal;

import java.util.Arrays;
import org.phraselab.api.tuning.TuningProblem;

/**
 * The dev set as the model now translates it, against which one sentence's candidates are judged.
 * The metric is made linear around the summed statistics, so judging a candidate is a dot product.
 */
final class Background {
  // Slopes are secants over this share of each sum. That rounds off the brevity penalty's corner.
  private static final double REACH = 0.01;

  private final TuningProblem problem;
  // The statistics of each sentence's translation.
  private final double[][] chosen;
  private final double[] sums;

  /** The translations that the starting weights rank first. */
  Background(TuningProblem problem) {
    this.problem = problem;
    double[] start = problem.start();
    chosen =
        problem.lists().stream()
            .map(list -> list.statistics(list.best(start)))
            .toArray(double[][]::new);
    sums = new double[chosen[0].length];
    for (double[] statistics : chosen) {
      Vectors.add(sums, 1, statistics);
    }
  }

  /** A copy that changes on its own. */
  Background(Background other) {
    problem = other.problem;
    chosen = Arrays.stream(other.chosen).map(double[]::clone).toArray(double[][]::new);
    sums = other.sums.clone();
  }

  /** Gives a sentence the translation with these statistics, and tells if that changed the sums. */
  boolean choose(int sentence, double[] statistics) {
    boolean changed = false;
    for (int i = 0; i < sums.length; i++) {
      double sum = (sums[i] - chosen[sentence][i]) + statistics[i];
      changed |= sum != sums[i];
      sums[i] = sum;
    }
    System.arraycopy(statistics, 0, chosen[sentence], 0, sums.length);
    return changed;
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
