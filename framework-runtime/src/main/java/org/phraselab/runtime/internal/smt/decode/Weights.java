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
  private final SortedMap<String, Double> rescoring;

  public Weights(double[] dense) {
    this(dense, Map.of());
  }

  public Weights(double[] dense, Map<String, Double> sparse) {
    this(dense, sparse, Map.of());
  }

  private Weights(double[] dense, Map<String, Double> sparse, Map<String, Double> rescoring) {
    this.rescoring = Collections.unmodifiableSortedMap(new TreeMap<>(rescoring));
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

  /** The weights of the {@link SecondPass}, by name. */
  public SortedMap<String, Double> rescoring() {
    return rescoring;
  }

  /** The same with other weights for the second pass. */
  public Weights withRescoring(Map<String, Double> others) {
    return new Weights(dense, sparse, others);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Weights that
        && Arrays.equals(dense, that.dense)
        && sparse.equals(that.sparse)
        && rescoring.equals(that.rescoring);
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
