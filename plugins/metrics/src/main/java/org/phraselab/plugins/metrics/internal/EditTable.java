package org.phraselab.plugins.metrics.internal;

import java.util.Arrays;

/**
 * Levenshtein distances between the prefixes of a hypothesis (rows) and of a reference (columns).
 * Only a band along the diagonal is filled, so time and memory grow in line with the length.
 */
final class EditTable {
  private static final int BAND = 25;
  private static final int UNREACHABLE = Integer.MAX_VALUE / 2;

  private final int[] hypothesis;
  private final int[] reference;
  private final double slope;
  private final int band;
  private final int[][] rows;
  // Two rows at full width, of which only the band and its rim are ever valid.
  private int[] above;
  private int[] current;

  EditTable(int[] hypothesis, int[] reference) {
    this.hypothesis = hypothesis;
    this.reference = reference;
    slope = (double) reference.length / Math.max(1, hypothesis.length);
    band = slope > 2 * BAND ? (int) Math.ceil((slope / 2) + BAND) : BAND;
    rows = new int[hypothesis.length + 1][];
    above = new int[reference.length + 1];
    current = new int[reference.length + 1];
    Arrays.setAll(current, column -> column);
    rows[0] = current.clone();
    for (int row = 1; row < rows.length; row++) {
      advance(row, hypothesis[row - 1]);
      rows[row] = Arrays.copyOfRange(current, start(row), end(row));
    }
  }

  int distance() {
    return cell(hypothesis.length, reference.length);
  }

  /** The distance of another hypothesis of this length, whose first words are the same. */
  int distanceOf(int[] other, int sameWords) {
    System.arraycopy(rows[sameWords], 0, current, start(sameWords), rows[sameWords].length);
    for (int row = sameWords + 1; row < rows.length; row++) {
      advance(row, other[row - 1]);
    }
    return current[reference.length];
  }

  /** Of equally cheap edits, from the end: pairing, then deletion, then insertion. */
  EditAlignment alignment() {
    EditAlignment alignment = new EditAlignment(hypothesis.length, reference.length);
    int row = hypothesis.length;
    int column = reference.length;
    while (row > 0 && column > 0) {
      boolean equal = hypothesis[row - 1] == reference[column - 1];
      if (cell(row, column) == cell(row - 1, column - 1) + (equal ? 0 : 1)) {
        alignment.pair(--row, --column, equal);
      } else if (cell(row, column) == cell(row - 1, column) + 1) {
        row--;
      } else {
        alignment.insert(--column, row);
      }
    }
    return alignment;
  }

  private void advance(int row, int word) {
    int[] previous = current;
    int[] next = above;
    int start = start(row);
    int end = end(row);
    if (start > 0 && start == start(row - 1)) {
      previous[start - 1] = UNREACHABLE;
    }
    Arrays.fill(previous, Math.min(end(row - 1), end), end, UNREACHABLE);
    int left = UNREACHABLE;
    if (start == 0) {
      left = row;
      next[0] = row;
    }
    for (int column = Math.max(1, start); column < end; column++) {
      int paired = previous[column - 1] + (word == reference[column - 1] ? 0 : 1);
      left = Math.min(paired, Math.min(previous[column], left) + 1);
      next[column] = left;
    }
    above = previous;
    current = next;
  }

  private int cell(int row, int column) {
    int offset = column - start(row);
    return offset >= 0 && offset < rows[row].length ? rows[row][offset] : UNREACHABLE;
  }

  private int start(int row) {
    return Math.max(0, (int) (row * slope) - band);
  }

  private int end(int row) {
    boolean whole = row == 0 || row == hypothesis.length;
    return Math.min(reference.length + 1, whole ? Integer.MAX_VALUE : (int) (row * slope) + band);
  }
}
