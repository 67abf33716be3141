package org.phraselab.plugins.features.internal.pairs;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.training.WordTranslations;

/** How often each two words were linked. Either may be {@link WordTranslations#NULL}. */
final class LinkCounts {
  // Added to an id, so that the empty word's is 1 and no key is 0.
  private static final int BIAS = 1 - WordTranslations.NULL;

  private final Vocabulary sourceVocabulary;
  private final Vocabulary targetVocabulary;
  private final Long2LongOpenHashMap pairs = new Long2LongOpenHashMap();
  private final long[] sources;
  private final long[] targets;

  LinkCounts(Vocabulary sourceVocabulary, Vocabulary targetVocabulary) {
    this.sourceVocabulary = sourceVocabulary;
    this.targetVocabulary = targetVocabulary;
    this.sources = new long[sourceVocabulary.size() + BIAS];
    this.targets = new long[targetVocabulary.size() + BIAS];
  }

  /** Two ids as one number, which is never 0. */
  static long key(int source, int target) {
    return ((long) (source + BIAS) << Integer.SIZE) | (target + BIAS);
  }

  void add(int source, int target) {
    pairs.addTo(key(source, target), 1);
    sources[source + BIAS]++;
    targets[target + BIAS]++;
  }

  long[] sortedKeys() {
    long[] keys = pairs.keySet().toLongArray();
    Arrays.sort(keys);
    return keys;
  }

  double forward(long key) {
    return (double) pairs.get(key) / (double) sources[(int) (key >>> Integer.SIZE)];
  }

  double backward(long key) {
    return (double) pairs.get(key) / (double) targets[(int) key];
  }

  Vocabulary sourceVocabulary() {
    return sourceVocabulary;
  }

  Vocabulary targetVocabulary() {
    return targetVocabulary;
  }
}
