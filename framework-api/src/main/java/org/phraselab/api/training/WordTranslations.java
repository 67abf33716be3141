package org.phraselab.api.training;

import org.phraselab.api.corpus.Vocabulary;

/** Word translation probabilities in both directions. An unseen pair has probability 0. */
public interface WordTranslations {
  /** Stands for the empty word, which explains unlinked words, on the given side. */
  int NULL = -2;

  /** The vocabulary of the source ids. */
  Vocabulary sourceVocabulary();

  /** The vocabulary of the target ids. */
  Vocabulary targetVocabulary();

  /** p(target | source). The source may be {@link #NULL}, and either id unknown. */
  double forward(int source, int target);

  /** p(source | target). The target may be {@link #NULL}, and either id unknown. */
  double backward(int source, int target);
}
