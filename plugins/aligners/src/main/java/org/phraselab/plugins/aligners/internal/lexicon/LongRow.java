package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.api.kit.MappedArray;

/** A row of longs, at first zero, on the heap or in a mapped file. */
final class LongRow {
  private static final long[] NONE = {};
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
    set(index, get(index) + amount);
  }

  /** Adds the first {@code count} amounts, each at its place. Places may repeat. */
  void addAll(int[] places, long[] amounts, int count) {
    if (values.length > 0) {
      for (int i = 0; i < count; i++) {
        values[places[i]] += amounts[i];
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      long at = start + places[i];
      file.setLong(at, file.getLong(at) + amounts[i]);
    }
  }

  void clear() {
    if (values.length > 0) {
      Arrays.fill(values, 0);
      return;
    }
    for (int index = 0; index < size; index++) {
      file.setLong(start + index, 0);
    }
  }
}
