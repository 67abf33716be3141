package org.phraselab.plugins.features.internal.words;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.corpus.WordMap;
import org.phraselab.api.kit.ArrayFile;

/** The most frequent words of a text, by rank. All other words share the rank after the last. */
final class FrequentWords {
  private static final String KIND = "frequent-words";
  private static final int VERSION = 1;
  private static final String WORDS = "words";

  private final Vocabulary words;
  private final WordMap ranks;

  private FrequentWords(Vocabulary words) {
    this.words = words;
    this.ranks = new WordMap(words);
  }

  /** Stores at most so many words; of equally frequent ones, the first in the order of strings. */
  static void write(Corpus text, int limit, Path file) throws IOException {
    Vocabulary vocabulary = text.vocabulary();
    long[] counts = text.frequencies();
    List<String> frequent =
        IntStream.range(0, counts.length)
            .filter(id -> counts[id] > 0)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(id -> -counts[id])
                    .thenComparing(vocabulary::word))
            .limit(limit)
            .map(vocabulary::word)
            .toList();
    try (ArrayFile.Writer writer = ArrayFile.create(file, KIND, VERSION)) {
      Vocabulary.of(frequent).write(writer, WORDS);
      writer.finish();
    }
  }

  static FrequentWords open(Path file) throws IOException {
    return new FrequentWords(Vocabulary.read(ArrayFile.open(file, KIND, VERSION), WORDS));
  }

  int rank(Phrase phrase, int position) {
    int rank = ranks.id(phrase, position);
    return rank == Vocabulary.UNKNOWN ? words.size() : rank;
  }

  /** The words by rank. The other words' label is empty, which no token is. */
  List<String> labels() {
    return IntStream.rangeClosed(0, words.size())
        .mapToObj(rank -> rank < words.size() ? words.word(rank) : "")
        .toList();
  }
}
