package org.phraselab.api.tuning;

import java.util.Arrays;
import java.util.Objects;

/**
 * The candidate translations of one sentence, at least one, numbered from 0: their feature scores
 * and their metric statistics. Immutable. Only differences decide a ranking, so all scores are
 * given relative to those of candidate 0.
 */
public final class CandidateList {
  private final int size;
  // A column per score and per statistic, so that sums over a list are loops that vectorize.
  private final double[][] dense;
  private final double[][] statistics;
  private final double[] held;
  private final int[] sparseStarts;
  private final int[] sparseIndexes;
  private final double[] sparseValues;

  // Shares the builder's arrays: it only ever appends to them.
  private CandidateList(Builder from) {
    size = from.size;
    dense = from.dense.clone();
    statistics = from.statistics.clone();
    held = from.held;
    sparseStarts = from.sparseStarts;
    sparseIndexes = from.sparseIndexes;
    sparseValues = from.sparseValues;
  }

  /** The number of candidates. */
  public int size() {
    return size;
  }

  /** One candidate's scores, without those whose weights are held. */
  public ScoreVector scores(int candidate) {
    int start = sparseStarts[Objects.checkIndex(candidate, size)];
    int count = sparseStarts[candidate + 1] - start;
    int[] indexes = new int[dense.length + count];
    double[] values = new double[indexes.length];
    for (int score = 0; score < dense.length; score++) {
      indexes[score] = score;
      values[score] = dense[score][candidate];
    }
    System.arraycopy(sparseIndexes, start, indexes, dense.length, count);
    System.arraycopy(sparseValues, start, values, dense.length, count);
    return new ScoreVector(indexes, values);
  }

  /** Every candidate's model score under these weights, the share of held weights included. */
  public double[] modelScores(double[] weights) {
    return addWeightedScores(weights, Arrays.copyOf(held, size));
  }

  /** How much every candidate's model score grows when this vector is added to the weights. */
  public double[] slopes(double[] direction) {
    return addWeightedScores(direction, new double[size]);
  }

  /** The candidate with the highest model score; of several, the first. */
  public int best(double[] weights) {
    double[] scores = modelScores(weights);
    int best = 0;
    for (int candidate = 1; candidate < size; candidate++) {
      if (scores[candidate] > scores[best]) {
        best = candidate;
      }
    }
    return best;
  }

  /** One candidate's metric statistics, in a new array. */
  public double[] statistics(int candidate) {
    double[] values = new double[statistics.length];
    addStatistics(candidate, 1, values);
    return values;
  }

  /** Adds a multiple of one candidate's metric statistics to the sums. */
  public void addStatistics(int candidate, double factor, double[] sums) {
    Objects.checkIndex(candidate, size);
    for (int statistic = 0; statistic < statistics.length; statistic++) {
      sums[statistic] += factor * statistics[statistic][candidate];
    }
  }

  /** Every candidate's weighted sum of metric statistics: a linear stand-in for the metric. */
  public double[] weightedStatistics(double[] coefficients) {
    return addColumns(statistics, coefficients, new double[size]);
  }

  int denseCount() {
    return dense.length;
  }

  private double[] addWeightedScores(double[] weights, double[] sums) {
    if (sparseStarts[size] > 0) {
      for (int candidate = 0; candidate < size; candidate++) {
        double sum = sums[candidate];
        for (int entry = sparseStarts[candidate]; entry < sparseStarts[candidate + 1]; entry++) {
          sum += weights[sparseIndexes[entry]] * sparseValues[entry];
        }
        sums[candidate] = sum;
      }
    }
    return addColumns(dense, weights, sums);
  }

  /** Four columns at a time, which saves passes over the sums and keeps the order of additions. */
  private static double[] addColumns(double[][] columns, double[] factors, double[] sums) {
    int column = 0;
    while (column < columns.length) {
      if (column + 3 < columns.length && areNotZero(factors, column)) {
        addFour(columns, factors, column, sums);
        column += 4;
      } else {
        if (factors[column] != 0) {
          addMultiple(columns[column], factors[column], sums);
        }
        column++;
      }
    }
    return sums;
  }

  private static boolean areNotZero(double[] four, int first) {
    return four[first] != 0 && four[first + 1] != 0 && four[first + 2] != 0 && four[first + 3] != 0;
  }

  private static void addFour(double[][] columns, double[] factors, int start, double[] sums) {
    double[] first = columns[start];
    double[] second = columns[start + 1];
    double[] third = columns[start + 2];
    double[] fourth = columns[start + 3];
    double a = factors[start];
    double b = factors[start + 1];
    double c = factors[start + 2];
    double d = factors[start + 3];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = sums[i] + a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
    }
  }

  private static void addMultiple(double[] values, double factor, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * values[i];
    }
  }

  /** Collects a list, and may go on collecting after {@link #build}. For one thread at a time. */
  public static final class Builder {
    private final double[][] dense;
    private final double[][] statistics;
    private double[] held = new double[0];
    private int[] sparseStarts = new int[1];
    private int[] sparseIndexes = new int[0];
    private double[] sparseValues = new double[0];
    private ScoreVector firstScores = ScoreVector.ZERO;
    private double firstHeldScore;
    private int size;

    /** An empty list. Scores with an index of {@code denseCount} or more are sparse. */
    public Builder(int denseCount, int statisticCount) {
      dense = new double[denseCount][0];
      statistics = new double[statisticCount][0];
    }

    /**
     * Adds a candidate.
     *
     * @param heldScore the part of its model score that tuning cannot change
     */
    public Builder add(ScoreVector scores, double heldScore, double[] metricStatistics) {
      if (metricStatistics.length != statistics.length) {
        throw new IllegalArgumentException(
            metricStatistics.length + " statistics, but " + statistics.length + " were declared");
      }
      if (size == 0) {
        firstScores = scores;
        firstHeldScore = heldScore;
      }
      if (size == held.length) {
        grow(size + Math.max(16, size / 2));
      }
      addScores(scores.minus(firstScores));
      held[size] = heldScore - firstHeldScore;
      for (int statistic = 0; statistic < statistics.length; statistic++) {
        statistics[statistic][size] = metricStatistics[statistic];
      }
      size++;
      return this;
    }

    /** The candidates so far. */
    public CandidateList build() {
      if (size == 0) {
        throw new IllegalStateException("a list needs at least one candidate");
      }
      return new CandidateList(this);
    }

    private void addScores(ScoreVector scores) {
      int end = sparseStarts[size];
      for (int entry = 0; entry < scores.size(); entry++) {
        if (scores.index(entry) < dense.length) {
          dense[scores.index(entry)][size] = scores.value(entry);
        } else {
          if (end == sparseIndexes.length) {
            sparseIndexes = Arrays.copyOf(sparseIndexes, end + Math.max(16, end / 2));
            sparseValues = Arrays.copyOf(sparseValues, sparseIndexes.length);
          }
          sparseIndexes[end] = scores.index(entry);
          sparseValues[end++] = scores.value(entry);
        }
      }
      sparseStarts[size + 1] = end;
    }

    private void grow(int capacity) {
      Arrays.setAll(dense, column -> Arrays.copyOf(dense[column], capacity));
      Arrays.setAll(statistics, column -> Arrays.copyOf(statistics[column], capacity));
      held = Arrays.copyOf(held, capacity);
      sparseStarts = Arrays.copyOf(sparseStarts, capacity + 1);
    }
  }
}
