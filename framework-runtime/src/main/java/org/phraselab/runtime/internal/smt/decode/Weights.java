package org.phraselab.runtime.internal.smt.decode;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Dense weights in the order of {@link Model#scoreNames()}, and sparse ones by their full name (see
 * {@link Model#sparsePrefix}). Immutable.
 */
public final class Weights {
  private final double[] dense;
  private final SortedMap<String, Double> sparse;

  public Weights(double[] dense) {
    this(dense, Map.of());
  }

  public Weights(double[] dense, Map<String, Double> sparse) {
    this.dense = dense.clone();
    this.sparse = Collections.unmodifiableSortedMap(new TreeMap<>(sparse));
  }

  /** A copy of the dense weights. */
  public double[] dense() {
    return dense.clone();
  }

  /** The sparse weights; one that is missing is 0. */
  public SortedMap<String, Double> sparse() {
    return sparse;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Weights that
        && Arrays.equals(dense, that.dense)
        && sparse.equals(that.sparse);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(dense) + sparse.hashCode();
  }

  @Override
  public String toString() {
    return Arrays.toString(dense) + " and " + sparse.size() + " sparse";
  }
}
