package org.phraselab.api.feature;

/** Takes a feature's scores. Values must be finite; those for the same score add up. */
public interface ScoreSink {
  /** Adds to the dense score with this index in {@link Feature#scoreNames()}. */
  void add(int score, double value);

  /** Adds to a sparse score. The feature must say that it {@link Feature#isSparse() is sparse}. */
  void add(String name, double value);

  /** Adds to the first dense score. */
  default void add(double value) {
    add(0, value);
  }
}
