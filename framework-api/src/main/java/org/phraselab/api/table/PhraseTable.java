package org.phraselab.api.table;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;

/** An open phrase table. Threads share it. */
public interface PhraseTable {
  /** The vocabulary of the source phrases. */
  Vocabulary sourceVocabulary();

  /** The vocabulary of the target phrases. */
  Vocabulary targetVocabulary();

  /**
   * Whether the table may hold this source phrase or a longer one that begins with it. Look-ups
   * from a start stop at the first "no", so answer it at the latest past the length limit.
   *
   * @param source known words of {@link #sourceVocabulary()}
   */
  boolean mayBegin(Phrase source);

  /**
   * All translations of a phrase, always in the same order. If the table lists its pairs, theirs
   * are consecutive indexes; the list should then make each pair only when it is asked for.
   *
   * @param source known words of {@link #sourceVocabulary()}
   */
  List<PhrasePair> lookup(Phrase source);

  /** The translations of any words, such as those of another table; none if one is unknown. */
  @Experimental
  default List<PhrasePair> translations(List<String> words) {
    Phrase source = Phrase.of(sourceVocabulary(), words);
    for (int word = 0; word < source.size(); word++) {
      if (source.id(word) == Vocabulary.UNKNOWN) {
        return List.of();
      }
    }
    return lookup(source);
  }

  /** The number of pairs, or nothing if the table makes them on demand and cannot list them. */
  default OptionalLong size() {
    return OptionalLong.empty();
  }

  /** Visits the pairs with indexes from {@code start} up to {@code end}, if there is a size. */
  default void forEach(long start, long end, Consumer<PhrasePair> visitor) {
    throw new UnsupportedOperationException("this phrase table cannot list its pairs");
  }
}
