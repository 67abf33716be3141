package org.phraselab.plugins.tuners.internal;

import java.util.Arrays;
import org.phraselab.api.kit.ScoreHeap;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.ScoreVector;

/**
 * One sentence's {@link Shortlists}: its candidates with the lowest thresholds, the lowest first.
 * They lie in one array, so that a visit reads one run of memory.
 */
final class Contenders {
  private static final int MOST = 80;

  private final CandidateList whole;
  private final int denseCount;
  private final int width;
  private final int[] places;
  // For each number of candidates less one, the lowest threshold that it leaves out.
  private final double[] reaches;
  // A row is a candidate's held score, its dense scores and its statistics.
  private final double[] rows;

  /** For a list that has dense scores only. */
  Contenders(CandidateList whole, int denseCount, double[] thresholds) {
    this.whole = whole;
    this.denseCount = denseCount;
    width = 1 + denseCount + whole.statistics(0).length;
    places = new int[Math.min(MOST, whole.size())];
    reaches = new double[places.length];
    rows = new double[places.length * width];
    ScoreHeap waiting = new ScoreHeap();
    for (int candidate = 0; candidate < thresholds.length; candidate++) {
      waiting.add(-thresholds[candidate], candidate);
    }
    double[] held = whole.modelScores(new double[denseCount]);
    for (int row = 0; row < places.length; row++) {
      places[row] = waiting.pop();
      reaches[row] = -waiting.topScore();
      fill(row, held[places[row]]);
    }
  }

  /** Candidates among which are all with a threshold up to this distance. */
  Rivals within(double distance) {
    for (int last = 0; last < reaches.length; last++) {
      if (distance < reaches[last]) {
        return new First(this, last + 1);
      }
    }
    return new Rivals.All(whole);
  }

  private void fill(int row, double held) {
    rows[width * row] = held;
    ScoreVector scores = whole.scores(places[row]);
    for (int score = 0; score < denseCount; score++) {
      rows[width * row + 1 + score] = scores.value(score);
    }
    double[] statistics = whole.statistics(places[row]);
    System.arraycopy(statistics, 0, rows, firstStatistic(row), statistics.length);
  }

  private int firstStatistic(int row) {
    return width * row + 1 + denseCount;
  }

  /** Adds the products from the left, as the whole list does, so that the bits are the same. */
  private double addProducts(double start, int from, double[] factors) {
    double sum = start;
    for (int i = 0; i < factors.length; i++) {
      sum += factors[i] * rows[from + i];
    }
    return sum;
  }

  /** The first rows. */
  private record First(Contenders of, int size) implements Rivals {
    @Override
    public double[] modelScores(double[] weights) {
      double[] sums = new double[size];
      for (int row = 0; row < size; row++) {
        sums[row] = of.addProducts(of.rows[of.width * row], of.width * row + 1, weights);
      }
      return sums;
    }

    @Override
    public double[] weightedStatistics(double[] coefficients) {
      double[] sums = new double[size];
      for (int row = 0; row < size; row++) {
        sums[row] = of.addProducts(0, of.firstStatistic(row), coefficients);
      }
      return sums;
    }

    @Override
    public double[] statistics(int rival) {
      return Arrays.copyOfRange(of.rows, of.firstStatistic(rival), of.width * (rival + 1));
    }

    @Override
    public ScoreVector scores(int rival) {
      return ScoreVector.dense(
          Arrays.copyOfRange(of.rows, of.width * rival + 1, of.firstStatistic(rival)));
    }

    @Override
    public int place(int rival) {
      return of.places[rival];
    }
  }
}
