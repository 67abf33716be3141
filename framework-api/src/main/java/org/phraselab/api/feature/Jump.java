package org.phraselab.api.feature;

import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Sentence;

/** The choice of the next source words to translate. Valid only during the call that gets it. */
public interface Jump {
  /** The first of the words. */
  int start();

  /** The position after the last of the words. */
  int end();

  /** The {@link #end()} of the jump before, or 0 for the first. */
  int previousEnd();

  /** The number of words in the source sentence. */
  int sentenceLength();

  /** Whether a source word was translated before this jump. */
  boolean wasCovered(int position);

  /** How many source words are translated after this jump. */
  int coveredCount();

  /** The first word still untranslated after this jump, or the sentence's length. */
  int firstGap();

  /** The source sentence with its spans, layers and labels. */
  @Experimental
  default Sentence input() {
    throw new UnsupportedOperationException("this jump does not know its sentence");
  }
}
