package org.phraselab.api.feature;

import org.phraselab.api.Experimental;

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

  /**
   * Forbids every translation that has the step, option or ending being scored, whatever the
   * weights are. Estimates and pair features may not reject. If the decoder finds no translation
   * that is allowed, it gives one with the fewest rejections, and says so.
   */
  @Experimental
  default void reject() {
    throw new UnsupportedOperationException("only a step, an option or an ending can be rejected");
  }
}
