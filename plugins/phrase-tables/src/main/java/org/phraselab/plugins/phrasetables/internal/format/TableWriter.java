package org.phraselab.plugins.phrasetables.internal.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.plugins.phrasetables.internal.format.PageIndex.Mark;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes the file that a {@link MappedTable} opens, from blocks in the order of their hashes. */
public final class TableWriter implements Closeable {
  /** A page is small, or holds a single entry; this is room for millions of translations. */
  static final int MAX_PAGE_BYTES = 1 << 28;

  private static final Logger LOG = LoggerFactory.getLogger(TableWriter.class);
  private static final int PAGE_BYTES = 512;

  private final Path path;
  private final ArrayFile.Writer file;
  private final ArrayOutput pages;
  private final ArrayOutput index;
  private final Packer page = new Packer();
  private final Totals totals = new Totals();
  private Mark pageStart = new Mark(0, 0, 0);
  private long pairs;
  private long sources;
  private int longestSource;

  public TableWriter(Path folder) throws IOException {
    path = MappedTable.fileIn(folder);
    file = ArrayFile.create(path, MappedTable.KIND, MappedTable.VERSION);
    pages = file.append(PageIndex.PAGES);
    index = file.append(PageIndex.INDEX);
  }

  public void add(TableBlock block) throws IOException {
    block.drain(this::addEntry);
    longestSource = Math.max(longestSource, block.longestSource());
    totals.add(block.totals(), 1);
  }

  /** Completes the file, and logs its size. */
  public void finish(Vocabulary source, Vocabulary target) throws IOException {
    endPage(PageIndex.END_HASH);
    pageStart.write(index, 0);
    pages.close();
    source.write(file, MappedTable.SOURCE_WORDS);
    target.write(file, MappedTable.TARGET_WORDS);
    totals.write(file);
    file.put(MappedTable.PAIRS, pairs);
    file.put(MappedTable.LONGEST_SOURCE, longestSource);
    file.finish();
    logSize();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void addEntry(int hash, int pairCount, byte[] bytes, int start, int end)
      throws IOException {
    if (end - start > MAX_PAGE_BYTES) {
      throw new InputException(
          ("One source phrase has " + pairCount + " translations, which is more")
              + " than a table can hold. Prune the table, or lower extractor.max-length.");
    }
    if (page.size() > 0 && page.size() + end - start > PAGE_BYTES) {
      endPage(Integer.toUnsignedLong(hash));
    }
    page.copy(bytes, start, end);
    pairs += pairCount;
    sources++;
  }

  private void endPage(long nextHash) throws IOException {
    pages.addBytes(page.bytes(), 0, page.size());
    Mark next = new Mark(pages.bytes(), pairs, nextHash);
    pageStart.write(index, PageIndex.checksum(pageStart, next, page.bytes(), page.size()));
    pageStart = next;
    page.clear();
  }

  private void logSize() throws IOException {
    long pruned = (long) totals.distinctPairs() - pairs;
    LOG.info(
        String.format(
            Locale.ROOT,
            "Phrase table: %,d pairs%s for %,d source phrases, %,.1f MB",
            pairs,
            pruned == 0 ? "" : String.format(Locale.ROOT, " (%,d more were pruned)", pruned),
            sources,
            (double) Files.size(path) / 1e6));
    if (pairs == 0) {
      LOG.warn("The phrase table is empty, so every word will be copied untranslated.");
    }
  }
}
