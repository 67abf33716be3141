package org.phraselab.plugins.tuners.internal;

import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.ScoreVector;

/** Some of one sentence's candidates, in any order, with the values that their whole list gives. */
interface Rivals {
  double[] modelScores(double[] weights);

  double[] weightedStatistics(double[] coefficients);

  double[] statistics(int rival);

  ScoreVector scores(int rival);

  /** The rival's place in the whole list. */
  int place(int rival);

  /** The rival with the highest score; of several, the first listed. */
  default int leader(double[] scores) {
    return leader(scores, 0, scores);
  }

  /** The rival with the highest score plus a multiple of its gain; of several, the first listed. */
  default int leader(double[] scores, int multiple, double[] gains) {
    int leader = 0;
    double highest = scores[0] + multiple * gains[0];
    for (int rival = 1; rival < scores.length; rival++) {
      double value = scores[rival] + multiple * gains[rival];
      if (value >= highest && (value > highest || place(rival) < place(leader))) {
        highest = value;
        leader = rival;
      }
    }
    return leader;
  }

  /** All candidates of a list. */
  record All(CandidateList list) implements Rivals {
    @Override
    public double[] modelScores(double[] weights) {
      return list.modelScores(weights);
    }

    @Override
    public double[] weightedStatistics(double[] coefficients) {
      return list.weightedStatistics(coefficients);
    }

    @Override
    public double[] statistics(int rival) {
      return list.statistics(rival);
    }

    @Override
    public ScoreVector scores(int rival) {
      return list.scores(rival);
    }

    @Override
    public int place(int rival) {
      return rival;
    }
  }
}
