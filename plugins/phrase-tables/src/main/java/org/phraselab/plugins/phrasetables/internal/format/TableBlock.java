package org.phraselab.plugins.phrasetables.internal.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A stretch of a table in memory, packed by one thread. An <em>entry</em> is a source phrase, then
 * a frame with its count, its diversity, the number of pairs kept, and each pair in a frame.
 */
public final class TableBlock {
  private final Packer entries = new Packer();
  private final Packer header = new Packer();
  private final IntArrayList hashes = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList pairCounts = new IntArrayList();
  private final Totals totals = new Totals();
  private int longestSource;

  /** The totals of this stretch. Add each pair to them, whether or not it is kept. */
  public Totals totals() {
    return totals;
  }

  /** Adds the entry of the current phrase, unless it has no pairs. */
  public void add(KeyGroups source, double count, long diversity, PairFrames pairs) {
    if (pairs.count() == 0) {
      return;
    }
    header.clear();
    header.count(count);
    header.number(diversity);
    header.number(pairs.count());
    entries.copy(source.phrase());
    entries.number(header.size() + pairs.packed().size());
    entries.copy(header);
    entries.copy(pairs.packed());
    hashes.add(source.hash());
    ends.add(entries.size());
    pairCounts.add(pairs.count());
    longestSource = Math.max(longestSource, source.phraseLength());
  }

  int size() {
    return hashes.size();
  }

  byte[] bytes() {
    return entries.bytes();
  }

  int start(int entry) {
    return entry == 0 ? 0 : ends.getInt(entry - 1);
  }

  int end(int entry) {
    return ends.getInt(entry);
  }

  int hash(int entry) {
    return hashes.getInt(entry);
  }

  int pairCount(int entry) {
    return pairCounts.getInt(entry);
  }

  int longestSource() {
    return longestSource;
  }
}
