package org.phraselab.plugins.aligners.internal.classes;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import org.phraselab.api.corpus.Corpus;

/**
 * For each word, the words on one side of it and how often they stand there. The sentence boundary
 * counts as a word, with the size of the vocabulary for its id.
 */
final class Neighbours {
  private final int[] starts;
  private final int[] words;
  private final long[] counts;

  private Neighbours(Long2LongMap bigrams, int vocabulary, boolean following) {
    int ownShift = following ? Integer.SIZE : 0;
    starts = new int[vocabulary + 2];
    for (Long2LongMap.Entry bigram : Long2LongMaps.fastIterable(bigrams)) {
      starts[(int) (bigram.getLongKey() >>> ownShift) + 1]++;
    }
    for (int word = 1; word < starts.length; word++) {
      starts[word] += starts[word - 1];
    }
    words = new int[bigrams.size()];
    counts = new long[bigrams.size()];
    int[] next = starts.clone();
    for (Long2LongMap.Entry bigram : Long2LongMaps.fastIterable(bigrams)) {
      int at = next[(int) (bigram.getLongKey() >>> ownShift)]++;
      words[at] = (int) (bigram.getLongKey() >>> (Integer.SIZE - ownShift));
      counts[at] = bigram.getLongValue();
    }
  }

  /** The neighbours on both sides. */
  record Both(Neighbours preceding, Neighbours following) {}

  static Both of(Corpus corpus) {
    int boundary = corpus.vocabulary().size();
    Long2LongOpenHashMap bigrams = new Long2LongOpenHashMap();
    for (int sentence = 0; sentence < corpus.size(); sentence++) {
      long previous = boundary;
      for (int word : corpus.ids(sentence)) {
        bigrams.addTo((previous << Integer.SIZE) | word, 1);
        previous = word;
      }
      if (previous != boundary) {
        bigrams.addTo((previous << Integer.SIZE) | boundary, 1);
      }
    }
    return new Both(
        new Neighbours(bigrams, boundary, false), new Neighbours(bigrams, boundary, true));
  }

  /**
   * Adds the word's neighbours other than itself to the counts of their classes.
   *
   * @return how often it is its own neighbour
   */
  long countByClass(int word, int[] classes, long[] into) {
    long itself = 0;
    for (int at = starts[word]; at < starts[word + 1]; at++) {
      if (words[at] == word) {
        itself = counts[at];
      } else {
        into[classes[words[at]]] += counts[at];
      }
    }
    return itself;
  }
}
