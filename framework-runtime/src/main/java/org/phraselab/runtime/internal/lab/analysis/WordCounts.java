package org.phraselab.runtime.internal.lab.analysis;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/**
 * How often each word occurs in a text. A record keeps those of its training text's target side.
 */
public final class WordCounts {
  /** The name of the record's file: a word, a tab and its count on each line. */
  public static final String FILE = "target-words.tsv";

  private final Object2LongOpenHashMap<String> counts = new Object2LongOpenHashMap<>();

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
  public void add(String text, long times) {
    Words.of(text).forEach(word -> counts.addTo(word, times));
  }

  /** Writes {@link #FILE} into a folder. */
  public void write(Path folder) throws IOException {
    Files.writeString(
        folder.resolve(FILE),
        counts.keySet().stream()
            .sorted()
            .map(word -> word + "\t" + counts.getLong(word) + "\n")
            .collect(joining()));
  }

  long count(String word) {
    return counts.getLong(word);
  }
}
