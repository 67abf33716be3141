package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import org.phraselab.api.InputException;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;

/**
 * Which words meet in a sentence pair. Each source word has a row with one slot for every target
 * word that it meets. The slot of every pair of positions is looked up once, here, and then serves
 * both directions in all iterations.
 */
public final class Cooccurrences implements Closeable {
  private static final long MAX_BLOCK_CELLS = 1 << 25;

  private final ParallelCorpus corpus;
  private final int[][] rows;
  private final long[] cellStarts;
  private final Cells cells;

  private Cooccurrences(ParallelCorpus corpus, long[] cellStarts, Cells cells) {
    this.corpus = corpus;
    this.cellStarts = cellStarts;
    this.cells = cells;
    rows = new int[corpus.source().vocabulary().size()][];
    Arrays.fill(rows, new int[0]);
  }

  /** Indexes a corpus. */
  public static Cooccurrences of(ParallelCorpus corpus, Workers workers, Scratch scratch)
      throws IOException {
    long[] cellStarts = cellStarts(corpus);
    Cooccurrences index =
        new Cooccurrences(corpus, cellStarts, Cells.create(cellStarts[corpus.size()], scratch));
    try {
      index.fill(Math.min(MAX_BLOCK_CELLS, scratch.memoryBudget() / 16), workers);
    } catch (IOException | RuntimeException e) {
      index.close();
      throw e;
    }
    return index;
  }

  private static long[] cellStarts(ParallelCorpus corpus) {
    long[] starts = new long[corpus.size() + 1];
    for (int pair = 0; pair < corpus.size(); pair++) {
      long sourceLength = corpus.source().length(pair);
      long targetLength = corpus.target().length(pair);
      if (Math.max(sourceLength, targetLength) > Links.MAX_POSITION) {
        throw new InputException(
            ("Sentence pair " + (pair + 1) + " has more than " + Links.MAX_POSITION + " words,")
                + " too many to align. Lower the length limit.");
      }
      starts[pair + 1] = starts[pair] + sourceLength * targetLength;
    }
    return starts;
  }

  private void fill(long blockCells, Workers workers) throws IOException {
    for (int first = 0; first < corpus.size(); ) {
      int end = first + 1;
      while (end < corpus.size() && cellStarts[end + 1] - cellStarts[first] <= blockCells) {
        end++;
      }
      cells.add(new SlotBlock(corpus, first, end).assign(rows, workers));
      first = end;
    }
    cells.finish();
  }

  /** The corpus that was indexed. */
  public ParallelCorpus corpus() {
    return corpus;
  }

  int sourceWords() {
    return rows.length;
  }

  int targetWords() {
    return corpus.target().vocabulary().size();
  }

  /** The target word of each slot in a source word's row. */
  int[] row(int sourceWord) {
    return rows[sourceWord];
  }

  /** A pair's slots, source position by source position, in the buffer if it is long enough. */
  int[] slots(int pair, int[] buffer) {
    int count = (int) (cellStarts[pair + 1] - cellStarts[pair]);
    int[] slots = buffer.length < count ? new int[count] : buffer;
    cells.read(cellStarts[pair], slots, count);
    return slots;
  }

  @Override
  public void close() throws IOException {
    cells.close();
  }
}
