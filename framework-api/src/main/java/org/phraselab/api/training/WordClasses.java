package org.phraselab.api.training;

import org.phraselab.api.corpus.Phrase;

/** A partition of one language's words into classes that behave alike. */
public interface WordClasses {
  /** The number of classes. */
  int size();

  /** The class of one of the phrase's words, below {@link #size()}; unseen words have one too. */
  int classOf(Phrase phrase, int position);
}
