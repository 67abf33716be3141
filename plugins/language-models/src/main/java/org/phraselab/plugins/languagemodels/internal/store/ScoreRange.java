package org.phraselab.plugins.languagemodels.internal.store;

import org.phraselab.api.kit.MappedArray;

/** The extremes among a model's numbers, each range widened to hold 0. */
record ScoreRange(float lowestScore, float lowestBackoff, float highestBackoff) {
  static final int BYTES = 3 * Float.BYTES;

  static ScoreRange of(MappedArray stored) {
    return new ScoreRange(stored.getFloat(0), stored.getFloat(1), stored.getFloat(2));
  }

  float[] toArray() {
    return new float[] {lowestScore, lowestBackoff, highestBackoff};
  }
}
