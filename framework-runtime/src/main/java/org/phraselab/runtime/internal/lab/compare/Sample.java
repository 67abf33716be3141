package org.phraselab.runtime.internal.lab.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.phraselab.runtime.internal.smt.evaluate.Statistics;

/**
 * A system's translations of a test set, as one metric sees them.
 *
 * @param seeds the statistics of each run
 * @param formula from summed statistics to a score
 * @param sentenceFormula from one sentence's statistics to its score
 */
public record Sample(
    List<Statistics> seeds,
    ToDoubleFunction<double[]> formula,
    ToDoubleFunction<double[]> sentenceFormula) {

  /** The size of the test set. */
  public int sentences() {
    return seeds.get(0).sentences();
  }

  /** The mean over the seeds of the score of these sentences alone. */
  public double score(List<Integer> sentences) {
    double sum = 0;
    for (Statistics statistics : seeds) {
      double[] total = new double[statistics.width()];
      for (int sentence : sentences) {
        double[] row = statistics.row(sentence);
        for (int column = 0; column < row.length; column++) {
          total[column] += row[column];
        }
      }
      sum += formula.applyAsDouble(total);
    }
    return sum / seeds.size();
  }

  /** The score of one sentence in the first run. */
  public double sentenceScore(int sentence) {
    return sentenceFormula.applyAsDouble(seeds.get(0).row(sentence));
  }
}
