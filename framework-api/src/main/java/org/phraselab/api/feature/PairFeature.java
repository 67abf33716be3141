package org.phraselab.api.feature;

import org.phraselab.api.table.PhrasePair;

/** A feature of a phrase pair alone. Its scores count when a table keeps its best options. */
@FunctionalInterface
public interface PairFeature extends Feature {
  /** Scores one pair, which may be a {@link PhrasePair#isCopy() copied word}. */
  void score(PhrasePair pair, ScoreSink out);

  /**
   * Whether scoring is as quick as reading a number. Otherwise dense scores are computed for the
   * whole table once, and cached as a column beside it. Either way they have float precision.
   */
  default boolean isTrivial() {
    return false;
  }
}
