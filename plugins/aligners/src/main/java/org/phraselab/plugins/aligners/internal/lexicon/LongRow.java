package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.api.kit.MappedArray;

/** A row of longs, at first zero, on the heap or in a mapped file. */
final class LongRow {
  private static final long[] NONE = {};
  private static final long[] ZEROS = new long[1024];
  private static final MappedArray NO_FILE = MappedArray.allocate(0);

  private final long[] values;
  private final MappedArray file;
  private final long start;
  private final int size;

  private LongRow(long[] values, MappedArray file, long start, int size) {
    this.values = values;
    this.file = file;
    this.start = start;
    this.size = size;
  }

  static LongRow onHeap(int size) {
    return new LongRow(new long[size], NO_FILE, 0, size);
  }

  static LongRow in(TableSpace space, int size) throws IOException {
    if (space.takeHeap((long) size * Long.BYTES)) {
      return onHeap(size);
    }
    TableSpace.Extent extent = space.takeFile((long) size * Long.BYTES);
    return new LongRow(NONE, extent.array(), extent.start() / Long.BYTES, size);
  }

  int size() {
    return size;
  }

  long get(int index) {
    return values.length > 0 ? values[index] : file.getLong(start + index);
  }

  void set(int index, long value) {
    if (values.length > 0) {
      values[index] = value;
    } else {
      file.setLong(start + index, value);
    }
  }

  void add(int index, long amount) {
    if (values.length > 0) {
      values[index] += amount;
    } else {
      file.setLong(start + index, file.getLong(start + index) + amount);
    }
  }

  /** Copies the row to the start of an array. */
  void copyTo(long[] into) {
    if (values.length > 0) {
      System.arraycopy(values, 0, into, 0, size);
    } else {
      file.getLongs(start, into, 0, size);
    }
  }

  /** Replaces the row by the start of an array. */
  void copyFrom(long[] from) {
    if (values.length > 0) {
      System.arraycopy(from, 0, values, 0, size);
    } else {
      file.setLongs(start, from, 0, size);
    }
  }

  void clear() {
    Arrays.fill(values, 0);
    for (int done = values.length; done < size; done += ZEROS.length) {
      file.setLongs(start + done, ZEROS, 0, Math.min(ZEROS.length, size - done));
    }
  }
}
