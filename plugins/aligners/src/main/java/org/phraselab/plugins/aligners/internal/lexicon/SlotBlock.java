package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.ParallelCorpus;

/**
 * Finds the slots of a run of sentence pairs without hashing. It visits all occurrences of one
 * source word together, so that a plain array over the target vocabulary can stand for its row.
 */
final class SlotBlock {
  private final int first;
  private final int targetWords;
  private final int[][] targets;
  private final int[] occurrenceStarts;
  private final int[] occurrencePairs;
  private final int[] occurrenceCells;

  /** Sorts the source tokens of the pairs from {@code first} up to {@code end} by word. */
  SlotBlock(ParallelCorpus corpus, int first, int end) {
    this.first = first;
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
  }

  int first() {
    return first;
  }

  int end() {
    return first + targets.length;
  }

  /** Fills in the block's cells. A target word that a row lacks is added to its end. */
  void assign(WordRows rows, int[] cells, Workers workers) {
    OpenRow[] open = new OpenRow[workers.threads()];
    Arrays.setAll(open, worker -> new OpenRow(targetWords));
    Rows.forEach(
        rows.words(),
        workers,
        (word, worker) -> {
          if (occurrenceStarts[word] < occurrenceStarts[word + 1]) {
            open[worker].load(rows, word);
            lookUp(word, open[worker], cells);
            open[worker].unload(rows, word);
          }
        });
  }

  private void lookUp(int word, OpenRow open, int[] cells) {
    for (int at = occurrenceStarts[word]; at < occurrenceStarts[word + 1]; at++) {
      open.lookUp(targets[occurrencePairs[at]], cells, occurrenceCells[at]);
    }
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

    void load(WordRows rows, int word) {
      size = rows.size(word);
      rows.copy(word, wordOfSlot);
      for (int slot = 0; slot < size; slot++) {
        slotOfWord[wordOfSlot[slot]] = slot;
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

    void unload(WordRows rows, int word) throws IOException {
      for (int slot = 0; slot < size; slot++) {
        slotOfWord[wordOfSlot[slot]] = -1;
      }
      rows.extend(word, wordOfSlot, size);
    }
  }
}
