package org.phraselab.plugins.languagemodels.internal.feature;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.phraselab.api.lm.NgramModel;

/**
 * The tokens of one sentence's options, each run scored once without context. Scoring it after a
 * context can stop as soon as it reaches the state that it had there without one: from then on all
 * scores are the same, and their sum is known.
 */
final class TokenRuns {
  // A run is its number of tokens and its last state, then three ints for each token.
  private static final int LENGTH = 0;
  private static final int LAST_STATE = 1;
  private static final int HEADER = 2;
  private static final int TOKEN = 0;
  private static final int STATE_AFTER = 1;
  private static final int SCORE_OF_REST = 2;
  private static final int STRIDE = 3;
  private static final int NOT_ADDED = 0;

  private final CachedModel model;
  private int[] runByOption = new int[1024];
  private int[] runs = new int[2048];
  private int used = NOT_ADDED + 1;

  TokenRuns(CachedModel model) {
    this.model = model;
  }

  boolean has(int option) {
    return option < runByOption.length && runByOption[option] != NOT_ADDED;
  }

  void add(int option, int[] tokens) {
    int run = used;
    used += HEADER + STRIDE * tokens.length;
    runs = IntArrays.grow(runs, used);
    runByOption = IntArrays.grow(runByOption, option + 1);
    runByOption[option] = run;
    int state = model.model().noContext();
    for (int i = 0, at = run + HEADER; i < tokens.length; i++, at += STRIDE) {
      long scored = model.score(state, tokens[i]);
      state = NgramModel.state(scored);
      runs[at + TOKEN] = tokens[i];
      runs[at + STATE_AFTER] = state;
      runs[at + SCORE_OF_REST] = Float.floatToRawIntBits(NgramModel.log10(scored));
    }
    runs[run + LENGTH] = tokens.length;
    runs[run + LAST_STATE] = state;
    // So far each token holds its own score in place of the sum of the later ones.
    float rest = 0;
    for (int at = used - STRIDE; at >= run + HEADER; at -= STRIDE) {
      float own = Float.intBitsToFloat(runs[at + SCORE_OF_REST]);
      runs[at + SCORE_OF_REST] = Float.floatToRawIntBits(rest);
      rest += own;
    }
  }

  /** Scores an option's tokens from a state, with a result like that of a single token. */
  long score(int from, int option) {
    int[] data = runs;
    int run = runByOption[option];
    int end = run + HEADER + STRIDE * data[run + LENGTH];
    int state = from;
    float sum = 0;
    for (int at = run + HEADER; at < end; at += STRIDE) {
      long scored = model.score(state, data[at + TOKEN]);
      sum += NgramModel.log10(scored);
      state = NgramModel.state(scored);
      if (state == data[at + STATE_AFTER]) {
        float rest = Float.intBitsToFloat(data[at + SCORE_OF_REST]);
        return NgramModel.scored(sum + rest, data[run + LAST_STATE]);
      }
    }
    return NgramModel.scored(sum, state);
  }
}
