package org.phraselab.plugins.metrics.internal;

import java.util.Arrays;
import java.util.List;

/** The statistics of an error rate: a number of edits, and the length of the reference. */
final class ErrorRate {
  static final int STATISTICS = 2;

  private static final int EDITS = 0;
  private static final int REFERENCE_LENGTH = 1;

  private ErrorRate() {}

  static double score(double[] statistics) {
    if (statistics[REFERENCE_LENGTH] <= 0) {
      return statistics[EDITS] > 0 ? 100 : 0;
    }
    return 100 * statistics[EDITS] / statistics[REFERENCE_LENGTH];
  }

  /** Against the reference that needs the fewest edits; of several, the longest. */
  static double[] nearest(int[] hypothesis, List<int[]> references) {
    int fewest = Integer.MAX_VALUE;
    int length = 0;
    for (int[] reference : references) {
      int edits = levenshtein(hypothesis, reference);
      if (edits < fewest || (edits == fewest && reference.length > length)) {
        fewest = edits;
        length = reference.length;
      }
    }
    return new double[] {fewest, length};
  }

  private static int levenshtein(int[] hypothesis, int[] reference) {
    int[] row = new int[reference.length + 1];
    Arrays.setAll(row, column -> column);
    for (int symbol : hypothesis) {
      int diagonal = row[0]++;
      for (int column = 1; column < row.length; column++) {
        int paired = diagonal + (symbol == reference[column - 1] ? 0 : 1);
        diagonal = row[column];
        row[column] = Math.min(paired, Math.min(diagonal, row[column - 1]) + 1);
      }
    }
    return row[reference.length];
  }
}
