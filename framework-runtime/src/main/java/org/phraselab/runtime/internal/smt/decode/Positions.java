package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** Numbers the distinct pairs of a {@link Coverage} and a last end. Reused between sentences. */
final class Positions {
  private static final int INITIAL = 1 << 10;

  private int[] gaps = new int[INITIAL];
  private long[] masks = new long[INITIAL];
  private int[] ends = new int[INITIAL];
  private double[] futures = new double[INITIAL];
  private int[] firstMoves = new int[INITIAL];
  private int[] endMoves = new int[INITIAL];
  // A position plus one, or 0 for a free slot.
  private int[] slots = new int[2 * INITIAL];
  private int size;

  void clear() {
    size = 0;
    Arrays.fill(slots, 0);
  }

  /** The position's number. A new one gets this future cost. */
  int intern(int gap, long mask, int end, double future) {
    int slot = slotOf(gap, mask, end);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    if (size == gaps.length) {
      grow();
      slot = slotOf(gap, mask, end);
    }
    gaps[size] = gap;
    masks[size] = mask;
    ends[size] = end;
    futures[size] = future;
    firstMoves[size] = -1;
    slots[slot] = size + 1;
    return size++;
  }

  int gap(int position) {
    return gaps[position];
  }

  long mask(int position) {
    return masks[position];
  }

  int end(int position) {
    return ends[position];
  }

  int covered(int position) {
    return Coverage.count(gaps[position], masks[position]);
  }

  double future(int position) {
    return futures[position];
  }

  boolean hasMoves(int position) {
    return firstMoves[position] >= 0;
  }

  void setMoves(int position, int first, int end) {
    firstMoves[position] = first;
    endMoves[position] = end;
  }

  int firstMove(int position) {
    return firstMoves[position];
  }

  int endMove(int position) {
    return endMoves[position];
  }

  private int slotOf(int gap, long mask, int end) {
    int slot = (int) HashCommon.mix(HashCommon.mix(mask) + ((long) gap << 20) + end);
    while (true) {
      slot &= slots.length - 1;
      int found = slots[slot] - 1;
      if (found < 0 || (masks[found] == mask && gaps[found] == gap && ends[found] == end)) {
        return slot;
      }
      slot++;
    }
  }

  private void grow() {
    int capacity = 2 * size;
    gaps = Arrays.copyOf(gaps, capacity);
    masks = Arrays.copyOf(masks, capacity);
    ends = Arrays.copyOf(ends, capacity);
    futures = Arrays.copyOf(futures, capacity);
    firstMoves = Arrays.copyOf(firstMoves, capacity);
    endMoves = Arrays.copyOf(endMoves, capacity);
    slots = new int[2 * capacity];
    for (int position = 0; position < size; position++) {
      slots[slotOf(gaps[position], masks[position], ends[position])] = position + 1;
    }
  }
}
