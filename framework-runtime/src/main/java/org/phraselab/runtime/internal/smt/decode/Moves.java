package org.phraselab.runtime.internal.smt.decode;

import java.util.Arrays;

/** The spans that may follow each position, packed. Reused between sentences. */
final class Moves {
  private static final int START = 0;
  private static final int END = 1;
  private static final int FIRST_OPTION = 2;
  private static final int OPTION_COUNT = 3;
  private static final int FROM = 4;
  private static final int TO = 5;
  private static final int FIELDS = 6;

  private int[] fields = new int[FIELDS << 12];
  // The jump's weighted score, then the future cost after it.
  private double[] scores = new double[2 << 12];
  private int size;

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  void add(int from, int start, int end, int firstOption, int options, double jump, double future) {
    if (2 * size == scores.length) {
      fields = Arrays.copyOf(fields, 2 * fields.length);
      scores = Arrays.copyOf(scores, 2 * scores.length);
    }
    int at = FIELDS * size;
    fields[at + START] = start;
    fields[at + END] = end;
    fields[at + FIRST_OPTION] = firstOption;
    fields[at + OPTION_COUNT] = options;
    fields[at + FROM] = from;
    fields[at + TO] = -1;
    scores[2 * size] = jump;
    scores[2 * size + 1] = future;
    size++;
  }

  int start(int move) {
    return fields[FIELDS * move + START];
  }

  int end(int move) {
    return fields[FIELDS * move + END];
  }

  int firstOption(int move) {
    return fields[FIELDS * move + FIRST_OPTION];
  }

  int optionCount(int move) {
    return fields[FIELDS * move + OPTION_COUNT];
  }

  int from(int move) {
    return fields[FIELDS * move + FROM];
  }

  /** The position that the move leads to, or -1 until it is first made. */
  int to(int move) {
    return fields[FIELDS * move + TO];
  }

  void setTo(int move, int position) {
    fields[FIELDS * move + TO] = position;
  }

  double jumpScore(int move) {
    return scores[2 * move];
  }

  double future(int move) {
    return scores[2 * move + 1];
  }
}
