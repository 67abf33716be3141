package org.phraselab.plugins.languagemodels.internal.feature;

import java.util.Arrays;
import org.phraselab.api.lm.NgramModel;

/**
 * A model's recent answers, in a table small enough for a processor's cache. Each thread keeps one
 * from sentence to sentence. An entry holds its answer, and its question xor its answer, so even a
 * scorer that moved to another thread could not take half of an entry for a whole one.
 */
final class CachedModel {
  /** Stands in for the logarithm of 0, since a feature's scores must be finite. */
  static final float LOWEST_LOG10 = -999;

  // 64 kB. A larger table answers more often, but pushes the model's own entries out of the cache.
  private static final int BITS = 12;
  private static final int NO_TOKEN = Integer.MIN_VALUE;

  private final NgramModel model;
  private final long[] entries = new long[2 << BITS];

  CachedModel(NgramModel model) {
    this.model = model;
    Arrays.setAll(entries, i -> i % 2 == 0 ? question(0, NO_TOKEN) : 0);
  }

  NgramModel model() {
    return model;
  }

  /** As {@link NgramModel#score}, but never below {@link #LOWEST_LOG10}. */
  long score(int state, int token) {
    long question = question(state, token);
    int at = 2 * (int) ((question * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - BITS));
    long answer = entries[at + 1];
    return (entries[at] ^ answer) == question ? answer : ask(state, token, at);
  }

  private long ask(int state, int token, int at) {
    long answer = model.score(state, token);
    if (NgramModel.log10(answer) < LOWEST_LOG10) {
      answer = NgramModel.scored(LOWEST_LOG10, NgramModel.state(answer));
    }
    entries[at] = question(state, token) ^ answer;
    entries[at + 1] = answer;
    return answer;
  }

  /** The summed scores of tokens about whose context nothing is known. */
  double scoreAlone(int[] tokens) {
    double sum = 0;
    int state = model.noContext();
    for (int token : tokens) {
      long scored = score(state, token);
      sum += NgramModel.log10(scored);
      state = NgramModel.state(scored);
    }
    return sum;
  }

  private static long question(int state, int token) {
    return ((long) token << Integer.SIZE) | Integer.toUnsignedLong(state);
  }
}
