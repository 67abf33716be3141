package org.phraselab.runtime.internal.lab.analysis;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/**
 * How often each word occurs in a text. A record keeps those of its training text's target side.
 */
public final class WordCounts {
  /** The name of the record's file: a word, a tab and its count on each line. */
  private static final String FILE = "target-words.tsv";

  private final Object2LongOpenHashMap<String> counts = new Object2LongOpenHashMap<>();

  /**
   * Counts a prepared text. One that was cut into subwords still has its lines as they were typed.
   */
  public static WordCounts of(Corpus corpus) {
    WordCounts counted = new WordCounts();
    if (corpus.hasSpans()) {
      for (int sentence = 0; sentence < corpus.size(); sentence++) {
        counted.add(corpus.annotated(sentence).text(), 1);
      }
    } else {
      long[] frequencies = corpus.frequencies();
      for (int word = 0; word < frequencies.length; word++) {
        counted.add(corpus.vocabulary().word(word), frequencies[word]);
      }
    }
    return counted;
  }

  /** The counts that a record holds. An imported one, or one of release 0.1.0, may have none. */
  static Optional<WordCounts> of(StoredRun run) throws IOException {
    if (!Files.exists(run.folder().resolve(FILE))) {
      return Optional.empty();
    }
    Path file = run.attachment(FILE);
    WordCounts read = new WordCounts();
    for (String line : Files.readAllLines(file)) {
      int tab = line.indexOf('\t');
      Long count = Longs.tryParse(line.substring(tab + 1));
      if (tab < 0 || count == null) {
        throw new InputException(
            file + " is damaged. Copy the record again, or run its experiment again.");
      }
      read.counts.addTo(line.substring(0, tab), count);
    }
    return Optional.of(read);
  }

  /** Counts the words of a token or a line that occurs so many times. */
  void add(String text, long times) {
    Words.of(text).forEach(word -> counts.addTo(word, times));
  }

  /** Writes them among the files that go into a record. */
  public void write(Path folder) throws IOException {
    Files.writeString(
        folder.resolve(FILE),
        counts.keySet().stream()
            .filter(word -> counts.getLong(word) > 0)
            .sorted()
            .map(word -> word + "\t" + counts.getLong(word) + "\n")
            .collect(joining()));
  }

  long count(String word) {
    return counts.getLong(word);
  }
}
