package org.phraselab.plugins.phrasetables.internal.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;

/**
 * The binary table, read on demand. Its entries are sorted by the hash of their source phrase, so a
 * look-up is a binary search in the {@link PageIndex} and a scan of one page, or seldom two.
 */
public final class MappedTable implements PhraseTable {
  static final String KIND = "phrase-table";
  static final int VERSION = 1;
  static final String SOURCE_WORDS = "source";
  static final String TARGET_WORDS = "target";
  static final String PAIRS = "pairs";
  static final String LONGEST_SOURCE = "longest-source";

  private final ArrayFile file;
  private final Vocabulary sourceVocabulary;
  private final Vocabulary targetVocabulary;
  private final PageIndex pages;
  private final Totals totals;
  private final long size;
  private final long longestSource;

  /** Opens the file that a {@link TableWriter} wrote. */
  public MappedTable(Path path) throws IOException {
    file = ArrayFile.open(path, KIND, VERSION);
    sourceVocabulary = Vocabulary.read(file, SOURCE_WORDS);
    targetVocabulary = Vocabulary.read(file, TARGET_WORDS);
    pages = new PageIndex(file);
    totals = Totals.read(file);
    size = file.number(PAIRS);
    longestSource = file.number(LONGEST_SOURCE);
  }

  /** Reads the whole file, to check that no byte has changed. */
  public void verify() throws IOException {
    file.verify();
  }

  /** Where a store's folder has the file. */
  public static Path fileIn(Path folder) {
    return folder.resolve("pairs.bin");
  }

  @Override
  public Vocabulary sourceVocabulary() {
    return sourceVocabulary;
  }

  @Override
  public Vocabulary targetVocabulary() {
    return targetVocabulary;
  }

  @Override
  public boolean mayBegin(Phrase source) {
    return source.size() <= longestSource;
  }

  @Override
  public List<PhrasePair> lookup(Phrase source) {
    Packer key = new Packer();
    int phraseStart = key.beginKey();
    key.phrase(source, 0, source.size());
    long hash = Integer.toUnsignedLong(key.endKey(phraseStart));
    long page = pages.pageOfHash(hash);
    do {
      for (Entries entries = new Entries(page); entries.next(); ) {
        if (entries.hasPhrase(key.bytes(), phraseStart, key.size())) {
          return new PairList(
              entries.source(), entries.firstPair, entries.pairCount, entries.pairs);
        }
      }
      page++;
    } while (page < pages.size() && pages.hash(page) <= hash);
    return List.of();
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(size);
  }

  @Override
  public void forEach(long start, long end, Consumer<PhrasePair> visitor) {
    Objects.checkFromToIndex(start, end, size);
    long next = start;
    for (long page = pages.pageOfPair(start); next < end; page++) {
      for (Entries entries = new Entries(page); next < end && entries.next(); ) {
        next = entries.visit(next, end, visitor);
      }
    }
  }

  /** The entries of one page, as {@link TableBlock} packed them. */
  private final class Entries {
    private final Unpacker page;
    private Unpacker pairs;
    private int phraseStart;
    private int phraseEnd;
    private double count;
    private long diversity;
    private long firstPair;
    private int pairCount;

    Entries(long number) {
      byte[] bytes = pages.read(number);
      page = new Unpacker(bytes, 0, bytes.length);
      pairs = page;
      firstPair = pages.firstPair(number);
    }

    boolean next() {
      if (!page.hasMore()) {
        return false;
      }
      phraseStart = page.position();
      page.skipList();
      phraseEnd = page.position();
      pairs = page.frame();
      count = pairs.count();
      diversity = pairs.number();
      firstPair += pairCount;
      pairCount = pairs.length();
      return true;
    }

    boolean hasPhrase(byte[] packed, int start, int end) {
      return Arrays.equals(page.bytes(), phraseStart, phraseEnd, packed, start, end);
    }

    SourceEntry source() {
      int[] ids = new Unpacker(page.bytes(), phraseStart, phraseEnd).phrase();
      return new SourceEntry(
          Phrase.ofIds(sourceVocabulary, ids), count, diversity, targetVocabulary, totals);
    }

    /** Visits this entry's share of the pairs from start up to end, and returns the next start. */
    long visit(long start, long end, Consumer<PhrasePair> visitor) {
      long stop = Math.min(end, firstPair + pairCount);
      SourceEntry source = source();
      for (long index = firstPair; index < stop; index++) {
        Unpacker pair = pairs.frame();
        if (index >= start) {
          visitor.accept(new PackedPair(source, index, pair));
        }
      }
      return Math.max(start, stop);
    }
  }
}
