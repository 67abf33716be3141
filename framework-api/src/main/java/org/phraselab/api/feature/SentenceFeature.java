package org.phraselab.api.feature;

import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Sentence;

/** An option feature that first works something out about the whole sentence, once. */
@Experimental
public interface SentenceFeature extends OptionFeature {
  /** The scorer of one sentence's options. The feature is shared by threads; the scorer is not. */
  OptionFeature forSentence(Sentence input);

  /** Scores a single option. The decoder asks for one scorer for each sentence instead. */
  @Override
  default void score(TranslationOption option, ScoreSink out) {
    forSentence(option.input()).score(option, out);
  }
}
