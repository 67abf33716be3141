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
  /** A smaller product is not worth the cache miss of counting it. */
  private static final float NEGLIGIBLE = 1e-6f;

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

  /** Counts the posteriors in the grids of the pair that the reader filled in last. */
  public void add(Lexicon.Reader reader, GridPair grids, int worker) {
    if (agreement) {
      Arrays.fill(grids.forward().empty(), 0, grids.forward().explained(), 1);
      Arrays.fill(grids.reverse().empty(), 0, grids.reverse().explained(), 1);
    }
    Additions waiting = reader.additions();
    for (int source = 0; source < grids.forward().given(); source++) {
      int word = grids.forward().givenWord(source);
      if (agreement) {
        addProducts(waiting, source, reader.slots(), grids);
      } else {
        addEach(waiting, source, reader.slots(), grids);
      }
      LongRow own = copies.of(word, worker);
      if (own != null) {
        waiting.moveTo(own);
      } else {
        synchronized (rows[word]) {
          waiting.moveTo(rows[word]);
        }
      }
    }
    addEmpty(grids.forward(), forwardEmpty.adder(worker));
    addEmpty(grids.reverse(), reverseEmpty.adder(worker));
  }

  private static void addProducts(Additions counts, int source, int[] slots, GridPair grids) {
    float[] forward = grids.forward().links();
    float[] reverse = grids.reverse().links();
    int sourceLength = grids.forward().given();
    int targetLength = grids.reverse().given();
    int start = source * targetLength;
    float[] forwardRest = grids.forward().empty();
    float linked = 0;
    for (int target = 0; target < targetLength; target++) {
      float product = forward[target * sourceLength + source] * reverse[start + target];
      if (product > NEGLIGIBLE) {
        counts.add(slots[start + target], (long) (product * Sums.ONE));
        forwardRest[target] -= product;
        linked += product;
      }
    }
    grids.reverse().empty()[source] -= linked;
  }

  private static void addEach(Additions counts, int source, int[] slots, GridPair grids) {
    float[] forward = grids.forward().links();
    float[] reverse = grids.reverse().links();
    int sourceLength = grids.forward().given();
    int targetLength = grids.reverse().given();
    int start = source * targetLength;
    for (int target = 0; target < targetLength; target++) {
      float forwardCount = forward[target * sourceLength + source] * Sums.ONE;
      float reverseCount = reverse[start + target] * Sums.ONE;
      if (forwardCount + reverseCount >= 1) {
        int at = 2 * slots[start + target];
        counts.add(at, (long) forwardCount);
        counts.add(at + 1, (long) reverseCount);
      }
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

  double forward(int sourceWord, int slot) {
    return (double) rows[sourceWord].get(width * slot) / Sums.ONE;
  }

  double reverse(int sourceWord, int slot) {
    return (double) rows[sourceWord].get(width * slot + width - 1) / Sums.ONE;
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
