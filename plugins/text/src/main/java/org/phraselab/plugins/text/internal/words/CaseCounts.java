package org.phraselab.plugins.text.internal.words;

import java.util.BitSet;
import java.util.List;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;

/** How a text uses capitals. */
final class CaseCounts {
  // About a quarter of Turkish words have a dotless i; elsewhere only a few names do.
  private static final int WORDS_PER_DOTLESS_I = 25;

  private final Vocabulary vocabulary;
  private final long[] withinSentences;
  private long capitalStartsLead;

  CaseCounts(Corpus text) {
    vocabulary = text.vocabulary();
    withinSentences = new long[vocabulary.size()];
    for (int number = 0; number < text.size(); number++) {
      Phrase sentence = text.sentence(number);
      List<String> words = sentence.words();
      BitSet starts = SentenceStarts.of(words);
      for (int i = 0; i < words.size(); i++) {
        if (!starts.get(i)) {
          withinSentences[sentence.id(i)]++;
        } else if (Character.isUpperCase(words.get(i).codePointAt(0))) {
          capitalStartsLead++;
        } else if (Character.isLowerCase(words.get(i).codePointAt(0))) {
          capitalStartsLead--;
        }
      }
    }
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** For each word, how often it occurs other than at a sentence's start. */
  long[] withinSentences() {
    return withinSentences;
  }

  boolean capitalizesSentences() {
    return capitalStartsLead > 0;
  }

  Letters letters() {
    long dotless = 0;
    for (int id = 0; id < vocabulary.size(); id++) {
      dotless += vocabulary.word(id).indexOf('ı') >= 0 ? 1 : 0;
    }
    return new Letters(dotless * WORDS_PER_DOTLESS_I > vocabulary.size());
  }
}
