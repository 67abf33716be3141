package org.phraselab.plugins.tuners.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.ScoreVector;
import org.phraselab.api.tuning.TuningProblem;

/** Random lists whose candidates have a known quality, and a metric that is its mean. */
final class Problems {
  static final int DENSE = 4;
  static final double[] TRUE_WEIGHTS = {1, -2, 0.5, 0};

  private Problems() {}

  private record Mean(boolean higherIsBetter) implements Metric {
    @Override
    public int statisticCount() {
      return 2;
    }

    @Override
    public Scorer forReferences(List<String> references) {
      throw new UnsupportedOperationException("tuners see statistics, not text");
    }

    @Override
    public double score(double[] statistics) {
      return statistics[0] / statistics[1];
    }
  }

  static Metric mean(boolean higherIsBetter) {
    return new Mean(higherIsBetter);
  }

  /** A problem that the true weights solve. The last dense score is constant. */
  static TuningProblem linear(long seed, int sentences, boolean higherIsBetter) {
    int sign = higherIsBetter ? 1 : -1;
    return of(
        seed, sentences, 0, higherIsBetter, scores -> sign * Vectors.dot(TRUE_WEIGHTS, scores));
  }

  /** A problem with weights of 0.1 for the dense scores and of 0 for the sparse, 0-or-1 ones. */
  static TuningProblem of(
      long seed,
      int sentences,
      int sparse,
      boolean higherIsBetter,
      ToDoubleFunction<double[]> quality) {
    Random random = new Random(seed);
    List<CandidateList> lists = new ArrayList<>();
    for (int sentence = 0; sentence < sentences; sentence++) {
      CandidateList.Builder list = new CandidateList.Builder(DENSE, 2);
      for (int candidate = 0; candidate < 20; candidate++) {
        double[] scores = new double[DENSE + sparse];
        Arrays.setAll(scores, i -> i < DENSE ? random.nextGaussian() : random.nextInt(2));
        scores[DENSE - 1] = 7;
        list.add(
            ScoreVector.dense(scores), 0, new double[] {50 + quality.applyAsDouble(scores), 1});
      }
      lists.add(list.build());
    }
    double[] start = new double[DENSE + sparse];
    Arrays.fill(start, 0, DENSE, 0.1);
    return new TuningProblem(lists, mean(higherIsBetter), start, seed);
  }
}
