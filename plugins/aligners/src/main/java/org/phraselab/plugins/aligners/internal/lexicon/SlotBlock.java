package org.phraselab.plugins.aligners.internal.lexicon;

import java.util.Arrays;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.ParallelCorpus;

/**
 * Finds the slots of a run of sentence pairs without hashing. It visits all occurrences of one
 * source word together, so that a plain array over the target vocabulary can stand for its row.
 */
final class SlotBlock {
  private final int targetWords;
  private final int[][] targets;
  private final int[] occurrenceStarts;
  private final int[] occurrencePairs;
  private final int[] occurrenceCells;
  private final int[] cells;

  /** Sorts the source tokens of the pairs from {@code first} up to {@code end} by word. */
  SlotBlock(ParallelCorpus corpus, int first, int end) {
    targetWords = corpus.target().vocabulary().size();
    targets = new int[end - first][];
    occurrenceStarts = new int[corpus.source().vocabulary().size() + 1];
    for (long at = corpus.source().start(first); at < corpus.source().start(end); at++) {
      occurrenceStarts[corpus.source().idAt(at) + 1]++;
    }
    for (int word = 1; word < occurrenceStarts.length; word++) {
      occurrenceStarts[word] += occurrenceStarts[word - 1];
    }
    occurrencePairs = new int[occurrenceStarts[occurrenceStarts.length - 1]];
    occurrenceCells = new int[occurrencePairs.length];
    int[] next = occurrenceStarts.clone();
    int cell = 0;
    for (int pair = 0; pair < targets.length; pair++) {
      targets[pair] = corpus.target().ids(first + pair);
      for (int word : corpus.source().ids(first + pair)) {
        occurrencePairs[next[word]] = pair;
        occurrenceCells[next[word]++] = cell;
        cell += targets[pair].length;
      }
    }
    cells = new int[cell];
  }

  /** Returns the block's cells. A target word that a row lacks is added to its end. */
  int[] assign(int[][] rows, Workers workers) {
    OpenRow[] open = new OpenRow[workers.threads()];
    Arrays.setAll(open, worker -> new OpenRow(targetWords));
    Rows.forEach(
        rows.length,
        workers,
        (word, worker) -> {
          if (occurrenceStarts[word] < occurrenceStarts[word + 1]) {
            rows[word] = assign(word, rows[word], open[worker]);
          }
        });
    return cells;
  }

  private int[] assign(int word, int[] row, OpenRow open) {
    open.load(row);
    for (int at = occurrenceStarts[word]; at < occurrenceStarts[word + 1]; at++) {
      open.lookUp(targets[occurrencePairs[at]], cells, occurrenceCells[at]);
    }
    return open.unload(row);
  }

  /** One row, spread over the target vocabulary. */
  private static final class OpenRow {
    private final int[] slotOfWord;
    private final int[] wordOfSlot;
    private int size;

    OpenRow(int targetWords) {
      slotOfWord = new int[targetWords];
      wordOfSlot = new int[targetWords];
      Arrays.fill(slotOfWord, -1);
    }

    void load(int[] row) {
      size = row.length;
      System.arraycopy(row, 0, wordOfSlot, 0, size);
      for (int slot = 0; slot < row.length; slot++) {
        slotOfWord[row[slot]] = slot;
      }
    }

    void lookUp(int[] words, int[] slots, int start) {
      for (int position = 0; position < words.length; position++) {
        int word = words[position];
        if (slotOfWord[word] < 0) {
          wordOfSlot[size] = word;
          slotOfWord[word] = size++;
        }
        slots[start + position] = slotOfWord[word];
      }
    }

    int[] unload(int[] row) {
      for (int slot = 0; slot < size; slot++) {
        slotOfWord[wordOfSlot[slot]] = -1;
      }
      return size == row.length ? row : Arrays.copyOf(wordOfSlot, size);
    }
  }
}
