package org.phraselab.plugins.features.internal.order;

import org.jspecify.annotations.Nullable;
import org.phraselab.api.table.PhrasePair;

/**
 * The probabilities of the pairs that one thread has met lately. The decoder offers the same pairs
 * for a frequent phrase in sentence after sentence.
 */
final class RecentRows implements ReorderingModel.Source {
  private static final int SLOTS = 1 << 14;

  private final ReorderingModel.Source source;
  private final int width;
  private final @Nullable PhrasePair[] pairs = new PhrasePair[SLOTS];
  private final float[] rows;

  RecentRows(ReorderingModel.Source source, int width) {
    this.source = source;
    this.width = width;
    rows = new float[SLOTS * width];
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Pairs of different tables may have the same index.
  public void read(PhrasePair pair, float[] into, int offset) {
    int slot = (int) pair.index() & (SLOTS - 1);
    if (pairs[slot] != pair) {
      pairs[slot] = null;
      source.read(pair, rows, slot * width);
      pairs[slot] = pair;
    }
    for (int i = 0; i < width; i++) {
      into[offset + i] = rows[slot * width + i];
    }
  }
}
