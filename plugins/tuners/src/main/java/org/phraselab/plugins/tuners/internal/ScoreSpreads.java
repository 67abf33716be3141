package org.phraselab.plugins.tuners.internal;

import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.TuningProblem;

/**
 * How much each dense score varies between the candidates of a sentence. Steps measured in these
 * units treat a log probability and a count of rare events alike.
 */
final class ScoreSpreads {
  private ScoreSpreads() {}

  /** Each dense score's standard deviation within lists, which is 0 for a constant score. */
  static double[] of(TuningProblem problem) {
    double[] spreads = new double[problem.denseCount()];
    for (int score = 0; score < spreads.length; score++) {
      double[] axis = new double[problem.start().length];
      axis[score] = 1;
      double variances = 0;
      for (CandidateList list : problem.lists()) {
        variances += variance(list.slopes(axis));
      }
      spreads[score] = Math.sqrt(variances / problem.lists().size());
    }
    return spreads;
  }

  static double variance(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double mean = sum / values.length;
    return Math.max(0, (Vectors.dot(values, values) / values.length) - (mean * mean));
  }
}
