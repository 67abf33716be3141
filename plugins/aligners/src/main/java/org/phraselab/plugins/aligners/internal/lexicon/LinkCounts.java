package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Direction;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.GridPair;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/**
 * How often each pair of words is expected to be linked. Each direction counts its own posteriors;
 * or, in alignment by agreement (Liang, Taskar and Klein 2006), both count their product, and what
 * that leaves of a word goes to the empty word.
 *
 * <p>The counts are in fixed point, so the order of the workers does not matter. They share one
 * table, and lock a row while they add to it, unless they have {@link RowCopies copies} of it.
 */
public final class LinkCounts {
  private final boolean agreement;
  private final int width;
  private final int threads;
  private final Cooccurrences index;
  private final LongRow[] rows;
  private final RowCopies copies;
  private Sums forwardEmpty;
  private Sums reverseEmpty;

  /** Counts of zero. */
  public LinkCounts(Cooccurrences index, boolean agreement, Workers workers) throws IOException {
    this.index = index;
    this.agreement = agreement;
    width = agreement ? 1 : 2;
    threads = workers.threads();
    rows = index.newTable(width);
    copies = new RowCopies(rows, index.memoryBudget(), workers);
    forwardEmpty = new Sums(index.targetWords(), threads);
    reverseEmpty = new Sums(index.sourceWords(), threads);
  }

  /** Where one worker counts. */
  public Adder adder(int worker) {
    return new Adder(worker);
  }

  /** One worker's access to the counts. */
  public final class Adder {
    private final PairCounter counter = new PairCounter(agreement);
    private final int worker;

    private Adder(int worker) {
      this.worker = worker;
    }

    /** Counts the posteriors in the grids of the pair that the reader filled in last. */
    public void add(Lexicon.Reader reader, GridPair grids) {
      if (agreement) {
        Arrays.fill(grids.forward().empty(), 0, grids.forward().explained(), 1);
        Arrays.fill(grids.reverse().empty(), 0, grids.reverse().explained(), 1);
      }
      for (int source = 0; source < grids.forward().given(); source++) {
        int word = grids.forward().givenWord(source);
        LongRow own = copies.of(word, worker);
        if (own != null) {
          counter.add(grids, reader.slots(), source, own);
        } else {
          synchronized (rows[word]) {
            counter.add(grids, reader.slots(), source, rows[word]);
          }
        }
      }
      addEmpty(grids.forward(), forwardEmpty.adder(worker));
      addEmpty(grids.reverse(), reverseEmpty.adder(worker));
    }
  }

  private static void addEmpty(Grid grid, Sums.Adder counts) {
    for (int j = 0; j < grid.explained(); j++) {
      counts.add(grid.explainedWord(j), grid.empty()[j]);
    }
  }

  /** Ends the counting; the counts can be read only after it. */
  void gather(Workers workers) {
    copies.gather(workers);
  }

  /** Adds to a slot's count in both directions. A row is for one thread at a time. */
  void addPrior(int sourceWord, int slot, float count) {
    for (int at = width * slot; at < width * (slot + 1); at++) {
      rows[sourceWord].add(at, (long) (count * Sums.ONE));
    }
  }

  /** The counts in a slot: one for both directions, or the forward and then the reverse one. */
  int width() {
    return width;
  }

  /** A source word's counts, slot by slot and in fixed point. */
  LongRow row(int sourceWord) {
    return rows[sourceWord];
  }

  /** How often each explained word came from the empty word. */
  Sums empty(Direction direction) {
    return direction == Direction.FORWARD ? forwardEmpty : reverseEmpty;
  }

  void clear(Workers workers) {
    Rows.forEach(rows.length, workers, (word, worker) -> rows[word].clear());
    forwardEmpty = new Sums(index.targetWords(), threads);
    reverseEmpty = new Sums(index.sourceWords(), threads);
  }
}
