package org.phraselab.plugins.symmetrizers.internal.supervised;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import org.phraselab.api.kit.ArrayFile;

/**
 * Approximate counts of pairs of word ids, in a table whose size is bounded whatever the corpus: a
 * count-min sketch (Cormode and Muthukrishnan 2005) with two cells for each pair.
 */
final class PairCounts {
  private static final int MAX_CELLS = 1 << 21;

  private final float[] cells;

  PairCounts(long expectedPairs) {
    this(new float[(int) Math.min(MAX_CELLS, 4 * expectedPairs + 16)]);
  }

  private PairCounts(float[] cells) {
    this.cells = cells;
  }

  static PairCounts read(ArrayFile file, String name) {
    long cells = Math.max(1, Math.min(MAX_CELLS, file.array(name).bytes() / Float.BYTES));
    return new PairCounts(Floats.read(file, name, cells));
  }

  void write(ArrayFile.Writer file, String name) throws IOException {
    file.put(name, cells);
  }

  void add(int first, int second, float amount) {
    long hash = hash(first, second);
    int one = cell((int) hash);
    int other = cell((int) (hash >>> 32));
    float raised = Math.min(cells[one], cells[other]) + amount;
    cells[one] = Math.max(cells[one], raised);
    cells[other] = Math.max(cells[other], raised);
  }

  /** The count, or a little more; 0 if a word is unknown. */
  float get(int first, int second) {
    if (first < 0 || second < 0) {
      return 0;
    }
    long hash = hash(first, second);
    return Math.min(cells[cell((int) hash)], cells[cell((int) (hash >>> 32))]);
  }

  private static long hash(int first, int second) {
    return HashCommon.murmurHash3(((long) first << 32 | second) + 1);
  }

  private int cell(int hash) {
    return (int) ((Integer.toUnsignedLong(hash) * cells.length) >>> 32);
  }
}
