package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each source word, the target words that it has met, in the order in which it met them. A row
 * in the file has room to grow, and moves when that is used up. A row is for one writer at a time.
 */
final class WordRows {
  private final TableSpace space;
  private final int[] sizes;
  private final int[] capacities;
  private final int[][] onHeap;
  private final TableSpace.@Nullable Extent[] inFile;

  WordRows(int words, TableSpace space) {
    this.space = space;
    sizes = new int[words];
    capacities = new int[words];
    onHeap = new int[words][];
    Arrays.fill(onHeap, new int[0]);
    inFile = new TableSpace.Extent[words];
  }

  int words() {
    return sizes.length;
  }

  int size(int word) {
    return sizes[word];
  }

  /** The row, which must not be changed. */
  int[] row(int word) {
    if (inFile[word] == null) {
      return onHeap[word];
    }
    int[] row = new int[sizes[word]];
    copy(word, row);
    return row;
  }

  /** Copies the row to the start of an array. */
  void copy(int word, int[] into) {
    TableSpace.Extent extent = inFile[word];
    if (extent == null) {
      System.arraycopy(onHeap[word], 0, into, 0, sizes[word]);
    } else {
      extent.array().getInts(extent.start() / Integer.BYTES, into, 0, sizes[word]);
    }
  }

  /** Makes the first {@code size} of the targets the row, which they begin with. */
  void extend(int word, int[] targets, int size) throws IOException {
    int stored = sizes[word];
    sizes[word] = size;
    TableSpace.Extent extent = inFile[word];
    if (size == stored) {
      return;
    }
    if (extent == null && space.takeHeap((long) (size - stored) * Integer.BYTES)) {
      onHeap[word] = Arrays.copyOf(targets, size);
      return;
    }
    if (extent == null || size > capacities[word]) {
      capacities[word] = (int) Math.min(targets.length, 2L * size);
      extent = space.takeFile((long) capacities[word] * Integer.BYTES);
      inFile[word] = extent;
      onHeap[word] = new int[0];
      stored = 0;
    }
    for (int slot = stored; slot < size; slot++) {
      extent.array().setInt(extent.start() / Integer.BYTES + slot, targets[slot]);
    }
  }
}
