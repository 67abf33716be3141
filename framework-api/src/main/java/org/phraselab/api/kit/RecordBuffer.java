package org.phraselab.api.kit;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.util.Arrays;

/**
 * Records in memory. What is sorted is one long for each: four of its bytes, then its place. Those
 * that tie are sorted again by their next four bytes.
 */
final class RecordBuffer {
  private static final int FEW = 8;
  private static final int MAX_PREFIX_BYTES = 32;
  private static final int FETCHED_AHEAD = 128;
  private static final int TYPICAL_BYTES = 24;
  private static final int RADIX_BITS = 11;
  private static final int RADIX = 1 << RADIX_BITS;

  private final int capacity;
  private byte[] bytes = new byte[0];
  private long[] entries = new long[0];
  private long[] spare = new long[0];
  private int used;
  private int size;

  @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the reads of fetch().
  private int fetchedSum;

  /** Takes the record whose frame begins at a place in an array. */
  @FunctionalInterface
  interface Output {
    void add(byte[] bytes, int frame) throws IOException;
  }

  /** A buffer that is full at {@code capacity} bytes, the entries included. */
  RecordBuffer(int capacity) {
    this.capacity = capacity;
  }

  boolean hasRoomFor(int length) {
    return used + 2L * Long.BYTES * size + length <= capacity;
  }

  void add(byte[] record, int start, int end) {
    int needed = used + FramedRecords.MAX_HEADER_BYTES + end - start;
    if (needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(needed, Math.min(capacity, 4 * bytes.length)));
    }
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, size + size / 2 + 16);
    }
    entries[size++] = entry(FramedRecords.prefix(record, start, end), used);
    used = FramedRecords.write(bytes, used, record, start, end);
  }

  int size() {
    return size;
  }

  /** Hands the records over in order, and is empty afterwards. */
  void drain(Output out) throws IOException {
    sortEntries(0, size);
    int fetched = 0;
    for (int from = 0, to; from < size; from = to) {
      to = endOfTies(from, size);
      if (fetched < to) {
        fetched = fetch(from, Math.min(size, to + FETCHED_AHEAD));
      }
      sortTies(from, to, Integer.BYTES);
      for (int i = from; i < to; i++) {
        out.add(bytes, frame(i));
      }
    }
    used = 0;
    size = 0;
  }

  /** Touches records in a loop that waits for none of them, so that their cache misses overlap. */
  private int fetch(int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += bytes[frame(i)] + bytes[Math.min(used - 1, frame(i) + TYPICAL_BYTES)];
    }
    fetchedSum += sum;
    return to;
  }

  private int frame(int entry) {
    return (int) entries[entry];
  }

  private int endOfTies(int from, int limit) {
    int to = from + 1;
    while (to < limit && (entries[to] ^ entries[from]) >>> 32 == 0) {
      to++;
    }
    return to;
  }

  private void sortEntries(int from, int to) {
    if (to - from > RADIX) {
      radixSort(from, to);
    } else {
      Arrays.sort(entries, from, to);
    }
  }

  private void sortTies(int from, int to, int depth) {
    if (to - from == 1) {
      return;
    }
    if (to - from <= FEW || depth >= MAX_PREFIX_BYTES) {
      LongArrays.quickSort(entries, from, to, this::compare);
      return;
    }
    for (int i = from; i < to; i++) {
      int frame = frame(i);
      int start = FramedRecords.start(bytes, frame) + depth;
      entries[i] =
          entry(FramedRecords.prefix(bytes, start, FramedRecords.end(bytes, frame)), frame);
    }
    sortEntries(from, to);
    for (int start = from, end; start < to; start = end) {
      end = endOfTies(start, to);
      sortTies(start, end, depth + Integer.BYTES);
    }
  }

  private void radixSort(int from, int to) {
    if (spare.length < to) {
      spare = new long[entries.length];
    }
    scatter(entries, spare, from, to, 32);
    scatter(spare, entries, from, to, 32 + RADIX_BITS);
    scatter(entries, spare, from, to, 32 + 2 * RADIX_BITS);
    System.arraycopy(spare, from, entries, from, to - from);
  }

  private static void scatter(long[] in, long[] out, int from, int to, int shift) {
    int[] places = new int[RADIX];
    for (int i = from; i < to; i++) {
      places[digit(in[i], shift)]++;
    }
    for (int digit = 0, place = from; digit < RADIX; digit++) {
      int count = places[digit];
      places[digit] = place;
      place += count;
    }
    for (int i = from; i < to; i++) {
      out[places[digit(in[i], shift)]++] = in[i];
    }
  }

  private int compare(long one, long other) {
    return Arrays.compareUnsigned(
        bytes,
        FramedRecords.start(bytes, (int) one),
        FramedRecords.end(bytes, (int) one),
        bytes,
        FramedRecords.start(bytes, (int) other),
        FramedRecords.end(bytes, (int) other));
  }

  // The sign is flipped so that the signed order of entries is the unsigned order of prefixes.
  private static long entry(long prefix, int frame) {
    return ((prefix << 32) | frame) ^ Long.MIN_VALUE;
  }

  private static int digit(long entry, int shift) {
    return (int) ((entry ^ Long.MIN_VALUE) >>> shift) & (RADIX - 1);
  }
}
