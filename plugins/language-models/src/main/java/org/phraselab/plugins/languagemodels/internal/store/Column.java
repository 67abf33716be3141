package org.phraselab.plugins.languagemodels.internal.store;

import java.io.IOException;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.phraselab.api.InputException;

/** A growing array of unsigned 32-bit numbers or of floats, of any length, that spills to disk. */
public final class Column {
  private static final int PAGE_BITS = 16;
  private static final long MAX_VALUE = 0xffffffffL;
  static final int PAGE_SIZE = 1 << PAGE_BITS;

  private final ColumnSpace space;
  // Each page is in one of the two.
  private int[][] heapPages = new int[1][];
  private IntBuffer[] mappedPages = new IntBuffer[1];
  private int pages;
  private long size;

  Column(ColumnSpace space) {
    this.space = space;
  }

  /** Refuses a number of things that a column's values could not tell apart. */
  public static void checkFits(long number, String what) {
    if (number > MAX_VALUE) {
      throw new InputException(
          ("One language model holds at most " + MAX_VALUE + " " + what + ".")
              + " Use a lower order, or split the text between several models.");
    }
  }

  /** The number of elements. */
  public long size() {
    return size;
  }

  /** Reads a number. */
  public long get(long index) {
    return Integer.toUnsignedLong(getInt(index));
  }

  /** Reads a number that is known to be below 2^31. */
  public int getInt(long index) {
    int page = (int) (index >>> PAGE_BITS);
    int within = (int) index & (PAGE_SIZE - 1);
    int[] heap = heapPages[page];
    return heap != null ? heap[within] : mappedPages[page].get(within);
  }

  /** Reads a float. */
  public float getFloat(long index) {
    return Float.intBitsToFloat(getInt(index));
  }

  /** Writes a number. */
  public void set(long index, long value) {
    int page = (int) (index >>> PAGE_BITS);
    int within = (int) index & (PAGE_SIZE - 1);
    int[] heap = heapPages[page];
    if (heap != null) {
      heap[within] = (int) value;
    } else {
      mappedPages[page].put(within, (int) value);
    }
  }

  /** Writes a float. */
  public void setFloat(long index, float value) {
    set(index, Float.floatToRawIntBits(value));
  }

  /**
   * Sets element i to {@code values[indexes[i]]}, for i from {@code start} up to {@code end}. In a
   * loop of their own the cache misses overlap, which makes them several times as cheap.
   */
  public void gather(Column values, Column indexes, long start, long end) {
    space.inPieces(
        start,
        end,
        (first, last) -> {
          int[] piece = indexes.read(first, last);
          for (int i = 0; i < piece.length; i++) {
            piece[i] = values.getInt(Integer.toUnsignedLong(piece[i]));
          }
          write(first, piece, piece.length);
        });
  }

  /** A copy of the elements from {@code start} up to {@code end}. */
  public int[] read(long start, long end) {
    int[] values = new int[Math.toIntExact(end - start)];
    for (int done = 0; done < values.length; ) {
      int page = (int) ((start + done) >>> PAGE_BITS);
      int within = (int) (start + done) & (PAGE_SIZE - 1);
      int length = Math.min(values.length - done, PAGE_SIZE - within);
      if (heapPages[page] != null) {
        System.arraycopy(heapPages[page], within, values, done, length);
      } else {
        mappedPages[page].get(within, values, done, length);
      }
      done += length;
    }
    return values;
  }

  /** Writes the first {@code count} of the values, from the index {@code start} on. */
  public void write(long start, int[] values, int count) {
    for (int done = 0; done < count; ) {
      int page = (int) ((start + done) >>> PAGE_BITS);
      int within = (int) (start + done) & (PAGE_SIZE - 1);
      int length = Math.min(count - done, PAGE_SIZE - within);
      if (heapPages[page] != null) {
        System.arraycopy(values, done, heapPages[page], within, length);
      } else {
        mappedPages[page].put(within, values, done, length);
      }
      done += length;
    }
  }

  /** Appends a number. */
  public void add(long value) throws IOException {
    growTo(size + 1);
    set(size - 1, value);
  }

  /** Appends a float. */
  public void addFloat(float value) throws IOException {
    add(Float.floatToRawIntBits(value));
  }

  /** Appends zeros until the column has this size. */
  public void growTo(long newSize) throws IOException {
    while (newSize > ((long) pages << PAGE_BITS)) {
      addPage();
    }
    size = newSize;
  }

  /** Empties the column and gives its room back. */
  public void release() {
    for (int page = 0; page < pages; page++) {
      if (heapPages[page] != null) {
        space.releaseHeapPage();
      } else {
        space.releaseMappedPage(mappedPages[page]);
      }
    }
    heapPages = new int[1][];
    mappedPages = new IntBuffer[1];
    pages = 0;
    size = 0;
  }

  private void addPage() throws IOException {
    if (pages == heapPages.length) {
      heapPages = Arrays.copyOf(heapPages, 2 * pages);
      mappedPages = Arrays.copyOf(mappedPages, 2 * pages);
    }
    if (space.claimHeapPage()) {
      heapPages[pages++] = new int[PAGE_SIZE];
    } else {
      mappedPages[pages++] = space.claimMappedPage();
    }
  }
}
