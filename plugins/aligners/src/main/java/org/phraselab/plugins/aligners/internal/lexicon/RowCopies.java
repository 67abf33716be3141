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
  private final LongRow[][] byRow;

  RowCopies(LongRow[] rows, long memoryBudget, Workers workers) {
    long maxCounts = Math.min(MAX_COPIED_COUNTS, memoryBudget / 2 / Long.BYTES);
    owned = longest(rows, workers.threads() - 1, maxCounts);
    byRow = new LongRow[rows.length][];
    Arrays.fill(byRow, new LongRow[0]);
    Rows.forEach(
        owned.length,
        workers,
        (rank, worker) -> {
          LongRow row = rows[owned[rank]];
          LongRow[] copies = new LongRow[workers.threads()];
          Arrays.setAll(copies, copy -> copy == 0 ? row : LongRow.onHeap(row.size()));
          byRow[owned[rank]] = copies;
        });
  }

  private static int[] longest(LongRow[] rows, int copies, long maxCounts) {
    int[] ranked = new int[rows.length];
    Arrays.setAll(ranked, row -> row);
    IntArrays.quickSort(ranked, (a, b) -> Integer.compare(rows[b].size(), rows[a].size()));
    int taken = 0;
    for (long counts = 0; taken < Math.min(MAX_ROWS, ranked.length); taken++) {
      counts += (long) copies * rows[ranked[taken]].size();
      if (counts > maxCounts) {
        break;
      }
    }
    return Arrays.copyOf(ranked, taken);
  }

  /** The worker's own row, or null if the row is shared. */
  @Nullable LongRow of(int row, int worker) {
    LongRow[] copies = byRow[row];
    return copies.length == 0 ? null : copies[worker];
  }

  /** Moves all that the copies hold to the table's rows. */
  void gather(Workers workers) {
    Rows.forEach(owned.length, workers, (rank, worker) -> gather(byRow[owned[rank]]));
  }

  private static void gather(LongRow[] copies) {
    LongRow row = copies[0];
    for (int worker = 1; worker < copies.length; worker++) {
      LongRow copy = copies[worker];
      for (int at = 0; at < row.size(); at++) {
        row.add(at, copy.get(at));
      }
      copy.clear();
    }
  }
}
