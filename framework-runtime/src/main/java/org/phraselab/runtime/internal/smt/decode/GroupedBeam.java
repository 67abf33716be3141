package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.kit.ScoreHeap;

/**
 * Keeps the best few items of each group, so that a group with low scores is not crowded out by the
 * others. Ties depend only on the order of the calls.
 */
final class GroupedBeam {
  private final int groupSize;
  private final Long2ObjectLinkedOpenHashMap<ScoreHeap> groups =
      new Long2ObjectLinkedOpenHashMap<>();

  GroupedBeam(int groupSize) {
    this.groupSize = groupSize;
  }

  /** The score that an item must exceed to enter the group. */
  double floor(long group) {
    ScoreHeap worstFirst = groups.get(group);
    return worstFirst == null || worstFirst.size() < groupSize
        ? Double.NEGATIVE_INFINITY
        : -worstFirst.topScore();
  }

  void add(long group, double score, int item) {
    ScoreHeap worstFirst = groups.computeIfAbsent(group, key -> new ScoreHeap());
    worstFirst.add(-score, item);
    if (worstFirst.size() > groupSize) {
      worstFirst.pop();
    }
  }

  /** Empties the beam. The best of all groups come first, then the second best, and so on. */
  IntArrayList take(int limit) {
    List<ScoreHeap> byRank = new ArrayList<>();
    for (ScoreHeap worstFirst : groups.values()) {
      while (byRank.size() < worstFirst.size()) {
        byRank.add(new ScoreHeap());
      }
      while (!worstFirst.isEmpty()) {
        byRank.get(worstFirst.size() - 1).add(-worstFirst.topScore(), worstFirst.pop());
      }
    }
    groups.clear();
    IntArrayList items = new IntArrayList();
    for (ScoreHeap rank : byRank) {
      while (items.size() < limit && !rank.isEmpty()) {
        items.add(rank.pop());
      }
    }
    return items;
  }
}
