package org.phraselab.plugins.aligners.internal.lexicon;

import org.phraselab.plugins.aligners.internal.grid.GridPair;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/**
 * Adds the posteriors of one source position after another to their rows of {@link LinkCounts}. For
 * one thread.
 *
 * <p>It first lists the target positions that are worth counting, without a branch. Their slots are
 * scattered, and a processor overlaps the cache misses only in a loop whose course it can foresee.
 */
final class PairCounter {
  /** A smaller product is not worth the cache miss of counting it. */
  private static final float NEGLIGIBLE = 1e-6f;

  private final boolean agreement;
  private int[] listed = new int[0];

  PairCounter(boolean agreement) {
    this.agreement = agreement;
  }

  /** Under agreement, it also takes what it counts from the grids' values of the empty word. */
  void add(GridPair grids, int[] slots, int source, LongRow row) {
    if (listed.length < grids.reverse().given()) {
      listed = new int[grids.reverse().given()];
    }
    if (agreement) {
      addProducts(grids, slots, source, row);
    } else {
      addEach(grids, slots, source, row);
    }
  }

  private void addProducts(GridPair grids, int[] slots, int source, LongRow row) {
    float[] forward = grids.forward().links();
    float[] reverse = grids.reverse().links();
    int sourceLength = grids.forward().given();
    int targetLength = grids.reverse().given();
    int start = source * targetLength;
    int count = 0;
    for (int target = 0; target < targetLength; target++) {
      listed[count] = target;
      count +=
          oneIfAbove(forward[target * sourceLength + source] * reverse[start + target], NEGLIGIBLE);
    }
    float[] forwardRest = grids.forward().empty();
    float linked = 0;
    for (int k = 0; k < count; k++) {
      int target = listed[k];
      float product = forward[target * sourceLength + source] * reverse[start + target];
      row.add(slots[start + target], (long) (product * Sums.ONE));
      forwardRest[target] -= product;
      linked += product;
    }
    grids.reverse().empty()[source] -= linked;
  }

  private void addEach(GridPair grids, int[] slots, int source, LongRow row) {
    float[] forward = grids.forward().links();
    float[] reverse = grids.reverse().links();
    int sourceLength = grids.forward().given();
    int targetLength = grids.reverse().given();
    int start = source * targetLength;
    int count = 0;
    for (int target = 0; target < targetLength; target++) {
      listed[count] = target;
      float both = forward[target * sourceLength + source] + reverse[start + target];
      count += 1 - oneIfAbove(1 / Sums.ONE, both);
    }
    for (int k = 0; k < count; k++) {
      int target = listed[k];
      int at = 2 * slots[start + target];
      row.add(at, (long) (forward[target * sourceLength + source] * Sums.ONE));
      row.add(at + 1, (long) (reverse[start + target] * Sums.ONE));
    }
  }

  /** Floats that are not negative compare as their bits do. */
  private static int oneIfAbove(float value, float limit) {
    return (Float.floatToRawIntBits(limit) - Float.floatToRawIntBits(value)) >>> 31;
  }
}
