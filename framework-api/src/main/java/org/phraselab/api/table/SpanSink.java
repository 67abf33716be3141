package org.phraselab.api.table;

/** Takes the phrase pairs of one sentence pair, as spans of its words. */
@FunctionalInterface
public interface SpanSink {
  /**
   * Takes one pair. Positions count from 0, an end is the position after the last word, and neither
   * side is empty.
   *
   * @param count how much this occurrence counts: above 0, and usually 1
   */
  void add(int sourceStart, int sourceEnd, int targetStart, int targetEnd, double count);
}
