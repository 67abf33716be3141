package org.phraselab.plugins.metrics.internal;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;

/** The n-grams of references, as a trie, each with the most times that one reference has it. */
final class Ngrams {
  private static final int ROOT = 0;

  private final int order;
  private final Long2IntOpenHashMap children = new Long2IntOpenHashMap();
  private final int[] limits;

  /** The n-grams up to this order of sequences of any symbols. */
  Ngrams(List<int[]> references, int order) {
    this.order = order;
    int[] most = new int[1 + (order * references.stream().mapToInt(each -> each.length).sum())];
    for (int[] reference : references) {
      int[] counts = count(reference, most.length);
      Arrays.setAll(most, node -> Math.max(most[node], counts[node]));
    }
    limits = Arrays.copyOf(most, children.size() + 1);
  }

  /** How many n-grams of one order a sequence of this length has. */
  static int total(int length, int order) {
    return Math.max(0, length - order + 1);
  }

  /** The hypothesis' clipped matches: those of unigrams first, then of bigrams, and so on. */
  int[] matches(int[] hypothesis) {
    int[] matches = new int[order];
    int[] left = limits.clone();
    for (int start = 0; start < hypothesis.length; start++) {
      int node = ROOT;
      for (int n = 0; n < order && start + n < hypothesis.length; n++) {
        node = children.getOrDefault(edge(node, hypothesis[start + n]), ROOT);
        if (node == ROOT) {
          break;
        }
        if (left[node]-- > 0) {
          matches[n]++;
        }
      }
    }
    return matches;
  }

  private int[] count(int[] reference, int nodes) {
    int[] counts = new int[nodes];
    for (int start = 0; start < reference.length; start++) {
      int node = ROOT;
      for (int n = 0; n < order && start + n < reference.length; n++) {
        long edge = edge(node, reference[start + n]);
        children.putIfAbsent(edge, children.size() + 1);
        node = children.get(edge);
        counts[node]++;
      }
    }
    return counts;
  }

  private static long edge(int node, int symbol) {
    return ((long) symbol << Integer.SIZE) | node;
  }
}
