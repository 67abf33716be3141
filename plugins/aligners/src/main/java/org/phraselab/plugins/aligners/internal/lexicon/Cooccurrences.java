package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.Closeable;
import java.io.IOException;
import java.util.stream.IntStream;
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
  // Each block reads the rows of all its words, so a larger corpus gets larger blocks.
  private static final long USUAL_BLOCK_CELLS = 1 << 23;
  private static final long MAX_BLOCK_CELLS = 1 << 25;
  private static final int USUAL_BLOCKS = 16;

  private final ParallelCorpus corpus;
  private final long memoryBudget;
  private final TableSpace tables;
  private final TableSpace words;
  private final WordRows rows;
  private LongRow cellStarts = LongRow.onHeap(0);
  private Cells cells = new Cells.OnHeap();

  private Cooccurrences(ParallelCorpus corpus, Scratch scratch, boolean small) {
    this.corpus = corpus;
    memoryBudget = scratch.memoryBudget();
    tables = new TableSpace(scratch, memoryBudget);
    // What is only ever read in order loses no speed in a file.
    words = new TableSpace(scratch, small ? Long.MAX_VALUE : 0);
    rows = new WordRows(corpus.source().vocabulary().size(), words);
  }

  /** Indexes a corpus. */
  public static Cooccurrences of(ParallelCorpus corpus, Workers workers, Scratch scratch)
      throws IOException {
    long count = countCells(corpus);
    long wanted = Math.min(MAX_BLOCK_CELLS, Math.max(USUAL_BLOCK_CELLS, count / USUAL_BLOCKS));
    long blockCells = Math.min(wanted, scratch.memoryBudget() / 2 / Integer.BYTES);
    Cooccurrences index = new Cooccurrences(corpus, scratch, count <= blockCells);
    try {
      if (count > blockCells) {
        index.cells = new Cells.OnDisk(scratch);
      }
      index.findCellStarts();
      index.fill((int) Math.min(count, blockCells), workers);
      if (count > USUAL_BLOCK_CELLS) {
        // The tables then take the place of the blocks' buffers, and the heap need not grow past
        // them.
        System.gc();
      }
    } catch (IOException | RuntimeException e) {
      index.close();
      throw e;
    }
    return index;
  }

  private static long countCells(ParallelCorpus corpus) {
    long count = 0;
    for (int pair = 0; pair < corpus.size(); pair++) {
      long sourceLength = corpus.source().length(pair);
      long targetLength = corpus.target().length(pair);
      if (Math.max(sourceLength, targetLength) > Links.MAX_POSITION) {
        throw new InputException(
            ("Sentence pair " + (pair + 1) + " has more than " + Links.MAX_POSITION + " words,")
                + " too many to align. Lower the length limit.");
      }
      count += sourceLength * targetLength;
    }
    return count;
  }

  private void findCellStarts() throws IOException {
    cellStarts = LongRow.in(words, corpus.size() + 1);
    for (int pair = 0; pair < corpus.size(); pair++) {
      long count = (long) corpus.source().length(pair) * corpus.target().length(pair);
      cellStarts.set(pair + 1, cellStarts.get(pair) + count);
    }
  }

  private void fill(int blockCells, Workers workers) throws IOException {
    int[] buffer = new int[blockCells];
    SlotBlock[] block = {block(0, blockCells)};
    while (block[0].first() < corpus.size()) {
      int end = block[0].end();
      int count = (int) (cellStarts.get(end) - cellStarts.get(block[0].first()));
      int[] slots = count > buffer.length ? new int[count] : buffer;
      block[0].assign(rows, slots, workers);
      // The next block is sorted while this one is written.
      workers.run(
          2,
          (task, worker) -> {
            if (task == 0) {
              cells.add(slots, count);
            } else {
              block[0] = block(end, blockCells);
            }
          });
    }
    cells.finish();
  }

  /** As many pairs as fit, but one at least if any is left. */
  private SlotBlock block(int first, int blockCells) {
    int end = Math.min(first + 1, corpus.size());
    while (end < corpus.size() && cellStarts.get(end + 1) - cellStarts.get(first) <= blockCells) {
      end++;
    }
    return new SlotBlock(corpus, first, end);
  }

  /** The corpus that was indexed. */
  public ParallelCorpus corpus() {
    return corpus;
  }

  int sourceWords() {
    return rows.words();
  }

  int targetWords() {
    return corpus.target().vocabulary().size();
  }

  /** The target word of each slot in a source word's row. */
  int[] row(int sourceWord) {
    return rows.row(sourceWord);
  }

  /** Copies a row's target words to the start of an array, and returns their number. */
  int copyRow(int sourceWord, int[] into) {
    rows.copy(sourceWord, into);
    return rows.size(sourceWord);
  }

  /** The most slots that a row has. */
  int longestRow() {
    return IntStream.range(0, sourceWords()).map(rows::size).max().orElse(0);
  }

  /** A table of zeros with so many longs for each slot. It lasts until this index is closed. */
  LongRow[] newTable(int width) throws IOException {
    LongRow[] table = new LongRow[sourceWords()];
    for (int word = 0; word < table.length; word++) {
      table[word] = LongRow.in(tables, width * rows.size(word));
    }
    return table;
  }

  long memoryBudget() {
    return memoryBudget;
  }

  /** A pair's slots, source position by source position, in the buffer if it is long enough. */
  int[] slots(int pair, int[] buffer) {
    int count = (int) (cellStarts.get(pair + 1) - cellStarts.get(pair));
    int[] slots = buffer.length < count ? new int[count] : buffer;
    cells.read(cellStarts.get(pair), slots, count);
    return slots;
  }

  @Override
  public void close() throws IOException {
    try (tables;
        words) {
      cells.close();
    }
  }
}
