package org.phraselab.plugins.features.internal.words;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.function.IntUnaryOperator;
import org.phraselab.api.corpus.Vocabulary;

/** The numbers by which the classifier knows phrases and cues, in training and in use alike. */
final class Keys {
  // Stands for the words beyond the sentence's ends. It differs from every id, the unknown too.
  private static final int OUTSIDE = Vocabulary.UNKNOWN - 1;

  private Keys() {}

  /** A 63-bit hash of the ids from {@code start} up to {@code end}. */
  static long phrase(IntUnaryOperator ids, int start, int end) {
    long hash = 0;
    for (int position = start; position < end; position++) {
      hash = HashCommon.murmurHash3(hash + ids.applyAsInt(position) - OUTSIDE);
    }
    return hash >>> 1;
  }

  /** The cues around a span, none negative: a number for each word with its side and distance. */
  static long[] cues(IntUnaryOperator ids, int sentenceLength, int start, int end, int window) {
    long[] cues = new long[2 * window];
    for (int slot = 0; slot < cues.length; slot++) {
      int position = slot < window ? start - window + slot : end + slot - window;
      long id = position < 0 || position >= sentenceLength ? OUTSIDE : ids.applyAsInt(position);
      cues[slot] = ((id - OUTSIDE) * cues.length) + slot;
    }
    return cues;
  }
}
