package org.phraselab.plugins.aligners.internal.lexicon;

import org.phraselab.plugins.aligners.internal.grid.Sums;

/**
 * A source word's row while the M step works on it: its target words and counts, and its new
 * probabilities. They are copied from and to the tables whole, since a loop over plain arrays is
 * several times as fast as one over a mapped file. One thread reuses a draft for row after row.
 */
final class RowDraft {
  private final Lexicon lexicon;
  private final LinkCounts table;
  private final int width;
  private final int[] targets;
  private final long[] counts;
  private final long[] probabilities;
  private int word;
  private int size;

  RowDraft(Lexicon lexicon, LinkCounts table) {
    this.lexicon = lexicon;
    this.table = table;
    width = table.width();
    targets = new int[lexicon.index().longestRow()];
    counts = new long[width * targets.length];
    probabilities = new long[targets.length];
  }

  /** Turns to a word's row. Its probabilities are undefined until they are set. */
  RowDraft load(int sourceWord) {
    word = sourceWord;
    size = lexicon.index().copyRow(word, targets);
    table.row(word).copyTo(counts);
    return this;
  }

  /** Writes the probabilities to the lexicon. */
  void store() {
    lexicon.setRow(word, probabilities);
  }

  int word() {
    return word;
  }

  int size() {
    return size;
  }

  int target(int slot) {
    return targets[slot];
  }

  double forwardCount(int slot) {
    return (double) counts[width * slot] / Sums.ONE;
  }

  double reverseCount(int slot) {
    return (double) counts[width * slot + width - 1] / Sums.ONE;
  }

  float forward(int slot) {
    return Lexicon.forwardOf(probabilities[slot]);
  }

  float reverse(int slot) {
    return Lexicon.reverseOf(probabilities[slot]);
  }

  void set(int slot, float forward, float reverse) {
    probabilities[slot] = Lexicon.pack(forward, reverse);
  }
}
