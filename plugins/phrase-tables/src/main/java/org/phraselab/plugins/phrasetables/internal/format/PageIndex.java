package org.phraselab.plugins.phrasetables.internal.format;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.function.LongPredicate;
import java.util.zip.CRC32C;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;

/**
 * Where the pages of a table begin. The index holds a {@link Mark} for each page and one for the
 * end, with a checksum between each two. That covers the page and both marks, so a damaged mark
 * cannot lead a search astray unnoticed.
 */
final class PageIndex {
  static final String PAGES = "pages";
  static final String INDEX = "index";
  static final long END_HASH = 0xffffffffL;

  // In ints: the offset (2), the first pair's index (2), the hash, and the checksum that follows.
  private static final int RECORD_INTS = 6;
  private static final int RECORD_LONGS = RECORD_INTS / 2;
  private static final int HASH = 4;
  private static final int CHECKSUM = 5;

  private final ArrayFile file;
  private final MappedArray pages;
  private final MappedArray index;
  private final long size;

  /** The start of a page: its byte offset, its first pair, and its first entry's unsigned hash. */
  record Mark(long offset, long firstPair, long hash) {
    void write(ArrayOutput out, int checksum) throws IOException {
      out.addLong(offset);
      out.addLong(firstPair);
      out.addInt((int) hash);
      out.addInt(checksum);
    }

    private long mix(long state) {
      long mixed = HashCommon.murmurHash3(state + offset);
      return HashCommon.murmurHash3(HashCommon.murmurHash3(mixed + firstPair) + hash);
    }
  }

  PageIndex(ArrayFile file) {
    this.file = file;
    this.pages = file.array(PAGES);
    this.index = file.array(INDEX);
    this.size = index.bytes() / (RECORD_INTS * Integer.BYTES) - 1;
  }

  static int checksum(Mark start, Mark end, byte[] page, int length) {
    CRC32C crc = new CRC32C();
    crc.update(page, 0, length);
    return (int) end.mix(start.mix(crc.getValue()));
  }

  /** The number of pages. */
  long size() {
    return size;
  }

  Mark mark(long page) {
    return new Mark(index.getLong(RECORD_LONGS * page), firstPair(page), hash(page));
  }

  long firstPair(long page) {
    return index.getLong(RECORD_LONGS * page + 1);
  }

  long hash(long page) {
    return Integer.toUnsignedLong(index.getInt(RECORD_INTS * page + HASH));
  }

  /** The first page that may hold an entry with this unsigned hash. */
  long pageOfHash(long hash) {
    // Hashes are spread evenly, so two guesses by proportion come within a few pages.
    long guess = within((long) (size * (hash / (END_HASH + 1.0))));
    guess = within(guess + (long) (size * ((hash - hash(guess)) / (END_HASH + 1.0))));
    long low = guess;
    long high = guess;
    for (long step = 1; low > 0 && hash(low) >= hash; step *= 2) {
      high = low - 1;
      low = within(low - step);
    }
    for (long step = 1; high < size - 1 && hash(high + 1) < hash; step *= 2) {
      low = high + 1;
      high = within(high + step);
    }
    return lastPageWhere(page -> hash(page) < hash, low, high);
  }

  long pageOfPair(long pair) {
    return lastPageWhere(page -> firstPair(page) <= pair, 0, size - 1);
  }

  /** A checked copy of one page. */
  byte[] read(long page) {
    Mark start = mark(page);
    Mark end = mark(page + 1);
    long length = end.offset() - start.offset();
    if (start.offset() < 0
        || end.offset() < start.offset()
        || end.offset() > pages.bytes()
        || length > TableWriter.MAX_PAGE_BYTES) {
      throw file.damaged("page " + page + " lies outside the table");
    }
    byte[] bytes = new byte[(int) length];
    pages.getBytes(start.offset(), bytes, 0, bytes.length);
    if (checksum(start, end, bytes, bytes.length) != index.getInt(RECORD_INTS * page + CHECKSUM)) {
      throw file.damaged("page " + page + " has a wrong checksum");
    }
    return bytes;
  }

  private long within(long page) {
    return Math.max(0, Math.min(size - 1, page));
  }

  private static long lastPageWhere(LongPredicate isBefore, long first, long last) {
    long low = first;
    long high = last;
    while (low < high) {
      long middle = (low + high + 1) >>> 1;
      if (isBefore.test(middle)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
