package org.phraselab.plugins.search.internal;

import java.util.Arrays;

/**
 * The cells of one stack's grids. A cell is a hypothesis of a group, a move and an option's rank.
 */
final class Cells {
  // A cell is these ints in a row.
  private static final int PLACE = 0;
  private static final int GROUP_END = 1;
  private static final int MOVE = 2;
  private static final int RANK = 3;
  private static final int FIELDS = 4;

  private int[] fields = new int[FIELDS << 8];
  private int size;

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  /** Adds a cell of rank 0, and returns its number. */
  int add(int place, int groupEnd, int move) {
    int at = FIELDS * size;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, Math.multiplyExact(2, at));
    }
    fields[at + PLACE] = place;
    fields[at + GROUP_END] = groupEnd;
    fields[at + MOVE] = move;
    fields[at + RANK] = 0;
    return size++;
  }

  /** The place of its hypothesis among the {@link Groups}. */
  int place(int cell) {
    return fields[FIELDS * cell + PLACE];
  }

  int groupEnd(int cell) {
    return fields[FIELDS * cell + GROUP_END];
  }

  int move(int cell) {
    return fields[FIELDS * cell + MOVE];
  }

  int rank(int cell) {
    return fields[FIELDS * cell + RANK];
  }

  void advance(int cell) {
    fields[FIELDS * cell + RANK]++;
  }
}
