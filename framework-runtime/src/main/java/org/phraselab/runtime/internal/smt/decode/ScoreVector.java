package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.objects.Object2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2DoubleMap;
import it.unimi.dsi.fastutil.objects.Object2DoubleMaps;
import org.jspecify.annotations.Nullable;

/** Unweighted scores, laid out as {@link Weights} are. Only the decoder changes them. */
public final class ScoreVector {
  private final double[] dense;
  private @Nullable Object2DoubleLinkedOpenHashMap<String> sparse;

  ScoreVector(int size) {
    dense = new double[size];
  }

  /** A copy of the dense scores. */
  public double[] dense() {
    return dense.clone();
  }

  /** The number of dense scores. */
  public int denseCount() {
    return dense.length;
  }

  /** One dense score. */
  public double dense(int score) {
    return dense[score];
  }

  /** The sparse scores by full name, in order of first occurrence. */
  public Object2DoubleMap<String> sparse() {
    return sparse == null ? Object2DoubleMaps.emptyMap() : Object2DoubleMaps.unmodifiable(sparse);
  }

  void add(int score, double value) {
    dense[score] += value;
  }

  void add(String name, double value) {
    if (sparse == null) {
      sparse = new Object2DoubleLinkedOpenHashMap<>();
    }
    sparse.addTo(name, value);
  }

  void add(ScoreVector other) {
    for (int i = 0; i < dense.length; i++) {
      dense[i] += other.dense[i];
    }
    if (other.sparse != null) {
      for (var entry : Object2DoubleMaps.fastIterable(other.sparse)) {
        add(entry.getKey(), entry.getDoubleValue());
      }
    }
  }
}
