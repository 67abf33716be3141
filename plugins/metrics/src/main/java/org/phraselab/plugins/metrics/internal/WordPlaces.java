package org.phraselab.plugins.metrics.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where a hypothesis' words stand in a reference, as RIBES decides it: by the shortest n-gram that
 * ends or begins with the word and occurs exactly once in each sentence. Of two that are equally
 * long, the one that ends with the word counts.
 */
final class WordPlaces {
  private static final int NOWHERE = Integer.MAX_VALUE;

  private final int[] places;
  // The length of the n-gram that decides each word.
  private final int[] lengths;

  /** The positions in the reference of the words that have one, in the hypothesis' order. */
  static int[] of(int[] hypothesis, int[] reference) {
    WordPlaces ending = new WordPlaces(hypothesis, reference);
    WordPlaces beginning = new WordPlaces(reversed(hypothesis), reversed(reference));
    int last = hypothesis.length - 1;
    return IntStream.rangeClosed(0, last)
        .filter(i -> Math.min(ending.lengths[i], beginning.lengths[last - i]) < NOWHERE)
        .map(
            i ->
                ending.lengths[i] <= beginning.lengths[last - i]
                    ? ending.places[i]
                    : reference.length - 1 - beginning.places[last - i])
        .toArray();
  }

  /** By the n-grams that end with each word. The longest match must beat all others. */
  private WordPlaces(int[] hypothesis, int[] reference) {
    places = new int[hypothesis.length];
    lengths = new int[hypothesis.length];
    int[] inReference = new int[reference.length + 1];
    int[] inHypothesis = new int[hypothesis.length + 1];
    for (int word = 0; word < hypothesis.length; word++) {
      extend(inReference, reference, hypothesis[word]);
      extend(inHypothesis, hypothesis, hypothesis[word]);
      int best = 0;
      for (int end = 1; end < inReference.length; end++) {
        best = inReference[end] > inReference[best] ? end : best;
      }
      int rival = Math.max(longestBut(inReference, best), longestBut(inHypothesis, word + 1));
      places[word] = best - 1;
      lengths[word] = rival < inReference[best] ? rival + 1 : NOWHERE;
    }
  }

  /** {@code matches[end]} is how many words before {@code end} equal the hypothesis' latest. */
  private static void extend(int[] matches, int[] text, int word) {
    for (int end = text.length; end > 0; end--) {
      matches[end] = text[end - 1] == word ? matches[end - 1] + 1 : 0;
    }
  }

  private static int longestBut(int[] matches, int skipped) {
    int longest = 0;
    for (int end = 0; end < matches.length; end++) {
      longest = end == skipped ? longest : Math.max(longest, matches[end]);
    }
    return longest;
  }

  private static int[] reversed(int[] words) {
    int[] reversed = new int[words.length];
    Arrays.setAll(reversed, i -> words[words.length - 1 - i]);
    return reversed;
  }
}
