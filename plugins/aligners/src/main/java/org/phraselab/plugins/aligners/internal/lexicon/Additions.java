package org.phraselab.plugins.aligners.internal.lexicon;

import java.util.Arrays;

/**
 * Amounts that wait to be added to one row. The places are scattered, and a processor overlaps
 * their cache misses only in a loop that does nothing else. For one thread.
 */
final class Additions {
  private int[] places = new int[256];
  private long[] amounts = new long[places.length];
  private int size;

  void add(int place, long amount) {
    if (size == places.length) {
      places = Arrays.copyOf(places, 2 * size);
      amounts = Arrays.copyOf(amounts, 2 * size);
    }
    places[size] = place;
    amounts[size++] = amount;
  }

  /** Adds all amounts to the row, and forgets them. */
  void moveTo(LongRow row) {
    row.addAll(places, amounts, size);
    size = 0;
  }
}
