package org.phraselab.runtime.internal.smt.decode;

import java.util.Arrays;

/** The spans that may follow each position, packed. Reused between sentences. */
final class Moves {
  // A move is these longs in a row. A span is its start and its end, which take 16 bits each.
  private static final int SPAN_AND_DESTINATION = 0;
  private static final int FIRST_OPTION_AND_COUNT = 1;
  private static final int JUMP_SCORE = 2;
  private static final int FUTURE = 3;
  private static final int FIELDS = 4;

  private long[] records = new long[FIELDS << 12];
  private int size;

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  void add(int start, int end, int firstOption, int options, double jump, double future) {
    int at = FIELDS * size++;
    if (at == records.length) {
      records = Arrays.copyOf(records, Math.multiplyExact(2, at));
    }
    records[at + SPAN_AND_DESTINATION] = Halves.of(start << Character.SIZE | end, -1);
    records[at + FIRST_OPTION_AND_COUNT] = Halves.of(firstOption, options);
    records[at + JUMP_SCORE] = Double.doubleToRawLongBits(jump);
    records[at + FUTURE] = Double.doubleToRawLongBits(future);
  }

  int start(int move) {
    return span(move) >>> Character.SIZE;
  }

  int end(int move) {
    return (char) span(move);
  }

  int firstOption(int move) {
    return Halves.high(records[FIELDS * move + FIRST_OPTION_AND_COUNT]);
  }

  int optionCount(int move) {
    return Halves.low(records[FIELDS * move + FIRST_OPTION_AND_COUNT]);
  }

  /** The position that the move leads to, or -1 until it is first made. */
  int to(int move) {
    return Halves.low(records[FIELDS * move + SPAN_AND_DESTINATION]);
  }

  void setTo(int move, int position) {
    records[FIELDS * move + SPAN_AND_DESTINATION] = Halves.of(span(move), position);
  }

  /** The jump's weighted score. */
  double jumpScore(int move) {
    return Double.longBitsToDouble(records[FIELDS * move + JUMP_SCORE]);
  }

  /** The future cost after the move. */
  double future(int move) {
    return Double.longBitsToDouble(records[FIELDS * move + FUTURE]);
  }

  private int span(int move) {
    return Halves.high(records[FIELDS * move + SPAN_AND_DESTINATION]);
  }
}
