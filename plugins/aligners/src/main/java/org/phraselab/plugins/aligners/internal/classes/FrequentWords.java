package org.phraselab.plugins.aligners.internal.classes;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.phraselab.api.corpus.Corpus;

/** The words of a corpus, ranked by frequency and then by id. */
public final class FrequentWords {
  private final long[] counts;
  private final int[] ranked;

  /** Counts the words. */
  public FrequentWords(Corpus corpus) {
    counts = corpus.frequencies();
    ranked = new int[counts.length];
    Arrays.setAll(ranked, word -> word);
    IntArrays.mergeSort(ranked, (a, b) -> Long.compare(counts[b], counts[a]));
  }

  /**
   * A class for each word, and last one for unseen words: each of the most frequent words has a
   * class of its own, and all others share class 0.
   */
  public int[] singledOut(int words) {
    int[] classes = new int[counts.length + 1];
    for (int rank = 0; rank < Math.min(words, ranked.length); rank++) {
      classes[ranked[rank]] = rank + 1;
    }
    return classes;
  }

  int size() {
    return ranked.length;
  }

  int word(int rank) {
    return ranked[rank];
  }

  long count(int word) {
    return counts[word];
  }
}
