package org.phraselab.api.feature;

import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.table.PhrasePair;

/**
 * A feature that remembers something about the translation so far, in one {@code long}.
 *
 * <p>Hypotheses that cover the same words, end at the same source position and have equal states
 * are merged. So the state must hold all else that later scores depend on, and should hold no more.
 * {@link States} packs richer state.
 */
@FunctionalInterface
public interface StatefulFeature extends Feature {
  /** A scorer for one sentence. The feature is shared by threads; the scorer is not. */
  Scorer forSentence(Phrase source);

  /** What the decoder calls: the same, with the sentence's spans, layers and labels. */
  @Experimental
  default Scorer forSentence(Phrase source, Sentence input) {
    return forSentence(source);
  }

  /**
   * Guesses a pair's scores out of context. The guess ranks options and makes the future cost; it
   * is no part of the model score.
   */
  default void estimate(PhrasePair pair, ScoreSink out) {}

  /**
   * Gives bounds on the {@link #estimate} of any pair with this source phrase, and returns true; or
   * returns false. With them, pairs that cannot be among the phrase's best options are not
   * estimated. The options are the same either way.
   */
  default boolean estimateBounds(Phrase source, ScoreSink lower, ScoreSink upper) {
    return false;
  }

  /** Scores the steps of one sentence's hypotheses, in any order and any number of times. */
  @FunctionalInterface
  interface Scorer {
    /** The state of the empty translation. */
    default long start() {
      return 0;
    }

    /** Scores one step from a state, and returns the state after it. */
    long extend(long state, Step step, ScoreSink out);

    /** Scores the end of the translation. */
    default void finish(long state, ScoreSink out) {}

    /**
     * Gives bounds on what {@link #extend} scores for this option from any state, and returns true;
     * or returns false. Exact search needs them to prove its result. An estimate is no bound.
     */
    default boolean bounds(TranslationOption option, ScoreSink lower, ScoreSink upper) {
      return false;
    }

    /** Likewise for {@link #finish}. Override both or neither. */
    default boolean finishBounds(ScoreSink lower, ScoreSink upper) {
      return false;
    }
  }
}
