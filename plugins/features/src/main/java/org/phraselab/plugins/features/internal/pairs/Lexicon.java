package org.phraselab.plugins.features.internal.pairs;

import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.WordMap;
import org.phraselab.api.training.Trained;
import org.phraselab.api.training.WordTranslations;

/** Trained word translations, loaded on first use, and the ids that they have for any phrase. */
final class Lexicon {
  private final Trained<WordTranslations> trained;
  // Set without a lock: a thread that misses another's value makes an equal one.
  private @Nullable Loaded loaded;

  private record Loaded(WordTranslations translations, WordMap source, WordMap target) {}

  Lexicon(Trained<WordTranslations> trained) {
    this.trained = trained;
  }

  WordTranslations translations() {
    return loaded().translations();
  }

  int[] sourceIds(Phrase phrase) {
    return ids(loaded().source(), phrase);
  }

  int[] targetIds(Phrase phrase) {
    return ids(loaded().target(), phrase);
  }

  private static int[] ids(WordMap words, Phrase phrase) {
    int[] ids = new int[phrase.size()];
    for (int position = 0; position < ids.length; position++) {
      ids[position] = words.id(phrase, position);
    }
    return ids;
  }

  private Loaded loaded() {
    Loaded current = loaded;
    if (current == null) {
      WordTranslations translations = trained.get();
      current =
          new Loaded(
              translations,
              new WordMap(translations.sourceVocabulary()),
              new WordMap(translations.targetVocabulary()));
      loaded = current;
    }
    return current;
  }
}
