package org.phraselab.plugins.aligners.internal.lexicon;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Workers;

/**
 * Gives each worker the longest rows of a table of counts for itself. They are those of the most
 * frequent words, which all workers add to all the time: shared, their locks and counts would
 * travel from core to core. The first worker has the table's own rows.
 */
final class RowCopies {
  private static final int MAX_ROWS = 1000;
  private static final long MAX_COPIED_COUNTS = 1 << 24;

  private final int[] owned;
  // By row, then by worker. A shared row has no copies.
  private final long[][][] byRow;

  RowCopies(long[][] rows, Workers workers) {
    owned = longest(rows, workers.threads() - 1);
    byRow = new long[rows.length][][];
    Arrays.fill(byRow, new long[0][]);
    Rows.forEach(
        owned.length,
        workers,
        (rank, worker) -> {
          long[] row = rows[owned[rank]];
          long[][] copies = new long[workers.threads()][];
          Arrays.setAll(copies, copy -> copy == 0 ? row : new long[row.length]);
          byRow[owned[rank]] = copies;
        });
  }

  private static int[] longest(long[][] rows, int copies) {
    int[] ranked = new int[rows.length];
    Arrays.setAll(ranked, row -> row);
    IntArrays.quickSort(ranked, (a, b) -> Integer.compare(rows[b].length, rows[a].length));
    int taken = 0;
    for (long counts = 0; taken < Math.min(MAX_ROWS, ranked.length); taken++) {
      counts += (long) copies * rows[ranked[taken]].length;
      if (counts > MAX_COPIED_COUNTS) {
        break;
      }
    }
    return Arrays.copyOf(ranked, taken);
  }

  /** The worker's own row, or null if the row is shared. */
  long @Nullable [] of(int row, int worker) {
    long[][] copies = byRow[row];
    return copies.length == 0 ? null : copies[worker];
  }

  /** Moves all that the copies hold to the table's rows. */
  void gather(Workers workers) {
    Rows.forEach(owned.length, workers, (rank, worker) -> gather(byRow[owned[rank]]));
  }

  private static void gather(long[][] copies) {
    long[] row = copies[0];
    for (int worker = 1; worker < copies.length; worker++) {
      long[] copy = copies[worker];
      for (int at = 0; at < row.length; at++) {
        row[at] += copy[at];
      }
      Arrays.fill(copy, 0);
    }
  }
}
