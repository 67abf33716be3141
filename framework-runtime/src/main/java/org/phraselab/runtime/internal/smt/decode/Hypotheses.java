package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * The search graph, packed and reused between sentences. Each hypothesis is an arc: a parent, an
 * option and a score. One that was kept first with its position and states is also a node, and
 * heads the list of the arcs that were recombined with it.
 */
final class Hypotheses {
  static final int NONE = -1;

  // A hypothesis is these longs in a row, and then its states.
  private static final int PARENT_AND_OPTION = 0;
  private static final int POSITION_AND_NEXT_ARC = 1;
  private static final int BEST_SCORE = 2;
  private static final int STEP_SCORE = 3;
  private static final int STATES = 4;

  private static final int NOT_KEPT = -2;
  private static final int INITIAL = 1 << 12;

  private final int stride;
  private long[] records;
  private int size;

  // One index for each group, such as a number of covered words, so that the one in use stays in
  // the cache.
  private NodeIndex[] indexes = new NodeIndex[0];
  private int indexesInUse;

  /** A graph whose hypotheses have this many states each. */
  Hypotheses(int width) {
    stride = STATES + width;
    records = new long[stride * INITIAL];
  }

  void clear() {
    size = 0;
    indexesInUse = 0;
  }

  int size() {
    return size;
  }

  /**
   * The states of all hypotheses, with room for those of the next at {@code stateOffset(size())}.
   */
  long[] states() {
    if (stride * size == records.length) {
      records = Arrays.copyOf(records, Math.multiplyExact(2, records.length));
    }
    return records;
  }

  int stateOffset(int hypothesis) {
    return stride * hypothesis + STATES;
  }

  /** Adds the hypothesis whose states were just written. */
  int add(int parent, int option, int position, double score, double step) {
    int at = stride * size;
    records[at + PARENT_AND_OPTION] = Halves.of(parent, option);
    records[at + POSITION_AND_NEXT_ARC] = Halves.of(position, NOT_KEPT);
    records[at + BEST_SCORE] = Double.doubleToRawLongBits(score);
    records[at + STEP_SCORE] = Double.doubleToRawLongBits(step);
    return size++;
  }

  /** Takes back the hypothesis that was just added, and not kept. */
  void dropLast() {
    size--;
  }

  /** A number that hypotheses share if they agree in the states at these places. */
  long hashOfStates(int hypothesis, int[] places) {
    long hash = 0;
    for (int place : places) {
      hash = HashCommon.mix(hash + records[stateOffset(hypothesis) + place] + 1);
    }
    return hash;
  }

  /**
   * Makes the hypothesis a node, or an arc of the equivalent node of its group, and returns that
   * node.
   */
  int keep(int hypothesis, int group) {
    if (nextArc(hypothesis) != NOT_KEPT) {
      throw new IllegalStateException("the search kept hypothesis " + hypothesis + " twice");
    }
    NodeIndex nodes = group < indexesInUse ? indexes[group] : openIndex(group);
    int hash = hash(hypothesis);
    for (int slot = nodes.first(hash); ; slot = nodes.next(slot)) {
      int node = nodes.node(slot);
      if (node == NONE) {
        nodes.put(slot, hash, hypothesis);
        setNextArc(hypothesis, NONE);
        return hypothesis;
      }
      if (nodes.hash(slot) == hash && areEquivalent(node, hypothesis)) {
        setNextArc(hypothesis, nextArc(node));
        setNextArc(node, hypothesis);
        if (score(hypothesis) > score(node)) {
          records[stride * node + BEST_SCORE] = records[stride * hypothesis + BEST_SCORE];
        }
        return node;
      }
    }
  }

  int parent(int hypothesis) {
    return Halves.high(records[stride * hypothesis + PARENT_AND_OPTION]);
  }

  int option(int hypothesis) {
    return Halves.low(records[stride * hypothesis + PARENT_AND_OPTION]);
  }

  int position(int hypothesis) {
    return Halves.high(records[stride * hypothesis + POSITION_AND_NEXT_ARC]);
  }

  /** The next arc into the same node, or {@link #NONE}. A node is its own first arc. */
  int nextArc(int hypothesis) {
    return Halves.low(records[stride * hypothesis + POSITION_AND_NEXT_ARC]);
  }

  /** The score so far; for a node, that of its best arc. */
  double score(int hypothesis) {
    return Double.longBitsToDouble(records[stride * hypothesis + BEST_SCORE]);
  }

  /** What this arc adds to its parent's score. */
  double stepScore(int hypothesis) {
    return Double.longBitsToDouble(records[stride * hypothesis + STEP_SCORE]);
  }

  private void setNextArc(int hypothesis, int arc) {
    records[stride * hypothesis + POSITION_AND_NEXT_ARC] = Halves.of(position(hypothesis), arc);
  }

  private NodeIndex openIndex(int group) {
    if (group >= indexes.length) {
      int known = indexes.length;
      indexes = Arrays.copyOf(indexes, 2 * group + 1);
      for (int i = known; i < indexes.length; i++) {
        indexes[i] = new NodeIndex();
      }
    }
    while (indexesInUse <= group) {
      indexes[indexesInUse++].clear();
    }
    return indexes[group];
  }

  private int hash(int hypothesis) {
    long hash = position(hypothesis) * 0x9e3779b97f4a7c15L;
    for (int i = stateOffset(hypothesis), end = stride * (hypothesis + 1); i < end; i++) {
      hash = (Long.rotateLeft(hash, 29) ^ records[i]) * 0xbf58476d1ce4e5b9L;
    }
    return (int) (((hash ^ (hash >>> 32)) * 0x94d049bb133111ebL) >>> 32);
  }

  private boolean areEquivalent(int one, int other) {
    for (int i = STATES; i < stride; i++) {
      if (records[stride * one + i] != records[stride * other + i]) {
        return false;
      }
    }
    return position(one) == position(other);
  }
}
