package org.phraselab.runtime.internal.smt.decode;

import java.util.Arrays;

/** An open-addressed table from hashes to the nodes of {@link Hypotheses}, which compares them. */
final class NodeIndex {
  private static final int INITIAL = 1 << 7;

  // The hash in the high half, the node plus one in the low; 0 is free.
  private long[] slots = new long[INITIAL];
  private int size;

  /** Empties the table, and shrinks one that was far too large. */
  void clear() {
    if (slots.length > INITIAL && slots.length > 32 * size) {
      slots = new long[slots.length / 2];
    } else {
      Arrays.fill(slots, 0);
    }
    size = 0;
  }

  int first(int hash) {
    return hash & (slots.length - 1);
  }

  int next(int slot) {
    return (slot + 1) & (slots.length - 1);
  }

  /** The slot's node, or -1 if it is free. */
  int node(int slot) {
    return (int) slots[slot] - 1;
  }

  int hash(int slot) {
    return (int) (slots[slot] >>> 32);
  }

  void put(int freeSlot, int hash, int node) {
    slots[freeSlot] = (long) hash << 32 | (node + 1);
    if (2 * ++size > slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long entry : old) {
        if (entry != 0) {
          int slot = first((int) (entry >>> 32));
          while (slots[slot] != 0) {
            slot = next(slot);
          }
          slots[slot] = entry;
        }
      }
    }
  }
}
