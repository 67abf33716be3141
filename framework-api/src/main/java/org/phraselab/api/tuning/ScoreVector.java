package org.phraselab.api.tuning;

import java.util.Arrays;

/** Feature scores by the index of their weight; those not listed are 0. Immutable. */
public final class ScoreVector {
  /** All zeros. */
  public static final ScoreVector ZERO = new ScoreVector(new int[0], new double[0]);

  private final int[] indexes;
  private final double[] values;

  ScoreVector(int[] indexes, double[] values) {
    this.indexes = indexes;
    this.values = values;
  }

  /** The values at these indexes, which ascend from 0 or more. */
  public static ScoreVector of(int[] indexes, double[] values) {
    if (indexes.length != values.length) {
      throw new IllegalArgumentException(
          indexes.length + " indexes, but " + values.length + " values");
    }
    for (int entry = 0; entry < indexes.length; entry++) {
      if (indexes[entry] <= (entry == 0 ? -1 : indexes[entry - 1])) {
        throw new IllegalArgumentException("indexes must ascend: " + Arrays.toString(indexes));
      }
    }
    return new ScoreVector(indexes.clone(), values.clone());
  }

  /** The values at indexes 0, 1, 2 and so on. */
  public static ScoreVector dense(double... values) {
    int[] indexes = new int[values.length];
    Arrays.setAll(indexes, entry -> entry);
    return new ScoreVector(indexes, values.clone());
  }

  /** The number of listed entries. */
  public int size() {
    return indexes.length;
  }

  /** The index of one entry's weight. */
  public int index(int entry) {
    return indexes[entry];
  }

  /** One entry's score. */
  public double value(int entry) {
    return values[entry];
  }

  /** The weighted sum. */
  public double dot(double[] weights) {
    double sum = 0;
    for (int entry = 0; entry < indexes.length; entry++) {
      sum += weights[indexes[entry]] * values[entry];
    }
    return sum;
  }

  /** Adds a multiple of this vector to the array. */
  public void addTo(double[] sums, double factor) {
    for (int entry = 0; entry < indexes.length; entry++) {
      sums[indexes[entry]] += factor * values[entry];
    }
  }

  /** The difference, which lists no zeros. */
  public ScoreVector minus(ScoreVector other) {
    int[] resultIndexes =
        new int[Arrays.equals(indexes, other.indexes) ? size() : size() + other.size()];
    double[] resultValues = new double[resultIndexes.length];
    int count = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < size() || theirs < other.size()) {
      int index = Math.min(indexOrEnd(mine), other.indexOrEnd(theirs));
      double value = indexOrEnd(mine) == index ? values[mine++] : 0;
      value -= other.indexOrEnd(theirs) == index ? other.values[theirs++] : 0;
      if (value != 0) {
        resultIndexes[count] = index;
        resultValues[count++] = value;
      }
    }
    return new ScoreVector(Arrays.copyOf(resultIndexes, count), Arrays.copyOf(resultValues, count));
  }

  private int indexOrEnd(int entry) {
    return entry < indexes.length ? indexes[entry] : Integer.MAX_VALUE;
  }
}
