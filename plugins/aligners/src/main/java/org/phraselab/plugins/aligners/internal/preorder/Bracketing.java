package org.phraselab.plugins.aligners.internal.preorder;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The best tree of a bracketing transduction grammar (Wu 1997), found exactly in cubic time. A node
 * keeps its two children in order or swaps them. Its score is the sum of
 *
 * <pre>left(left child) + right(right child) + whole(its own span)</pre>
 *
 * each for its kind of node, and, if it swaps, of pair(i, j) over all words i of the left child and
 * j of the right. All four are in a table of {@link #ROLES} scores for each first and last word.
 */
final class Bracketing {
  /** The first three are followed by the same for a node that swaps. */
  static final int LEFT = 0;

  static final int RIGHT = 2;
  static final int WHOLE = 4;
  static final int PAIR = 6;
  static final int ROLES = 7;

  private final int length;

  /* For each span, twice the first word of its right child, plus 1 if it swaps. */
  private final int[] nodes;

  Bracketing(float[] scores, int length) {
    this.length = length;
    nodes = new int[length * length];
    double[] best = new double[length * length];
    double[] pairs = pairSums(scores, length);
    for (int width = 2; width <= length; width++) {
      for (int first = 0, last = width - 1; last < length; first++, last++) {
        int span = first * length + last;
        best[span] = Double.NEGATIVE_INFINITY;
        for (int split = first + 1; split <= last; split++) {
          int left = first * length + split - 1;
          int right = split * length + last;
          for (int swaps = 0; swaps < 2; swaps++) {
            double score = best[left] + best[right] + node(scores, pairs, left, right, span, swaps);
            if (score > best[span]) {
              best[span] = score;
              nodes[span] = 2 * split + swaps;
            }
          }
        }
      }
    }
  }

  /** The words' old positions in their new order. */
  int[] order() {
    IntArrayList order = new IntArrayList(length);
    if (length > 0) {
      read(0, length - 1, order);
    }
    return order.toIntArray();
  }

  /** Adds an amount to each cell of a table of scores, as often as the tree's score counts it. */
  void count(float amount, float[] table) {
    count(0, length - 1, amount, table);
  }

  private void count(int first, int last, float amount, float[] table) {
    if (first >= last) {
      return;
    }
    int split = nodes[first * length + last] / 2;
    int swaps = nodes[first * length + last] % 2;
    table[ROLES * (first * length + split - 1) + LEFT + swaps] += amount;
    table[ROLES * (split * length + last) + RIGHT + swaps] += amount;
    table[ROLES * (first * length + last) + WHOLE + swaps] += amount;
    for (int i = first; swaps == 1 && i < split; i++) {
      for (int j = split; j <= last; j++) {
        table[ROLES * (i * length + j) + PAIR] += amount;
      }
    }
    count(first, split - 1, amount, table);
    count(split, last, amount, table);
  }

  private void read(int first, int last, IntArrayList order) {
    int split = nodes[first * length + last] / 2;
    if (first == last) {
      order.add(first);
    } else if (nodes[first * length + last] % 2 == 0) {
      read(first, split - 1, order);
      read(split, last, order);
    } else {
      read(split, last, order);
      read(first, split - 1, order);
    }
  }

  /** The score of one node, from the numbers of its three spans and the {@link #pairSums}. */
  static double node(float[] scores, double[] pairs, int left, int right, int span, int swaps) {
    return (double) scores[ROLES * left + LEFT + swaps]
        + scores[ROLES * right + RIGHT + swaps]
        + scores[ROLES * span + WHOLE + swaps]
        + swaps * (pairs[span] - pairs[left] - pairs[right]);
  }

  /** For each span, the sum over all pairs of words inside it. */
  static double[] pairSums(float[] scores, int length) {
    double[] sums = new double[length * length];
    for (int last = 1; last < length; last++) {
      double withLast = 0;
      for (int first = last - 1; first >= 0; first--) {
        int span = first * length + last;
        withLast += scores[ROLES * span + PAIR];
        sums[span] = sums[span - 1] + withLast;
      }
    }
    return sums;
  }
}
