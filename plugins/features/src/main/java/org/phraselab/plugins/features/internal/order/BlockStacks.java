package org.phraselab.plugins.features.internal.order;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The shift-reduce stacks of hierarchical reordering (Galley and Manning 2008), numbered so that
 * equal stacks are equal ints. A stack holds the blocks of source words translated so far; adjacent
 * blocks on top merge. Stack 0 is empty, and its top is the empty span at the sentence's start.
 */
final class BlockStacks {
  // The stack below, the top's start and its end, in 32, 16 and 16 bits.
  private final LongArrayList stacks = LongArrayList.of(0);
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap(1024);

  int start(int stack) {
    return (int) stacks.getLong(stack) >>> 16;
  }

  int end(int stack) {
    return (int) stacks.getLong(stack) & 0xffff;
  }

  /** The stack after a span is translated. */
  int push(int stack, int spanStart, int spanEnd) {
    int below = stack;
    int start = spanStart;
    int end = spanEnd;
    while (below != 0 && (end(below) == start || start(below) == end)) {
      start = Math.min(start, start(below));
      end = Math.max(end, end(below));
      below = (int) (stacks.getLong(below) >>> 32);
    }
    long packed = (long) below << 32 | (long) start << 16 | end;
    int number = numbers.get(packed);
    if (number == 0) {
      number = stacks.size();
      stacks.add(packed);
      numbers.put(packed, number);
    }
    return number;
  }
}
