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

  private static final int PARENT = 0;
  private static final int OPTION = 1;
  private static final int POSITION = 2;
  private static final int NEXT_ARC = 3;
  private static final int LINKS = 4;
  private static final int BEST = 0;
  private static final int STEP = 1;
  private static final int SCORES = 2;
  private static final int NOT_KEPT = -2;
  private static final int INITIAL = 1 << 12;

  private final int width;
  private int[] links = new int[LINKS * INITIAL];
  private double[] scores = new double[SCORES * INITIAL];
  private long[] states;
  private int size;
  // One index for each group, such as a number of covered words, so that the one in use stays in
  // the cache.
  private NodeIndex[] indexes = new NodeIndex[0];
  private int indexesInUse;

  /** A graph whose hypotheses have this many states each. */
  Hypotheses(int width) {
    this.width = width;
    this.states = new long[width * INITIAL];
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
    if (LINKS * size == links.length) {
      links = Arrays.copyOf(links, Math.multiplyExact(2, links.length));
      scores = Arrays.copyOf(scores, 2 * scores.length);
      states = Arrays.copyOf(states, Math.multiplyExact(2, states.length));
    }
    return states;
  }

  int stateOffset(int hypothesis) {
    return width * hypothesis;
  }

  /** Adds the hypothesis whose states were just written. */
  int add(int parent, int option, int position, double score, double step) {
    links[LINKS * size + PARENT] = parent;
    links[LINKS * size + OPTION] = option;
    links[LINKS * size + POSITION] = position;
    links[LINKS * size + NEXT_ARC] = NOT_KEPT;
    scores[SCORES * size + BEST] = score;
    scores[SCORES * size + STEP] = step;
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
      hash = HashCommon.mix(hash + states[width * hypothesis + place] + 1);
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
        links[LINKS * hypothesis + NEXT_ARC] = NONE;
        return hypothesis;
      }
      if (nodes.hash(slot) == hash && areEquivalent(node, hypothesis)) {
        links[LINKS * hypothesis + NEXT_ARC] = nextArc(node);
        links[LINKS * node + NEXT_ARC] = hypothesis;
        if (score(hypothesis) > score(node)) {
          scores[SCORES * node + BEST] = score(hypothesis);
        }
        return node;
      }
    }
  }

  int parent(int hypothesis) {
    return links[LINKS * hypothesis + PARENT];
  }

  int option(int hypothesis) {
    return links[LINKS * hypothesis + OPTION];
  }

  int position(int hypothesis) {
    return links[LINKS * hypothesis + POSITION];
  }

  /** The next arc into the same node, or {@link #NONE}. A node is its own first arc. */
  int nextArc(int hypothesis) {
    return links[LINKS * hypothesis + NEXT_ARC];
  }

  /** The score so far; for a node, that of its best arc. */
  double score(int hypothesis) {
    return scores[SCORES * hypothesis + BEST];
  }

  /** What this arc adds to its parent's score. */
  double stepScore(int hypothesis) {
    return scores[SCORES * hypothesis + STEP];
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
    for (int i = width * hypothesis, end = i + width; i < end; i++) {
      hash = (Long.rotateLeft(hash, 29) ^ states[i]) * 0xbf58476d1ce4e5b9L;
    }
    return (int) (((hash ^ (hash >>> 32)) * 0x94d049bb133111ebL) >>> 32);
  }

  private boolean areEquivalent(int one, int other) {
    for (int i = 0; i < width; i++) {
      if (states[width * one + i] != states[width * other + i]) {
        return false;
      }
    }
    return position(one) == position(other);
  }
}
