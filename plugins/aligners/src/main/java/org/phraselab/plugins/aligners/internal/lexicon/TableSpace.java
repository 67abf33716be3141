package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Scratch;
import org.phraselab.api.kit.MappedArray;

/**
 * Room for the tables of word pairs. It gives out heap until its allowance is used up, and then
 * parts of a mapped temporary file. Rows are asked for in the order of their words' first
 * occurrence, so the heap gets those that are used most. Threads may share it.
 */
final class TableSpace implements Closeable {
  private static final long FIRST_SEGMENT_BYTES = 1 << 16;
  private static final long MAX_SEGMENT_BYTES = 1 << 26;

  private final Scratch scratch;
  private long heapBytes;
  private @Nullable TemporaryArrays file;
  private @Nullable MappedArray segment;
  private long used;
  private int segments;

  /** A part of the file, from a byte that is a multiple of 8. */
  record Extent(MappedArray array, long start) {}

  TableSpace(Scratch scratch, long heapBytes) {
    this.scratch = scratch;
    this.heapBytes = heapBytes;
  }

  /** Whether the caller may allocate so much heap. */
  synchronized boolean takeHeap(long bytes) {
    boolean fits = bytes <= heapBytes;
    heapBytes -= fits ? bytes : 0;
    return fits;
  }

  /** So many bytes of the file, all zero. */
  synchronized Extent takeFile(long bytes) throws IOException {
    if (file == null) {
      file = new TemporaryArrays(scratch);
    }
    if (segment == null || used + bytes > segment.bytes()) {
      long next = segment == null ? FIRST_SEGMENT_BYTES : 2 * segment.bytes();
      long size = Math.max(bytes, Math.min(next, MAX_SEGMENT_BYTES));
      segment = file.writer().reserve("segment-" + segments++, size);
      used = 0;
    }
    Extent extent = new Extent(segment, used);
    used += (bytes + Long.BYTES - 1) & -Long.BYTES;
    return extent;
  }

  @Override
  public synchronized void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
