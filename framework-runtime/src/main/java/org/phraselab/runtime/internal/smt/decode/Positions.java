package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** Numbers the distinct pairs of a {@link Coverage} and a last end. Reused between sentences. */
final class Positions {
  // A position is these longs in a row.
  private static final int MASK = 0;
  private static final int GAP_AND_END = 1;
  private static final int FUTURE = 2;
  private static final int FIRST_AND_END_MOVE = 3;
  private static final int FIELDS = 4;

  private static final int INITIAL = 1 << 10;

  private long[] records = new long[FIELDS * INITIAL];
  // A position plus one, or 0 for a free slot.
  private int[] slots = new int[2 * INITIAL];
  private int size;

  void clear() {
    size = 0;
    Arrays.fill(slots, 0);
  }

  /** The position's number. A new one gets this future cost. */
  int intern(int gap, long mask, int end, double future) {
    long gapAndEnd = Halves.of(gap, end);
    int slot = slotOf(mask, gapAndEnd);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    int at = FIELDS * size;
    if (at == records.length) {
      grow();
      slot = slotOf(mask, gapAndEnd);
    }
    records[at + MASK] = mask;
    records[at + GAP_AND_END] = gapAndEnd;
    records[at + FUTURE] = Double.doubleToRawLongBits(future);
    setMoves(size, -1, -1);
    slots[slot] = size + 1;
    return size++;
  }

  int gap(int position) {
    return Halves.high(records[FIELDS * position + GAP_AND_END]);
  }

  long mask(int position) {
    return records[FIELDS * position + MASK];
  }

  int end(int position) {
    return Halves.low(records[FIELDS * position + GAP_AND_END]);
  }

  int covered(int position) {
    return Coverage.count(gap(position), mask(position));
  }

  double future(int position) {
    return Double.longBitsToDouble(records[FIELDS * position + FUTURE]);
  }

  boolean hasMoves(int position) {
    return firstMove(position) >= 0;
  }

  void setMoves(int position, int first, int end) {
    records[FIELDS * position + FIRST_AND_END_MOVE] = Halves.of(first, end);
  }

  int firstMove(int position) {
    return Halves.high(records[FIELDS * position + FIRST_AND_END_MOVE]);
  }

  int endMove(int position) {
    return Halves.low(records[FIELDS * position + FIRST_AND_END_MOVE]);
  }

  private int slotOf(long mask, long gapAndEnd) {
    int slot = (int) HashCommon.mix(HashCommon.mix(mask) + gapAndEnd);
    while (true) {
      slot &= slots.length - 1;
      int at = FIELDS * (slots[slot] - 1);
      if (at < 0 || (records[at + MASK] == mask && records[at + GAP_AND_END] == gapAndEnd)) {
        return slot;
      }
      slot++;
    }
  }

  private void grow() {
    records = Arrays.copyOf(records, Math.multiplyExact(2, records.length));
    slots = new int[2 * slots.length];
    for (int position = 0; position < size; position++) {
      slots[slotOf(mask(position), records[FIELDS * position + GAP_AND_END])] = position + 1;
    }
  }
}
